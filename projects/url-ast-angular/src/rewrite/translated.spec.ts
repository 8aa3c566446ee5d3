import { Location } from '@angular/common';
import { inject, REQUEST, RESPONSE_INIT } from '@angular/core';
import { Router } from '@angular/router';
import {
  canonicalRedirect,
  injectLink,
  injectMatch,
  injectRoute,
  injectSwitch,
  provideRetainedKeys,
  routePath,
  toCommands,
  toRedirect,
  toRoute,
  translated,
  typedUrl,
  validateUrl,
} from 'url-ast-angular';
import { translated as translatedInCore } from 'url-ast-angular/core';
import { failureOf, page, startApp } from '../fixtures/app';
import { inApp } from '../fixtures/open';

const words = translated('lang', {
  de: {
    product: ['produkt', 'ware'],
    reviews: 'bewertungen',
    help: 'hilfe',
    old: 'alt',
    chat: 'plausch',
    cat: 'katze',
  },
  fr: { product: 'produit', help: 'aide', dog: 'katze' },
  ru: { product: 'товар' },
});
const lang = typedUrl(':lang.enum[en,de,fr,ru]=en', {}, { words });
const product = lang.child('product/:id.int?q');
const reviews = product.child('reviews');
const help = lang.child('help');
const Product = page('product', () => injectRoute(product));
const [Reviews, Help, Page] = [page('reviews'), page('help'), page()];

const below = [toRoute(reviews, { component: Reviews }), { path: 'plain/product', component: Page }];
const TABLES = {
  'typed routes': (route) => toRoute(product, route),
  'a fallback': (route) => toRoute(product, route, { fallback: '/404' }),
  'lazy children': ({ children, ...route }) => toRoute(product, { ...route, loadChildren: async () => children }),
  'a spread over canActivate': (route) => ({ ...toRoute(product, route), canActivate: [() => true] }),
};

function start({ table = 'typed routes', before = [], after = [], route = {}, top = [], ...options } = {}) {
  const children = [
    ...before,
    TABLES[table]({ component: Product, children: below, ...route }),
    toRoute(help, { component: Help, outlet: 'side' }),
    toRoute(lang.child('cat'), { component: page('cat') }),
    toRoute(lang.child('dog'), { component: page('dog') }),
    toRedirect(lang.child('old/:id.int'), product),
    toRoute(lang.child('chat'), { redirectTo: 'cat' }),
    ...after,
  ];
  return startApp([...top, toRoute(lang, { children })], options);
}

describe.each(Object.keys(TABLES))('with %s', (table) => {
  it.each([
    ['/product/7', 'product'],
    ['/de/produkt/7/bewertungen', 'product reviews'],
    ['/fr/produit/7/reviews', 'product reviews'],
    ['/ru/%D1%82%D0%BE%D0%B2%D0%B0%D1%80/7', 'product'],
    ['/de/produit/7', 'wildcard'],
    ['/produkt/7', 'wildcard'],
    ['/fr/produit/7/bewertungen', 'wildcard'],
    ['/de/Produit/7', 'wildcard'],
  ])('%s stays as it is, and shows %s', async (url, shown) => {
    const app = await start({ table });
    expect([await app.go(url), app.location.path()]).toEqual([shown, url]);
  });

  it.each([
    ['/de/product/7?q=a&x=1#top', '/de/produkt/7?q=a&x=1#top'],
    ['/de/ware;a=1/7/reviews', '/de/produkt;a=1/7/bewertungen'],
    ['/de/produkt/7/reviews', '/de/produkt/7/bewertungen'],
    ['/de/product/7/plain/product', '/de/produkt/7/plain/product'],
    ['/de/(product/7//side:help)', '/de/(produkt/7//side:hilfe)'],
    ['/DE/Produkt/07', '/de/produkt/7'],
    ['/de/Product/7/REVIEWS', '/de/produkt/7/bewertungen'],
  ])('%s goes to %s, and Back skips it', async (url, landed) => {
    const app = await start({ table, url: '/404' });
    expect([await app.router.navigateByUrl(url), app.location.path(true)]).toEqual([true, landed]);
    await app.travel(-1);
    expect(app.router.url).toBe('/404');
  });
});

it.each(['paramsChange', 'pathParamsChange', () => false])(
  'keeps the component through a switch, and redirects though the route stays (%s)',
  async (runGuardsAndResolvers) => {
    const app = await start({ url: '/product/7', route: { runGuardsAndResolvers } });
    const { built } = Product;
    await app.go('/de/product/7');
    expect([app.router.url, Product.built, Product.last.params.lang()]).toEqual(['/de/produkt/7', built, 'de']);
    expect(routePath(app.router.routerState.snapshot.root)).toBe('/:lang/product/:id');
  },
);

