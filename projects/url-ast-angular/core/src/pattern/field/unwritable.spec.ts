import { z } from 'zod';
import { intBetween, json, listOf, urlTemplate } from '../../public-api';
import { thrownBy } from '../../fixtures/errors';
import { itInDevelopment } from '../../fixtures/mode';

const refusal = (template, value, type?) =>
  thrownBy(() => urlTemplate(template, type && { v: type }).href({ v: value, last: 'x' }));
const causeOf = (...args: Parameters<typeof refusal>) => refusal(...args)?.message.split('"v" cannot be written: ')[1];

itInDevelopment.each([undefined, null])('says that a required value is missing when it is %s', (value) => {
  expect(causeOf('/:v.int', value)).toBe('it is missing.');
});

itInDevelopment('says that a later segment needs a skipped one', () => {
  expect(causeOf('/:~v/:~last', undefined)).toBe('without it, a later segment would be read back in its place.');
});

itInDevelopment('says that the URL would be too long', () => {
  expect(causeOf('?v', 'é'.repeat(50_000))).toBe('the URL would be too long.');
});

itInDevelopment.each([
  ['?v.int', -1, undefined, '-1', 'expected a whole number, 0 or more'],
  ['?v.int', '1', undefined, '"1"', 'expected a whole number, 0 or more'],
  ['?v.number', NaN, undefined, 'NaN', 'expected a number'],
  ['?v', 5, undefined, '5', 'expected text'],
  ['?v', { a: 'b' }, undefined, '{"a":"b"}', 'expected text'],
  ['?v.boolean', 'true', undefined, '"true"', 'expected true or false'],
  ['?v.enum[asc,desc]', 'up', undefined, '"up"', 'expected one of asc, desc'],
  ['?v.enums[a,b]', ['a', 'c'], undefined, '["a","c"]', 'expected a list, each item one of a, b'],
  ['?v.array', 'a', undefined, '"a"', 'expected a list, each item text'],
  ['/[...v.int]', [1, -1], undefined, '[1,-1]', 'expected a list, each item a whole number, 0 or more'],
  ['?v.date', '2026-02-30', undefined, '"2026-02-30"', 'expected a day, as YYYY-MM-DD'],
  ['?v.datetime', new Date(NaN), undefined, 'Invalid Date', 'expected an ISO 8601 instant with a time zone'],
  ['?v', 0, intBetween(1, 9), '0', 'expected a whole number from 1 to 9'],
  ['?v', 'x', /^\d$/, '"x"', 'expected text that matches /^\\d$/'],
  ['?v.int', 1.5, z.number(), '1.5', 'expected a whole number, 0 or more'],
  ['?v.int', 7, z.number().max(5, 'Five at most'), '7', '"Five at most"'],
  ['?v', ['a'], listOf(z.string().min(2, 'Too short')), '["a"]', '"Too short"'],
  ['?v', { x: 'a' }, json(z.object({ x: z.number('No number') })), '{"x":"a"}', '"No number"'],
])('%s shows the value %p that is outside its type, and what was wanted', (template, value, type, shown, wanted) => {
  expect(causeOf(template, value, type)).toBe(`${shown} is outside its type (${wanted}).`);
});

itInDevelopment.each([
  ['/:v', '..', undefined, '".."'],
  ['/:v', '', undefined, '""'],
  ['?v.array', [''], undefined, '[""]'],
  ['?v', [['']], listOf(listOf('string')), '[[""]]'],
  ['?v', 'a', z.string().toUpperCase(), '"a"'],
  ['?v', ['a'], listOf(z.string().toUpperCase()), '["a"]'],
])('%s says that %j is of its type, but would not read back', (template, value, type, shown) => {
  expect(causeOf(template, value, type)).toBe(`${shown} would not read back the same.`);
});

it('points at the declaration of the value', () => {
  expect(refusal('/a/:v.int', -1)).toMatchObject({ code: 'E_UNWRITABLE', start: 3, end: 9 });
});

itInDevelopment('keeps the message to one short line, whatever the value', () => {
  const circular = { self: {} };
  circular.self = circular;
  for (const value of [circular, Object.create(null), Symbol('a'), [1n], () => 1, 'a\n'.repeat(500)]) {
    expect(causeOf('?v.int', value)).toMatch(/^.{1,250}$/);
  }
});
