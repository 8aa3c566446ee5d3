import { type } from 'arktype';
import * as v from 'valibot';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod/v3';
import { thrownBy } from '../fixtures/errors';
import { itInDevelopment } from '../fixtures/mode';
import { json, listOf, pairs, urlTemplate } from '../public-api';

describe('a regex with no anchor', () => {
  it.each([/\d+/, /[^-]+/, /\$\d+/, /[$^]/, /[\]^]/, /\^/, /\d+/y])(
    '%p is an error, in a list and in pairs too',
    (v) => {
      for (const declare of [() => urlTemplate('/:v', { v }), () => listOf(v), () => pairs('v', { v })]) {
        expect(thrownBy(declare)).toMatchObject({ code: 'E_INVALID_TYPE' });
      }
    },
  );

  itInDevelopment.each([
    [/\d+/g, '/^\\d+$/.'],
    [/a|b/i, '/^(?:a|b)$/i.'],
  ])('%p is told to be %s', (v, advice) => {
    expect(thrownBy(() => urlTemplate('/:v', { v })).message).toContain(`Write ${advice}`);
  });

  it.each([
    [/^\d+/, '12abc'],
    [/\d+$/, 'abc12'],
    [/[\\]?\d+$/, '12'],
  ])('is not %p, which reads %s', (v, text) => {
    expect(urlTemplate('/:v', { v }).match(`/${text}`).v[0]).toBe('12');
  });
});

describe('a default that only the schema has', () => {
  const size = z.number().default(20);
  const CASES = [
    ['?v.int', size, '?v.int=20'],
    ['?v', size, '?v.int=20'],
    ['?v', z.coerce.number().default(1.5), '?v=1.5'],
    ['?v.int', size.catch(20), '?v.int=20'],
    ['?v.int', size.refine(Boolean).pipe(z.number()), '?v.int=20'],
    ['?v.int', z.number().prefault(20), '?v.int=20'],
    ['?v.int', mini._default(mini.number(), 20), '?v.int=20'],
    ['?v.int', z3.number().default(20).refine(Boolean), '?v.int=20'],
    ['?v.int', v.pipe(v.optional(v.number(), 20), v.maxValue(50)), '?v.int=20'],
    ['?v', z.boolean().default(false), '?v.boolean=false'],
    ['?v', z.string().default(''), '?v='],
    ['?v', z.string().default('number'), '?v.string=number'],
    ['?v.enum[a,b]', z.string().default('a'), '?v.enum[a,b]=a'],
    ['?v', json(z.object({ x: z.number() }).default({ x: 1 })), '?v={"x":1}'],
    [':~v.int', size, ':v.int=20'],
    ['#v', z.string().default('top'), '#v=top'],
  ];

  it.each(CASES)('is an error in %s, case %#', (template, schema) => {
    expect(thrownBy(() => urlTemplate(template, { v: schema }))).toMatchObject({ code: 'E_INVALID_TYPE' });
  });

  itInDevelopment.each(CASES)('has a fix that gives that default in %s, case %#', (template, schema, fixed) => {
    expect(thrownBy(() => urlTemplate(template, { v: schema })).message.split('template: ')[1]).toBe(fixed);
    expect(urlTemplate(fixed, { v: schema }).match('/').v).toEqual(
      schema['~standard']?.validate(undefined).value ?? { x: 1 },
    );
  });

  itInDevelopment.each([z.string().default('a&b'), z.string().nullable().default(null)])(
    'must go where a template cannot spell it, case %#',
    (schema) => expect(thrownBy(() => urlTemplate('?v', { v: schema })).message).toContain('remove it'),
  );

  it.each([
    ['?v.int=10', size, 10],
    ['?v', z.coerce.string(), undefined],
    ['?v', z.coerce.boolean(), undefined],
    ['?v', z.string().optional(), undefined],
    ['?v.int', z.number().catch(1), undefined],
    ['?v', v.optional(v.string()), undefined],
    ['?v', v.nullable(v.string(), 'for null'), undefined],
    ['?v', type('string'), undefined],
    ['?v', listOf(z.string().default('a')), undefined],
    ['?v', json(z.object({ x: z.number().default(1) })), undefined],
  ])('is not what %s has, case %#', (template, schema, absent) => {
    expect(urlTemplate(template, { v: schema }).match('/').v).toBe(absent);
  });

  it('does no harm to a value that is never absent', () => {
    expect(urlTemplate('/:v.int', { v: size }).match('/3')).toEqual({ v: 3 });
  });
});

it.each([
  ['?v', z.string().min(2), 'a valid value'],
  ['?v', listOf(z.string().min(2)), 'a list, each item a valid value'],
  ['?v', json(z.string()), 'a valid value'],
])("says what is expected in a schema's issue, case %#", (template, schema, expected) => {
  expect(urlTemplate(template, { v: schema }).explain('?v=1')).toMatchObject([{ expected }]);
});

it.each([{ length: 3 }, { length: { min: 1 } }, { length: [1, 2] }, [{ length: {} }], { constructor: [1] }])(
  'writes and reads the JSON %j',
  (value) => {
    const template = urlTemplate('?v', { v: json(z.unknown()) });
    expect(template.match(template.href({ v: value })).v).toEqual(value);
  },
);
