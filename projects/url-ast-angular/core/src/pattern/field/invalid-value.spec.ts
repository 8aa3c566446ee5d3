import * as v from 'valibot';
import { z } from 'zod';
import { inDevelopment } from '../../fixtures/mode';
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

it.each([
  ['int', '99999999999999999999', 'a whole number from 0 to 9007199254740991'],
  ['int', '1e30', 'a whole number from 0 to 9007199254740991'],
  ['number', '-99999999999999999999.5', 'a number from -9007199254740991 to 9007199254740991'],
  [intBetween(1, Infinity), '9007199254740992', 'a whole number from 1 to 9007199254740991'],
  [listOf('int'), '1,99999999999999999999', 'a list, each item a whole number from 0 to 9007199254740991'],
])('says that a number is too large, case %#', (type, text, expected) => {
  expect(issueOf(type, text)).toMatchObject({ expected, detail: 'It is too large.' });
});

it.each([
  ['int', '-99999999999999999999', 'a whole number, 0 or more'],
  [intBetween(1, 9), '99999999999999999999', 'a whole number from 1 to 9'],
  ['number', 'Infinity', 'a number'],
])('does not blame the size of a number that its type would refuse anyway, case %#', (type, text, expected) => {
  expect(issueOf(type, text).expected).toBe(expected);
  expect(issueOf(type, text)).not.toHaveProperty('detail');
});

it.each([
  ['?d.date=today', undefined, '"today". It is the default of "d", which takes a day, as YYYY-MM-DD.'],
  ['?s.enum[a,b]=c', undefined, 'which takes one of a, b.'],
  ['?q=a', { q: z.string().min(2, 'Too short') }, 'which takes a valid value. Too short'],
])('says what the type of a bad default takes, in %s', (template, types, message) => {
  expect(() => urlTemplate(template, types)).toThrow(inDevelopment(message) || /Invalid/);
});
