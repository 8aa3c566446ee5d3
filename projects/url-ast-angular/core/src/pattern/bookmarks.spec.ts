import { z } from 'zod';
import { intBetween, json, listOf, repeated, translated, urlTemplate } from '../public-api';

const MARKS = ' !"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~';

// Users bookmark these URLs. A row may be added, but never changed or removed.
// prettier-ignore
const PINNED = [
  ['/:v', MARKS, "/%20!%22%23$%25&'%28%29*%2B,-.%2F:%3B%3C%3D%3E%3F@%5B%5C%5D%5E_%60%7B%7C%7D~"],
  ['/?v', MARKS, "/?v=%20!%22%23$%25%26'()*%2B,-.%2F:;%3C%3D%3E%3F@%5B%5C%5D%5E_%60%7B%7C%7D~"],
  ['/#v', MARKS, "/#%20!%22#$%25&'()*+,-./:;%3C=%3E?@%5B%5C%5D%5E_%60%7B%7C%7D~"],
  ['/:v', 'é😀\n', '/%C3%A9%F0%9F%98%80%0A'],
  ['/?v', '', '/?v='],
  ['/a b/x[v].json', 'y', '/a%20b/xy.json'],
  ['/[...v]', ['a/b', 'c,d'], '/a%2Fb/c,d'],
  ['/a/[[...v]]', [], '/a'],
  ['/:v.int=1', 1, '/'],
  ['/:v.int', 9007199254740991, '/9007199254740991'],
  ['/:v.number', -1.5, '/-1.5'],
  ['/:v.number', 1.25e-7, '/0.000000125'],
  ['/:v.bigint', 12345678901234567890n, '/12345678901234567890'],
  ['/?v.boolean', true, '/?v=true'],
  ['/?v.boolean', false, '/?v=false'],
  ['/?v.enum[a,b]', 'b', '/?v=b'],
  ['/?v.enums[a,b]', ['b', 'a'], '/?v=b,a'],
  ['/?v.array', [], '/?v='],
  ['/?v.array', ['a', '', 'c'], '/?v=a,,c'],
  ['/?v.array', ['a,b', '%2C', '%25', '5%'], '/?v=a%252Cb,%25252C,%252525,5%25'],
  ['/:v.uuid', '123e4567-e89b-12d3-a456-426614174000', '/123e4567-e89b-12d3-a456-426614174000'],
  ['/:v.date', '2026-03-10', '/2026-03-10'],
  ['/?v.datetime', new Date('2026-03-10T12:00+01:00'), '/?v=2026-03-10T11:00:00.000Z'],
  ['/?v', -5, '/?v=-5', intBetween(-5, 5)],
  ['/?v', [1, 2], '/?v=1,2', listOf('int')],
  ['/?v', ['a,b', 'c'], '/?v=a,b&v=c', repeated('string')],
  ['/?v', { a: [1, 'b c'] }, '/?v=%7B%22a%22:%5B1,%22b%20c%22%5D%7D', json(z.unknown())],
  ['/?v', 12, '/?v=12', z.coerce.number()],
  ['/?v', -0.5, '/?v=-0.5', [-0.5, 'all']],
  ['/?v', false, '/?v=false', [true, false]],
];

it.each(PINNED.map(([template, value, url, type]) => ({ template, value, url, type })))(
  '$template keeps writing and reading $url',
  ({ template, value, url, type }) => {
    const compiled = urlTemplate(template, { v: type });
    expect(compiled.href({ v: value })).toBe(url);
    expect(compiled.match(url)).toEqual({ v: value });
  },
);

it('writes -0 as 0, a uuid in lower case, and a key as the router does', () => {
  const values = { n: -0, id: '123E4567-E89B-12D3-A456-426614174000', 'page[size]': '1' };
  expect(urlTemplate('/:n.number/:id.uuid?page[size]').href(values)).toBe(
    '/0/123e4567-e89b-12d3-a456-426614174000?page%5Bsize%5D=1',
  );
});

it.each([
  ['en', '/product/7/reviews'],
  ['de', '/de/artikel/7/bewertungen'],
  ['fr', "/fr/produit/7/l'avis%20d'un%20client"],
  ['ru', '/ru/%D1%82%D0%BE%D0%B2%D0%B0%D1%80/7/reviews'],
])('keeps writing and reading the words of %s as %s', (lang, url) => {
  const words = translated('lang', {
    de: { product: ['artikel', 'produkt'], reviews: 'bewertungen' },
    fr: { product: 'produit', reviews: "l'avis d'un client" },
    ru: { product: 'товар' },
  });
  const reviews = urlTemplate('/:lang.enum[en,de,fr,ru]=en', {}, { words }).child('product/:id.int/reviews');
  expect([reviews.href({ lang, id: 7 }), reviews.match(url)]).toEqual([url, { lang, id: 7 }]);
});
