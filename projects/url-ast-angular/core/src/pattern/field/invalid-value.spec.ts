import * as v from 'valibot';
import { z } from 'zod';
import { codec, intBetween, json, listOf, urlTemplate } from '../../public-api';

const issueOf = (type, text = 'x', template = '?v') => urlTemplate(template, { v: type }).explain(`?v=${text}`)[0];

it.each([
  ['a whole number, 0 or more', 'int'],
  ['a whole number, 0 or more', 'bigint'],
  ['a number', 'number'],
  ['true or false', 'boolean'],
  ['one of asc, desc', ['asc', 'desc']],
  ['a UUID', 'uuid'],
  ['a day, as YYYY-MM-DD', 'date'],
  ['an ISO 8601 instant with a time zone', 'datetime'],
  ['a whole number from 1 to 9', intBetween(1, 9)],
  ['a whole number, 1 or more', intBetween(1, Infinity)],
  ['a whole number, 9 or less', intBetween(-Infinity, 9)],
  ['a whole number', intBetween(-Infinity, Infinity)],
  ['a list, each item a number', listOf('number')],
  ['text that matches /^a$/', /^a$/],
  ['JSON', json(z.number())],
])('expects %s, with no detail', (expected, type) => {
  expect(issueOf(type).expected).toBe(expected);
  expect(issueOf(type)).not.toHaveProperty('detail');
});

it.each([
  ['zod', z.string().min(2, 'Too short')],
  ['Valibot', v.pipe(v.string(), v.minLength(2, 'Too short'))],
  ["a list's item", listOf(z.string().min(2, 'Too short'))],
])('gives the message of %s as the detail, and keeps its own', (_, type) => {
  expect(issueOf(type)).toMatchObject({ detail: 'Too short', message: 'Invalid query value: "x".' });
});

it('tells a text that the type word refuses from one that the schema refuses', () => {
  const schema = z.number().max(5, 'Five at most');
  expect(issueOf(schema, 'x', '?v.int')).toMatchObject({ expected: 'a whole number, 0 or more' });
  expect(issueOf(schema, '6', '?v.int')).toMatchObject({ code: 'E_CAST_NUMBER', detail: 'Five at most' });
});

it('has neither member where a codec says nothing', () => {
  const issue = issueOf(codec({ parse: () => undefined, format: String }));
  expect(Object.keys(issue)).toEqual(['code', 'name', 'where', 'text', 'message']);
});
