import { injectLink, json, rounded, typedUrl } from 'url-ast-angular';
import { z } from 'zod';
import { inApp, open } from '../fixtures/open';

const oneWay = z.string().transform((text) => new Set(text.split('-')));
const withDefault = z.object({ a: z.number() }).transform(({ a }) => ({ b: a }));

it.each([
  ['?sort.enum[name,price]&q', '?sort.enum[name,date]&q', '?sort=price&q=a', '?q=a'],
  ['?sort.enum[name,price]=price', '?sort.enum[name,date]', '', ''],
  ['?sort.enum[name,price]=name', '?sort.enum[name,date]', '', '?sort=name'],
  ['?n.number', '?n.int', '?n=1.5', ''],
  ['#part', '#part.enum[top]', '#end', ''],
  ['?part', '#part', '?part=', ''],
  ['?v', '?v', '?v=a-b', '?v=a-b', { v: oneWay }, { v: oneWay }],
  ['?v=a-b', '?v', '', '?v=a-b', { v: oneWay }, { v: oneWay }],
  ['?v=a-b', '?v=a-b', '', '', { v: oneWay }, { v: oneWay }],
  ['?v', '?v', '?v=a-b', '', { v: oneWay }, { v: 'int' }],
  ['?v', '?v', '?v=%7B%22a%22:1%7D', '?v=%7B%22a%22:1%7D', { v: json(withDefault) }, { v: json(withDefault) }],
  ['?v', '?v', '?v=+oak+', '?v=oak', {}, { v: z.string().trim() }],
  ['?v.number', '?v', '?v=1.26', '?v=1.3', {}, { v: rounded(1) }],
])('a link from %s to %s at %p keeps %p', async (from, to, at, kept, fromTypes = {}, toTypes = {}) => {
  const source = typedUrl(`a${from}`, fromTypes);
  const { errors } = await open(source, `/a${at}`);
  const link = inApp(() => injectLink(typedUrl(`b${to}`, toTypes), { from: source }));
  expect([String(link()), errors]).toEqual([`/b${kept}`, []]);
});

it('a link still says what is wrong with a path value that it keeps', async () => {
  const source = typedUrl('a/:id');
  const { errors } = await open(source, '/a/x');
  expect(inApp(() => injectLink(typedUrl('b/:id.int'), { from: source }))()).toBeNull();
  expect(errors).toMatchObject([{ code: 'E_UNWRITABLE' }]);
});
