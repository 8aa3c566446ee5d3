import { inject } from '@angular/core';
import { RedirectCommand, Router, withNavigationErrorHandler, withRouterConfig } from '@angular/router';
import { injectRoute, provideValidatedRoutes, routeParam, toRoute, typedUrl, validateUrl } from 'url-ast-angular';
import { gate, page, readEach, sleep, startApp } from '../fixtures/app';

const product = typedUrl('product/:id.int?n.int');
const guarded = (options?, route = {}) => ({
  path: 'product/:id',
  component: page('product'),
  canActivate: [validateUrl(product, options)],
  ...route,
});
const home = { path: 'home', component: page('home') };

describe('validateUrl', () => {
  it('checks the path and the query beside a path, and makes the route typed', async () => {
    const Product = page('product', () => ({ typed: injectRoute(product).params.id, byKey: routeParam('id') }));
    const { go } = await startApp([guarded({ fallback: '/404' }, { component: Product })]);
    for (const url of ['/product/x', '/product/1?n=x', '/product/x;id=1', '/product/1;id=x']) {
      expect(await go(url)).toBe('404');
    }
    expect(await go('/product/1?n=2')).toBe('product');
    expect(readEach(Product.last)).toEqual({ typed: 1, byKey: 1 });
  });

  it('checks the query beside a matcher', async () => {
    const { go } = await startApp([guarded({ fallback: '/404' }, { path: undefined, matcher: product })]);
    expect(await go('/product/x')).toBe('wildcard');
    expect(await go('/product/1?n=x')).toBe('404');
  });

  it('reruns on a query-only change only under runGuardsAndResolvers', async () => {
    const route = guarded({ fallback: '/404' });
    const { go } = await startApp([
      route,
      { path: 'always', children: [{ ...route, runGuardsAndResolvers: 'always' }] },
    ]);
    await go('/product/1');
    expect(await go('/product/1?n=x')).toBe('product');
    await go('/always/product/1');
    expect(await go('/always/product/1?n=x')).toBe('404');
  });

  it.each([
    ['a/b/:id.int', 'a', 'b/:id', '/a/b/1', { id: 1 }],
    ['b/:id.int', '', 'a/b/:id', '/a/b/1', { id: 1 }],
    ['a/[...ids.int]', 'a', '**', '/a/2/1', { ids: [2, 1] }],
    ['a/:id.int=5', 'a', ':id', '/a/1', { id: 1 }],
    ['?n.int', 'a', 'b', '/a/b?n=1', { n: 1 }],
  ])('finds %s on the hand-written routes %j and %j', async (template, parent, path, target, values) => {
    const url = typedUrl(template);
    const Page = page('page', () => injectRoute(url).values());
    const child = { path, component: Page, canActivate: [validateUrl(url, { fallback: '/404' })] };
    const { go } = await startApp([{ path: parent, children: [child] }]);
    expect(await go(target.replace('1', 'x'))).toBe('404');
    await go(target);
    expect(Page.last).toEqual(values);
  });
});

