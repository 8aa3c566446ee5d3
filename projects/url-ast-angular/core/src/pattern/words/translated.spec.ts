import { absoluteHref, translated, urlTemplate } from '../../public-api';

const LANG = '/:lang.enum[en,de,fr,ja]=en';
const withWords = (table, template = LANG, options = {}) =>
  urlTemplate(template, {}, { words: translated('lang', table), ...options });

const lang = withWords({
  de: { product: ['artikel', 'produkt'], products: 'artikel', reviews: 'bewertungen' },
  fr: { product: 'produit' },
  ja: { product: '商品' },
});
const product = lang.child('product/:id');
const reviews = product.child('reviews?page.int=1');

it.each([
  [{ id: 'a' }, '/product/a/reviews'],
  [{ lang: 'de', id: 'product' }, '/de/artikel/product/bewertungen'],
  [{ lang: 'fr', id: 'a', page: 2 }, '/fr/produit/a/reviews?page=2'],
  [{ lang: 'ja', id: 'a' }, '/ja/%E5%95%86%E5%93%81/a/reviews'],
])('writes %j as %s, and reads it back', (values, url) => {
  expect([reviews.href(values), absoluteHref(reviews, values, 'https://a.example')]).toEqual([
    url,
    `https://a.example${url}`,
  ]);
  expect(reviews.match(url)).toEqual({ lang: 'en', page: 1, ...values });
});

it.each(['/de/product/a/reviews', '/de/produkt/a/bewertungen', '/ja/商品/a/reviews'])('still reads %s', (url) => {
  expect([reviews.match(url)?.id, reviews.explain(url)]).toEqual(['a', []]);
});

it.each([
  '/de/produit/a/reviews',
  '/artikel/a/reviews',
  '/en/artikel/a/reviews',
  '/fr/produit/a/bewertungen',
  '/de/Artikel/a/reviews',
])('does not read %s', (url) =>
  expect([reviews.match(url), reviews.explain(url)]).toMatchObject([null, [{ code: 'E_NO_MATCH' }]]),
);

it('names a bad language, and not the word beside it', () => {
  expect(product.explain('/it/produit/a')).toMatchObject([{ name: 'lang' }]);
  expect(() => product.href({ lang: 'it', id: 'a' })).toThrow(/E_UNWRITABLE.*"lang"/);
});

it('lets two words share a translation, and translates only whole segments', () => {
  expect(lang.child('products').href({ lang: 'de' })).toBe('/de/artikel');
  expect(lang.child('product-[id]').href({ lang: 'de', id: 'a' })).toBe('/de/product-a');
});

it("adds a child's words to its parents', and leaves their segments alone", () => {
  const words = translated('lang', { de: { product: 'ware' }, fr: { reviews: 'avis' } });
  const related = product.child('reviews/product', {}, { words }).child('product');
  expect(['de', 'fr'].map((code) => related.href({ lang: code, id: 'a' }))).toEqual([
    '/de/artikel/a/bewertungen/ware/ware',
    '/fr/produit/a/avis/produit/produit',
  ]);
  expect(reviews.href({ lang: 'fr', id: 'a' })).toBe('/fr/produit/a/reviews');
});

it.each([
  ['/:lang.enum[en,de]/shop', { lang: 'de' }, '/de/laden'],
  ['/shop/:lang.enum[en,de]', { lang: 'de' }, '/laden/de'],
  ['/:lang.enum[en,de]=de/shop', {}, '/laden'],
  ['/:~lang.enum[en,de]/shop', {}, '/shop'],
  ['/:lang.enum[en,de]=en/constructor', { lang: 'de' }, '/de/constructor'],
])('in %s, writes %j as %s', (template, values, url) => {
  const compiled = withWords({ de: { shop: 'laden' } }, template);
  expect([compiled.href(values), compiled.explain(url)]).toEqual([url, []]);
});

it('spells the default out before a word that is a language', () => {
  const about = withWords({ en: { about: 'de' } }).child('about');
  expect([about.href(), about.match('/en/de')]).toEqual(['/en/de', { lang: 'en' }]);
});

it('takes a list of words for the language, and reads other letter case under lenient', () => {
  const words = translated('lang', { de: { cafe: 'Café' }, fr: { cafe: 'bistro' } });
  const cafe = urlTemplate('/:lang/cafe', { lang: ['de', 'fr'] }, { words, lenient: true });
  expect(['/DE/cafe\u0301', '/de/CAFE', '/de/Bistro'].map((url) => cafe.match(url))).toEqual([
    { lang: 'de' },
    { lang: 'de' },
    null,
  ]);
});

describe('is E_INVALID_OPTION', () => {
  const expectInvalid = (declare, text) => expect(declare).toThrow(new RegExp(`E_INVALID_OPTION.*?: "${text}"`));

  it.each(['/:language.enum[de]', '/:lang', '/?lang.enum[de]', '/:lang.enums[de]', '/[...lang.enum[de]]'])(
    'over the name in %s',
    (template) => expectInvalid(() => withWords({ de: {} }, template), 'lang'),
  );

  it.each([
    [{ it: {} }, 'it'],
    [{ de: 'laden' }, 'de'],
    [undefined, 'lang'],
    [{ de: { shop: '' } }, ''],
    [{ de: { shop: [] } }, ''],
    [{ de: { shop: ['laden', '..'] } }, '..'],
    [{ de: { shop: 'a/b' } }, 'a/b'],
    [{ de: { 'shop/cart': 'korb' } }, 'shop/cart'],
    [{ de: { shop: 7 } }, '7'],
    [{ de: { poison: 'gift' }, fr: { gift: 'cadeau' } }, 'gift'],
  ])('over the table %j', (table, text) => expectInvalid(() => withWords(table), text));

  it("over a translation that is a page's own word", () => {
    expectInvalid(() => withWords({ de: { poison: ['toxin', 'gift'] } }).child('shop/gift'), 'gift');
    const words = translated('lang', { de: { poison: 'gift' } });
    const [first, second] = [withWords({}), withWords({})];
    first.child('gift');
    expectInvalid(() => first.child('poison', {}, { words }), 'gift');
    second.child('poison', {}, { words });
    expectInvalid(() => second.child('gift'), 'gift');
    expect(second.child('wedding/gift').href({ lang: 'de' })).toBe('/de/wedding/gift');
  });

  it('over a table that translated did not make', () => {
    expectInvalid(() => urlTemplate(LANG, {}, { words: { de: { shop: 'laden' } } }), 'words');
  });
});