it("redirects at the route's own place in the table, and asks none of its canActivate guards about the old word", async () => {
  const guard = jest.fn(() => true);
  const app = await start({
    route: { canActivate: [guard] },
    before: [{ path: 'product/1', component: page('earlier') }],
    after: [
      { path: 'product/:id/legacy', component: page('later') },
      { path: ':word/:id', component: page('any') },
    ],
  });
  for (const [url, shown] of Object.entries({
    '/de/product/1': 'earlier',
    '/de/product/2/legacy': 'later',
    '/de/produit/2': 'any',
  }))
    expect([await app.go(url), app.router.url]).toEqual([shown, url]);
  await app.go('/de/product/2');
  expect(guard.mock.calls.map(([, { url }]) => url)).toEqual(['/de/produkt/2']);
});

it.each([
  ['/de/katze', 'cat', '/de/katze'],
  ['/fr/katze', 'dog', '/fr/katze'],
  ['/de/alt/7?x=1', 'product', '/de/produkt/7?x=1'],
  ['/fr/old/7', 'product', '/fr/produit/7'],
  ['/fr/alt/7', 'wildcard', '/fr/alt/7'],
  ['/de/plausch', 'cat', '/de/katze'],
  ['/fr/plausch', 'wildcard', '/fr/plausch'],
  ['/deutsch/product/7', 'product', '/de/produkt/7'],
  ['/deutsch/produkt/7', 'product', '/de/produkt/7'],
  ['/deutsch/produit/7', 'wildcard', '/de/produit/7'],
  ['/offer', 'product', '/de/produkt/7'],
  ['/typo', 'wildcard', '/de/produit/7'],
])('%s shows %s at %s', async (url, shown, landed) => {
  const top = [
    { path: 'deutsch', redirectTo: 'de' },
    { path: 'offer', redirectTo: '/de/product/7' },
    { path: 'typo', redirectTo: '/de/produit/7' },
  ];
  const app = await start({ top });
  expect([await app.go(url), app.router.url]).toEqual([shown, landed]);
});

it('writes the words in every kind of link', async () => {
  const app = await start({ url: '/de/produkt/7?tenant=a', providers: [provideRetainedKeys(['tenant'])] });
  const values = { lang: 'fr', id: 8 };
  const [toReviews, toSelf, toHelp] = inApp(() => [
    injectLink(reviews),
    injectLink(product, { from: product }),
    injectLink(help, { outlet: 'side' }),
  ]);
  const snapshot = app.router.routerState.snapshot.root.firstChild.firstChild;
  const links = [
    product.urlTree(values),
    app.router.createUrlTree(toCommands(product, values)),
    toReviews({ id: 8 }),
    toSelf({ lang: 'fr' }),
    toHelp(),
    canonicalRedirect(product, snapshot, values).redirectTo,
  ];
  expect(links.map(String)).toEqual([
    '/fr/produit/8',
    '/fr/produit/8',
    '/de/produkt/8/bewertungen?tenant=a',
    '/fr/produit/7?tenant=a',
    '/de/(produkt/7//side:hilfe)?tenant=a',
    '/fr/produit/8?tenant=a',
  ]);
  await Product.last.patch({ q: 'oak' });
  expect([app.router.url, toSelf.isActive({ id: 7 })]).toEqual(['/de/produkt/7?tenant=a&q=oak', true]);
});

it.each([
  ['/de/produkt/7/bewertungen?q=a', 'fr', '/fr/produit/7/reviews?q=a'],
  ['/product/7/plain/product', 'de', '/de/produkt/7/plain/product'],
  ['/de/(produkt/7//side:hilfe)', 'en', '/en/(product/7//side:help)'],
  ['/de/produkt/7(side:fr/aide)', 'ru', '/ru/%D1%82%D0%BE%D0%B2%D0%B0%D1%80/7(side:fr/aide)'],
])('switches %s to %s as %s', async (url, code, expected) => {
  const top = [toRoute(lang, { outlet: 'side', children: [toRoute(help, { component: Help })] })];
  await start({ url, top });
  expect(String(inApp(() => injectSwitch(lang))({ lang: code }))).toBe(expected);
});

it('has a path only where no segment is translated', () => {
  const required = typedUrl(':lang.enum[en,de,fr,ru]', {}, { words });
  const paths = ['about', 'product/:id'].map((text) => required.child(text).path);
  expect([...paths, required.child('product').child('about').path]).toEqual([':lang/about', undefined, undefined]);
});

it('works behind a literal, and with the language in the same template', async () => {
  const flat = typedUrl('shop/:lang.enum[en,de,fr,ru]/product/:id.int', {}, { words });
  const nested = lang.child('shop/product');
  const app = await start({ top: [toRoute(flat, { component: Page })], after: [toRoute(nested, { component: Page })] });
  const landed = [];
  for (const url of ['/shop/de/product/1', '/shop/de/produit/1', '/de/shop/product'])
    landed.push(await app.go(url), app.router.url);
  expect(landed).toEqual(['page', '/shop/de/produkt/1', 'wildcard', '/shop/de/produit/1', 'page', '/de/shop/produkt']);
});

