import { type } from 'arktype';
import * as v from 'valibot';
import { z } from 'zod';
import { listOf, repeated, urlTemplate } from '../public-api';

const orNull = z.codec(z.string(), z.number().nullable(), {
  decode: (text) => (text === '' ? null : Number(text)),
  encode: (value) => String(value ?? ''),
});

describe('an empty key', () => {
  it.each([
    ['z.coerce.number', '?size=20', z.coerce.number(), 20],
    ['z.enum', '?size=s', z.enum(['s', 'm']), 's'],
    ['a schema of text that is not empty', '?size', z.string().min(1), undefined],
    ['a Valibot transform', '?size=20', v.pipe(v.string(), v.transform(Number)), 20],
    ['an ArkType morph', '?size=20', type('string.numeric.parse'), 20],
    ['a schema after int', '?size.int=20', z.number(), 20],
  ])('is absent for %s', (_, text, schema, size) => {
    const template = urlTemplate(text, { size: schema });
    expect(template.match('?size=')).toEqual({ size });
    expect(template.explain('?size=')).toEqual([]);
  });

  it.each([
    ['the type word reads a boolean', '?size.boolean=false', z.boolean(), true],
    ['the type word reads a list', '?size.array=a', z.array(z.string()), []],
    ['the schema makes text', '?size=a', z.string(), ''],
    ['the schema makes a list', '?size=a', z.string().transform((text) => text.split(',').filter(Boolean)), []],
    ['href writes that value as empty', '?size=20', orNull, null],
  ])('is a value where %s', (_, text, schema, size) => {
    const template = urlTemplate(text, { size: schema });
    expect(template.match('?size=')).toEqual({ size });
    expect(template.match(template.href({ size }))).toEqual({ size });
  });
});

describe('an empty item', () => {
  it.each([
    ['booleans', listOf('boolean'), '?v=false,', [false]],
    ['repeated booleans', repeated('boolean'), '?v=false&v=', [false]],
    ['coerced numbers', listOf(z.coerce.number()), '?v=1,,2', [1, 2]],
  ])('is left out of a list of %s', (_, list, url, v) => {
    expect(urlTemplate('?v', { v: list }).match(url)).toEqual({ v });
    expect(urlTemplate('?v', { v: list }).explain(url)).toEqual([]);
  });

  it.each([
    ['array', 'array', ['a', '']],
    ['text', listOf('string'), ['a', '']],
    ['text with a schema', listOf(z.string()), ['', 'a']],
    ['values that are written as empty', listOf(orNull), [1, null]],
  ])('stays in a list of %s', (_, list, items) => {
    const template = urlTemplate('?v', { v: list });
    expect(template.match(template.href({ v: items }))).toEqual({ v: items });
  });
});
