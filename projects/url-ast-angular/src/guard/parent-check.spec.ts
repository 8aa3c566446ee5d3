import { VERSION } from '@angular/core';
import { injectRoute, toRoute, typedUrl, validateUrl } from 'url-ast-angular';
import { isDevMode } from '../../core/src/fixtures/mode';
import { expectPages, failureOf, page, startApp } from '../fixtures/app';

const product = typedUrl('product/:id.int');
const review = product.child('reviews/:r.int');
const gallery = product.child('photos/[[...path]]');
const NOT_BELOW = {
  code: 'E_INVALID_ROUTE',
  message: expect.stringContaining(isDevMode ? 'parent "product/:id.int"' : ''),
};

it.each([{}, { component: page('') }])(
  "a child falls through over a plain parent's bad value, case %#",
  async (parent) => {
    const guard = jest.fn(() => true);
    const Review = page('review', () => injectRoute(review).values());
    const children = [
      toRoute(review, { component: Review, canActivate: [guard], runGuardsAndResolvers: 'pathParamsChange' }),
      toRoute(gallery, { component: page('gallery') }),
    ];
    const { go, location } = await startApp([{ path: 'product/:id', ...parent, loadChildren: async () => children }]);
    await expectPages(go, {
      '/product/x/photos': 'wildcard',
      '/product/1/reviews/2': 'review',
      '/product/abc/reviews/2': 'wildcard',
    });
    expect(location.path()).toBe('/product/abc/reviews/2');
    expect(guard).toHaveBeenCalledTimes(1);
    expect(Review.last).toEqual({ id: 1, r: 2 });
  },
);

it('fails where that parent is in a lazy table, and the router does not show its value', async () => {
  const parent = {
    path: 'product/:id',
    component: page(''),
    children: [toRoute(review, { component: page('review') })],
  };
  const { go, router } = await startApp([{ path: 'shop', loadChildren: async () => [parent] }]);
  expect(await go('/shop/product/1/reviews/2')).toBe('review');
  if (Number(VERSION.major) >= 22) expect(await go('/shop/product/x/reviews/2')).toBe('wildcard');
  else expect(await failureOf(router, '/shop/product/x/reviews/2')).toMatchObject({ code: 'E_INVALID_ROUTE' });
});

it("a bare matcher fails over a plain parent's bad value", async () => {
  const { go, router } = await startApp([
    { path: 'product/:id', children: [{ matcher: review, component: page('review') }] },
  ]);
  expect(await go('/product/1/reviews/2')).toBe('review');
  expect(await failureOf(router, '/product/x/reviews/2')).toMatchObject({ code: 'E_INVALID_ROUTE' });
});

describe.each([
  ['toRoute', (url, route) => toRoute(url, route)],
  ['a bare matcher', (url, route) => ({ matcher: url, ...route })],
])('a child on %s', (_, routeOf) => {
  it('names its parent where that is missing', async () => {
    const { router } = await startApp([routeOf(review, { component: page('review') })]);
    expect(await failureOf(router, '/reviews/2')).toMatchObject(NOT_BELOW);
  });

  it.each([
    ['toRoute', (url, children) => toRoute(url, { children }, { fallback: '/404' })],
    [
      'validateUrl',
      (url, children) => ({ path: url.path, canActivate: [validateUrl(url, { fallback: '/404' })], children }),
    ],
  ])("leaves a bad value to the parent's fallback on %s", async (_, parentOf) => {
    const parent = typedUrl('product/:id.int');
    const { go } = await startApp([
      parentOf(parent, [routeOf(parent.child('reviews'), { component: page('review') })]),
    ]);
    expect(await go('/product/abc/reviews')).toBe('404');
  });

  it('opens after a string redirect has mended the value of a typed parent', async () => {
    const children = [routeOf(review, { component: page('review'), canMatch: [() => true] })];
    const { go } = await startApp([
      { path: 'product/me', redirectTo: 'product/42' },
      toRoute(product, { component: page(''), children }),
    ]);
    expect(await go('/product/me/reviews/2')).toBe('review');
  });
});

it.each([false, true])(
  "a child opens after a string redirect has mended a plain parent's value, lazy: %p",
  async (isLazy) => {
    const canMatch = jest.fn(() => true);
    const Review = page('review', () => injectRoute(review).values());
    const routes = [
      { path: 'product/me', redirectTo: 'product/42' },
      {
        path: 'product/:id',
        component: page(''),
        children: [toRoute(review, { component: Review, canMatch: [canMatch] })],
      },
    ];
    const { go } = await startApp([
      { path: 'shop', ...(isLazy ? { loadChildren: async () => routes } : { children: routes }) },
    ]);
    expect(await go('/shop/product/me/reviews/2')).toBe('review');
    expect([Review.last, canMatch.mock.calls.length]).toEqual([{ id: 42, r: 2 }, 1]);
  },
);

it("sends a parent's bad value to a child's own fallback", async () => {
  const children = [toRoute(review, { component: page('review') }, { fallback: '/404' })];
  const { go, router } = await startApp([{ path: 'product/:id', children }, ...children]);
  await expectPages(go, { '/product/abc/reviews/2': '404', '/product/1/reviews/2': 'review' });
  expect(await failureOf(router, '/reviews/2')).toMatchObject(NOT_BELOW);
});

it('names the parent where its own links would not reach a child', async () => {
  const children = [
    { path: '', children: [toRoute(product.child('near'), { component: page('near') })] },
    { path: 'tabs', children: [toRoute(product.child('far'), { component: page() })] },
  ];
  const { go, router } = await startApp([{ path: 'admin', children: [toRoute(product, { children })] }]);
  expect(await go('/admin/product/1/near')).toBe('near');
  expect(await failureOf(router, '/admin/product/1/tabs/far')).toMatchObject(NOT_BELOW);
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