describe('a fallback', () => {
  it.each([
    ['a UrlTree', typedUrl('404').urlTree()],
    ['a function that gives a string', () => '/404'],
    ['a function that gives a UrlTree', () => inject(Router).parseUrl('/404')],
    ['a function that gives a command', () => new RedirectCommand(inject(Router).parseUrl('/404'))],
    ['an async function', () => sleep(1).then(() => '/404')],
    ['a function that navigates', () => inject(Router).navigate(['/404'])],
  ])('can be %s', async (_, fallback) => {
    const { go, location } = await startApp([guarded({ fallback })]);
    for (const url of ['/product/x', '/product/y']) {
      expect(await go(url)).toBe('404');
      expect(location.path()).toBe('/404');
    }
  });

  it.each([undefined, () => undefined, () => true, async () => undefined])('cancels for %s', async (fallback) => {
    const { go, location } = await startApp([home, guarded({ fallback })], { url: '/home' });
    for (const url of ['/product/x', '/product/y']) {
      expect(await go(url)).toBe('home');
      expect(location.path()).toBe('/home');
    }
  });

  it('gets the snapshot and the issues, once, however many guards refuse', async () => {
    const fallback = jest.fn(() => '/404');
    const canActivate = [validateUrl(product, { fallback }), validateUrl(product, { fallback })];
    const { go } = await startApp([guarded({}, { canActivate })]);
    expect(await go('/product/x?n=y')).toBe('404');
    expect(fallback).toHaveBeenCalledTimes(1);
    expect(fallback.mock.calls[0][0].params).toEqual({ id: 'x' });
    expect(fallback.mock.calls[0][1]).toEqual(product.explain('/product/x?n=y'));
  });

  it.each([
    ['its own options', guarded({ fallback: '/404', keepUrl: true }), {}],
    ["the app's defaults", guarded(), { fallback: '/404', keepUrl: true }],
    ['both', toRoute(product, { component: page() }, { keepUrl: true }), { fallback: '/404' }],
  ])('keeps the bad URL and a working Back button, by %s', async (_, route, defaults) => {
    const providers = [provideValidatedRoutes(defaults)];
    const { go, location, router, shown, travel } = await startApp([home, route], { url: '/home', providers });
    expect(await go('/product/x?a=1')).toBe('404');
    expect(location.path()).toBe('/product/x?a=1');
    expect(router.url).toBe('/404');
    await travel(-1);
    expect(shown()).toBe('home');
    expect(location.path()).toBe('/home');
  });

  it('ends in a coded error when it is refused itself, and the router goes on', async () => {
    const hop = { path: 'hop', canActivate: [() => inject(Router).parseUrl('/product/z')], children: [] };
    const errors = [];
    const features = [
      withNavigationErrorHandler(({ error }) => void errors.push(error.code)),
      withRouterConfig({ resolveNavigationPromiseOnError: true }),
    ];
    const fallback = ({ params }) => (params.id === 'x' ? '/product/y' : '/hop');
    const { go } = await startApp([hop, guarded({ fallback })], { features });
    for (const url of ['/product/x', '/product/y']) await go(url);
    expect(errors).toEqual(['E_FALLBACK_REFUSED', 'E_FALLBACK_REFUSED']);
    expect(await go('/product/1')).toBe('product');
  });

  it('does not loop when it navigates by itself to a refused URL', async () => {
    const errors = [];
    const fallback = () =>
      inject(Router)
        .navigate(['/product/y'])
        .catch((error) => errors.push(error.code));
    const { go } = await startApp([guarded({ fallback })]);
    await go('/product/x');
    expect(errors).toEqual(['E_FALLBACK_REFUSED']);
  });

  it('serves a second bad URL that arrives while it is still loading', async () => {
    const slow = gate();
    const { router, stable, shown } = await startApp([
      guarded({ fallback: '/slow' }),
      { path: 'slow', component: page('slow'), resolve: { slow: slow.resolver } },
    ]);
    slow.hold();
    for (const url of ['/product/x', '/product/y']) {
      router.navigateByUrl(url);
      await sleep();
    }
    slow.open();
    await stable();
    expect(shown()).toBe('slow');
  });
});

it('calls a fallback again that has navigated by itself, to the page that is shown', async () => {
  const fallback = jest.fn(() => void inject(Router).navigateByUrl('/404'));
  const { go } = await startApp([toRoute(typedUrl('item/:id.int'), { component: page() }, { fallback })], {
    url: '/404',
  });
  for (const url of ['/item/x', '/item/y']) expect(await go(url)).toBe('404');
  expect(fallback).toHaveBeenCalledTimes(2);
});

it('keepUrl with no fallback anywhere is an error', async () => {
  const { router } = await startApp([toRoute(product, { component: page() }, { keepUrl: true })]);
  await expect(router.navigateByUrl('/product/x')).rejects.toMatchObject({ code: 'E_INVALID_OPTION' });
});
