import { type } from 'arktype';
import * as v from 'valibot';
import { z } from 'zod';
import { codec, intBetween, json, listOf, repeated, TypeValidator, urlTemplate, type ValuesOf } from 'url-ast-angular/core';

type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/**
 * One row for both parsers. The compiler checks that the template infers exactly `Values`, and that `values` has
 * that type. Jest checks that the URL reads as `values`, and that `href` writes it back.
 */
const row =
  <Values>() =>
  <Template>(
    template: Template & (Equal<ValuesOf<Template>, Values> extends true ? unknown : { inferred: ValuesOf<Template> }),
    url: string,
    values: Values,
  ) => ({ template, url, values });

class Year extends TypeValidator {
  private readonly digits = /^\d{4}$/;
  matches(value: string) {
    return this.digits.test(value);
  }
  parse(value: string) {
    return Number(value);
  }
}

const point = codec({
  parse: (text) => (/^\d+x\d+$/.test(text) ? { x: parseInt(text), y: Number(text.split('x')[1]) } : undefined),
  format: ({ x, y }) => `${x}x${y}`,
});
const UUID = '123e4567-e89b-12d3-a456-426614174000';

/** Every form of the grammar and every kind of type, with a canonical URL. */
// prettier-ignore
export const TEMPLATES = [
  row<{ id: string }>()(urlTemplate('/v1.0/:id'), '/v1.0/7', { id: '7' }),
  row<{ id: string }>()(urlTemplate('users/[id]/'), '/users/a', { id: 'a' }),
  row<{ a: number; b: number }>()(urlTemplate('/:a.int/[b.number]'), '/0/-1.5', { a: 0, b: -1.5 }),
  row<{ a: string | undefined; b: number | undefined }>()(urlTemplate('/:~a/x/[~b.int]'), '/x/3', { a: undefined, b: 3 }),
  row<{ page: number }>()(urlTemplate('/list/:page.int=1'), '/list', { page: 1 }),
  row<{ page: number }>()(urlTemplate('/list/[page.int=1]'), '/list/2', { page: 2 }),
  row<{ name: string; major: number }>()(urlTemplate('/v[major.int]/[name].json'), '/v2/a.b.json', { major: 2, name: 'a.b' }),
  row<{ size: 's' | 'm' }>()(urlTemplate('/x-[size.enum[s,m]].png'), '/x-m.png', { size: 'm' }),
  row<{ path: string[] }>()(urlTemplate('/docs/[...path]/edit'), '/docs/a/edit/edit', { path: ['a', 'edit'] }),
  row<{ ids: number[]; last: string }>()(urlTemplate('/[...ids.int]/:last'), '/1/2/3', { ids: [1, 2], last: '3' }),
  row<{ path: string[] }>()(urlTemplate('/docs/[[...path]]'), '/docs', { path: [] }),
  row<{ steps: ('a' | 'b')[] }>()(urlTemplate('/[[...steps.enum[a,b]]]'), '/a/b', { steps: ['a', 'b'] }),
  row<{ steps: ('a' | 'b')[] }>()(urlTemplate('/[...steps.enum[a,b]]'), '/b', { steps: ['b'] }),
  row<{ q: string | undefined; r: string | undefined }>()(urlTemplate('?q&~r'), '?r=', { q: undefined, r: '' }),
  row<{ on: boolean | undefined; sort: string }>()(urlTemplate('/?on.boolean&sort=desc'), '/?on=false', { on: false, sort: 'desc' }),
  row<{ section: string | undefined }>()(urlTemplate('/a#section'), '/a#b%20c', { section: 'b c' }),
  row<{ line: number }>()(urlTemplate('#line.int=1'), '#7', { line: 7 }),
  row<{ id: number; tags: string[] | undefined }>()(urlTemplate('/:id=number?tags=array'), '/1?tags=a,,c', { id: 1, tags: ['a', '', 'c'] }),
  row<{ on: boolean; s: string }>()(urlTemplate('/:on=boolean/:s=string'), '/true/1', { on: true, s: '1' }),
  row<{ kind: string }>()(urlTemplate('?kind.string=number'), '', { kind: 'number' }),
  row<{ v: '1.0' | '2.0' }>()(urlTemplate('?v.enum[1.0,2.0]=1.0'), '?v=2.0', { v: '2.0' }),
  row<{ op: 'a=b' | 'c' | undefined }>()(urlTemplate('?op.enum[a=b,c]'), '?op=a%3Db', { op: 'a=b' }),
  row<{ s: ('a' | 'b')[] }>()(urlTemplate('?s.enums[a,b]=a,b'), '?s=b,a', { s: ['b', 'a'] }),
  row<{ e: string | undefined; es: string[] | undefined }>()(urlTemplate('?e.enum&es.enums'), '?e=x&es=y,z', { e: 'x', es: ['y', 'z'] }),
  row<{ 'filter.name': string | undefined; 'filter.date': string | undefined }>()(urlTemplate('?filter.name&filter.date.string'), '?filter.date=x', { 'filter.name': undefined, 'filter.date': 'x' }),
  row<{ 'page[size]': number; 'sort-by': string | undefined; $top: number | undefined }>()(urlTemplate('?page[size].int=10&sort-by&$top.int'), '?page%5Bsize%5D=5&$top=1', { 'page[size]': 5, 'sort-by': undefined, $top: 1 }),
  row<{ v: string }>()(urlTemplate('?v=1.int'), '', { v: '1.int' }),
  row<{ next: string }>()(urlTemplate('/a?next=/b//c'), '/a', { next: '/b//c' }),
  row<{ n: bigint; id: string }>()(urlTemplate('/:n.bigint/:id.uuid'), `/12345678901234567890/${UUID}`, { n: 12345678901234567890n, id: UUID }),
  row<{ day: string; at: Date | undefined }>()(urlTemplate('/:day.date?at.datetime'), '/2024-02-29?at=2024-01-01T00:00:00.000Z', { day: '2024-02-29', at: new Date(Date.UTC(2024, 0, 1)) }),
  row<{ id: number }>()(urlTemplate('https://example.com:8080/u/:id.int'), '/u/1', { id: 1 }),
  row<{ id: number; dir: 'asc' | 'desc' | undefined }>()(urlTemplate('/:id?dir', { id: 'int', dir: ['asc', 'desc'] }), '/1?dir=asc', { id: 1, dir: 'asc' }),
  row<{ t: number; p: { x: number; y: number } }>()(urlTemplate('/:t/:p', { t: intBetween(-5, 5), p: point }), '/-5/3x4', { t: -5, p: { x: 3, y: 4 } }),
  row<{ ids: number[] }>()(urlTemplate('/[...ids]', { ids: 'int' }), '/1/2', { ids: [1, 2] }),
  row<{ a: number[] | undefined; b: string[] | undefined }>()(urlTemplate('?a&b', { a: listOf('int'), b: repeated('string') }), '?a=1,2&b=x,y&b=z', { a: [1, 2], b: ['x,y', 'z'] }),
  row<{ f: { n: number } | undefined }>()(urlTemplate('?f', { f: json(z.object({ n: z.number() })) }), '?f=%7B%22n%22:1%7D', { f: { n: 1 } }),
  row<{ year: number }>()(urlTemplate('/:year', { year: new Year() }), '/1999', { year: 1999 }),
  row<{ n: number; s: 'a' | 'b' }>()(urlTemplate('/:n.int?s=a', { n: z.number().max(9), s: z.enum(['a', 'b']) }), '/9?s=b', { n: 9, s: 'b' }),
  row<{ n: number }>()(urlTemplate('/:n', { n: v.pipe(v.string(), v.digits(), v.transform(Number)) }), '/12', { n: 12 }),
  row<{ n: number }>()(urlTemplate('/:n', { n: type('string.integer.parse') }), '/12', { n: 12 }),
  row<{ path: string[] }>()(urlTemplate('/[...path]', { path: z.array(z.string()).min(2) }), '/a/b', { path: ['a', 'b'] }),
  row<{ id: number; tab: string; n: number | undefined }>()(urlTemplate('/p/:id.int?tab=a').child('r/:~n.int'), '/p/1/r/2?tab=b', { id: 1, tab: 'b', n: 2 }),
];
