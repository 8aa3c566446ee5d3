import { injectRoute, toRoute, typedUrl, validateUrl } from 'url-ast-angular';
import { itInDevelopment } from '../../core/src/fixtures/mode';
import { expectPages, page, startApp } from '../fixtures/app';

const product = typedUrl('product/:id.int');
const review = product.child('reviews/:r.int');
const gallery = product.child('photos/[[...path]]');

beforeEach(() => jest.spyOn(console, 'warn').mockImplementation());

describe.each([
  ['toRoute', (url, route) => toRoute(url, route)],
  ['a bare matcher', (url, route) => ({ matcher: url, ...route })],
])('a child on %s', (_, routeOf) => {
  it("falls through over a plain parent's bad value, and its guards are not asked", async () => {
    const guard = jest.fn(() => true);
    const Review = page('review', () => injectRoute(review).values());
    const children = [
      routeOf(review, { component: Review, canActivate: [guard], runGuardsAndResolvers: 'pathParamsChange' }),
      routeOf(gallery, { component: page('gallery') }),
    ];
    const { go, location } = await startApp([{ path: 'product/:id', children }]);
    await expectPages(go, {
      '/product/x/photos': 'wildcard',
      '/product/1/reviews/2': 'review',
      '/product/abc/reviews/2': 'wildcard',
    });
    expect(location.path()).toBe('/product/abc/reviews/2');
    expect(guard).toHaveBeenCalledTimes(1);
    expect(Review.last).toEqual({ id: 1, r: 2 });
    expect(await go('/product/3/reviews/2')).toBe('review');
  });

  it("falls through to the next route where its parent's value is missing, and keeps the state", async () => {
    const { go, location } = await startApp([
      routeOf(review, { component: page('review') }),
      { path: 'reviews/:r', component: page('plain') },
    ]);
    expect(await go('/reviews/2', { state: { from: 'mail' } })).toBe('plain');
    expect(location.getState()).toMatchObject({ from: 'mail' });
  });

  it.each([
    ['toRoute', (children) => toRoute(product, { children }, { fallback: '/404' })],
    [
      'validateUrl',
      (children) => ({ path: 'product/:id', canActivate: [validateUrl(product, { fallback: '/404' })], children }),
    ],
  ])("leaves a bad value to the parent's fallback on %s", async (_, parentOf) => {
    const { go } = await startApp([parentOf([routeOf(review, { component: page('review') })])]);
    expect(await go('/product/abc/reviews/2')).toBe('404');
  });
});

it("sends a parent's bad value to a child's own fallback", async () => {
  const children = [toRoute(review, { component: page('review') }, { fallback: '/404' })];
  const { go } = await startApp([{ path: 'product/:id', children }, ...children]);
  await expectPages(go, { '/product/abc/reviews/2': '404', '/reviews/2': '404', '/product/1/reviews/2': 'review' });
});

itInDevelopment('warns once where its own links would not reach a child', async () => {
  const near = product.child('near');
  const far = product.child('far');
  const children = [
    toRoute(near, { component: page() }),
    { path: 'tabs', children: [toRoute(far, { component: page() })] },
  ];
  const { go } = await startApp([{ path: 'admin', children: [toRoute(product, { children })] }]);
  for (const url of ['1/near', '1/tabs/far', '2/tabs/far']) await go(`/admin/product/${url}`);
  expect(console.warn.mock.calls).toEqual([
    [expect.stringContaining('"/product/:id.int/far" is not mounted right below')],
  ]);
});

describe('an optional parent', () => {
  const lang = typedUrl(':lang.enum[en,de]=en');
  const item = lang.child('product/:id.int');
  const article = lang.child(':slug');
  const home = lang.child('/');

  it.each(['/product/7', '/de/product/7', '/en/product/7', '/fr/product/7', '/de', '/de/de', '/about', '/'])(
    'routes %s as match reads it',
    async (url) => {
      const children = [item, article, home].map((child) =>
        toRoute(child, {
          component: page(child.template, () => (read = [child, injectRoute(child).values()])),
          pathMatch: 'full',
        }),
      );
      let read = null;
      await startApp([toRoute(lang, { children })], { url });
      const matched = [item, article, home].find((child) => child.match(url));
      expect(read).toEqual(matched ? [matched, matched.match(url)] : null);
    },
  );

  it('is read from a plain parent too', async () => {
    const Item = page('item', () => injectRoute(item).values());
    const route = toRoute(item, { component: Item });
    const { go } = await startApp([route, { path: ':lang', children: [route] }]);
    for (const [url, language] of [
      ['/product/7', 'en'],
      ['/de/product/7', 'de'],
    ]) {
      await go(url);
      expect(Item.last).toEqual({ lang: language, id: 7 });
    }
  });
});

it("spares a child's canMatch guards a parent's bad value, and asks them about a good one", async () => {
  const canMatch = jest.fn((_, [, { path }]) => path !== '13');
  const children = [toRoute(review, { component: page('review'), canMatch: [canMatch] })];
  const { go } = await startApp([
    toRoute(product, { children }, { fallback: '/404' }),
    { path: 'p/product/:id', children },
  ]);
  await expectPages(go, { '/product/abc/reviews/2': '404', '/p/product/abc/reviews/2': 'wildcard' });
  expect(canMatch).not.toHaveBeenCalled();
  await expectPages(go, { '/product/1/reviews/2': 'review', '/product/1/reviews/13': 'wildcard' });
});

it('never opens a child whose canMatch guards it spared by mistake', async () => {
  const child = toRoute(review, { component: page('review'), canMatch: [() => false] });
  const { go } = await startApp([toRoute(product, { children: [{ path: 'product/:other', children: [child] }] })], {
    url: '/404',
  });
  expect(await go('/product/1/product/abc/reviews/2')).toBe('404');
});
