import * as z from 'zod/mini';
import { itInDevelopment } from '../fixtures/mode';
import { codec, listOf, urlTemplate } from '../public-api';

const cents = z.codec(z.string(), z.number(), { decode: (text) => Number(text) * 100, encode: (n) => String(n / 100) });
const hrefOf = (type, price) => urlTemplate('/shop?price', { price: type }).href({ price });

itInDevelopment.each([
  ['by itself', cents, 200],
  ['inside optional', z.optional(cents), 200],
  ['in a list', listOf(cents), [200]],
])('says that a codec of zod/mini cannot be written %s, and what to do', (_, type, price) => {
  expect(() => hrefOf(type, price)).toThrow(/E_UNWRITABLE.*zod\/mini.*z\.encode/);
});

it('writes one that is wrapped as advised', () => {
  const wrapped = codec({ parse: (text) => z.decode(cents, text), format: (value) => z.encode(cents, value) });
  expect(hrefOf(wrapped, 200)).toBe('/shop?price=2');
});

itInDevelopment('gives no such advice about a plain schema', () => {
  expect(() => hrefOf(z.string().check(z.minLength(3)), 'a')).toThrow(/^(?!.*zod\/mini).*outside its type/);
});