it("takes no other language's word on a hand-written route, or by the URL", async () => {
  const byUrl = typedUrl(':lang.enum[en,de,fr,ru]/cat', {}, { words, byUrl: true });
  const children = [
    { matcher: product, component: Product },
    { path: 'x', children: [] },
    { path: ':word', component: Help, canActivate: [validateUrl(help, { fallback: '/404' })] },
  ];
  const app = await startApp([
    { path: '404', component: page('404') },
    { matcher: lang, children },
  ]);
  const match = inApp(() => injectMatch(byUrl));
  const shown = [];
  for (const url of ['/de/produkt/7', '/de/produit/7', '/de/hilfe', '/de/aide']) shown.push(await app.go(url));
  expect(shown).toEqual(['product', 'wildcard', 'help', '404']);
  await app.go('/de/katze/a/b');
  expect(match()).toEqual({ lang: 'de' });
  await app.go('/fr/katze/a/b');
  expect(match()).toBeNull();
});

it("needs the router's translated", () => {
  expect(() => typedUrl(':lang.enum[de]', {}, { words: translatedInCore('lang', {}) })).toThrow(
    /E_INVALID_OPTION.*"words"/,
  );
});

it.each([
  ['/de/produkt/7', undefined],
  ['/de/product/7/reviews', 301],
  ['/DE/Ware/07', 301],
  ['/de/product/13', 302],
  ['/de/produit/7', 404],
  ['/de/produkt/x', 404],
])('answers %s with the status %s', async (url, status) => {
  const response = {};
  const providers = [
    Location,
    { provide: REQUEST, useValue: { url: `https://example.com${url}` } },
    { provide: RESPONSE_INIT, useValue: response },
  ];
  const canActivate = [(route) => product.read(route).id !== 13 || inject(Router).parseUrl('/404')];
  await start({ url, providers, route: { canActivate } });
  expect(response.status).toBe(status);
});

describe('below a plain route that spells a translated word', () => {
  const cart = help.child('cart');
  const plain = (path) => ({ path, children: [toRoute(cart, { component: Page })] });

  it.each(['/help/cart', '/de/help/cart'])('%s fails, in place of links that lead nowhere', async (url) => {
    const { router } = await startApp([toRoute(lang, { children: [plain('help')] })]);
    expect(await failureOf(router, url)).toMatchObject({
      code: 'E_INVALID_ROUTE',
      message: expect.stringContaining('"help"'),
    });
  });

  it('works where the other word has a route too', async () => {
    const routes = [toRoute(lang, { children: [plain('help'), plain('hilfe')] })];
    const { router } = await startApp(routes, { url: '/de/help/cart' });
    expect(router.url).toBe('/de/hilfe/cart');
  });

  it('works where the plain route takes any word', async () => {
    const { router } = await startApp([toRoute(lang, { children: [plain(':section')] })], { url: '/de/help/cart' });
    expect(router.url).toBe('/de/hilfe/cart');
  });
});

it.each([
  ['/deals', '/offers'],
  ['/de/deals', '/de/angebote'],
  ['/de/angebote', '/de/angebote'],
])('leads from %s to %s where a page was renamed in one language only', async (url, expected) => {
  const site = typedUrl(
    ':lang.enum[en,de]=en',
    {},
    { words: translated('lang', { de: { deals: 'angebote', offers: 'angebote' } }) },
  );
  const offers = site.child('offers');
  const children = [toRedirect(site.child('deals'), offers), toRoute(offers, { component: Help })];
  const app = await startApp([toRoute(site, { children })], { url });
  expect(app.router.url).toBe(expected);
});

it('translates a template that a page uses by its URL, on plain routes', async () => {
  const site = typedUrl(':lang.enum[en,de,fr,ru]=en', {}, { words, byUrl: true });
  const item = site.child('product/:id.int');
  const component = page('item', () => injectRoute(item));
  const app = await startApp(
    ['product/:id', 'de/produkt/:id'].map((path) => ({ path, component })),
    { url: '/product/7' },
  );
  const toLanguage = inApp(() => injectSwitch(site));
  expect(String(toLanguage({ lang: 'de' }))).toBe('/de/produkt/7');
  await app.go('/de/produkt/7');
  expect(String(toLanguage({ lang: 'en' }))).toBe('/product/7');
});

it.each([
  ['/de/(produkt/7//side:hilfe)', '/de/(produkt/8//side:hilfe)'],
  ['/en/(product/7//side:help)', '/en/(product/8//side:help)'],
  ['/en/product/7(side:x)', '/product/8(side:x)'],
])('leaves an outlet below the language open, at %s', async (url, expected) => {
  const children = [toRoute(product, { component: Product }), toRoute(help, { component: Help, outlet: 'side' })];
  await startApp([toRoute(lang, { children }), { path: 'x', outlet: 'side', component: Page }], { url });
  expect(String(inApp(() => injectLink(product))({ id: 8 }))).toBe(expected);
});
