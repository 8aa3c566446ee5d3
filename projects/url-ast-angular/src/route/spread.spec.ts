import { inject, Injectable, InjectionToken } from '@angular/core';
import { ActivatedRoute } from '@angular/router';
import { createValidatedRoutes, injectRoute, toRoute, typedUrl } from 'url-ast-angular';
import { inDevelopment } from '../../core/src/fixtures/mode';
import { expectPages, failureOf, page, startApp } from '../fixtures/app';

const product = typedUrl('product/:id.int?n.int');
const review = product.child('reviews/:r.int');

describe.each(['product/:id.int?n.int', 'product/:~id.int?n.int', '[kind]t/:id.int?n.int'])(
  'a route on %s that the app has spread',
  (template) => {
    const url = typedUrl(template);
    const auth = () => true;
    const isTwoLevels = template.includes('~');
    const INVALID = { code: 'E_INVALID_ROUTE' };

    it.each([
      ['canActivate replaced', () => ({ canActivate: [auth] })],
      ['canActivate emptied', () => ({ canActivate: undefined })],
      ['a guard put first', ({ canActivate = [] }) => ({ canActivate: [auth, ...canActivate] })],
      ['canMatch replaced', () => ({ canMatch: [auth] })],
      ['its policy replaced', () => ({ runGuardsAndResolvers: 'pathParamsChange' })],
    ])('still sends every bad value to the fallback, with %s', async (_, change) => {
      const Page = page('product', () => injectRoute(url).params.id());
      const route = toRoute(url, { component: Page }, { fallback: '/404' });
      const { go } = await startApp([{ ...route, ...change(route) }]);
      await expectPages(go, { '/product/abc': '404', '/product/1': 'product', '/product/1?n=x': '404' });
      expect({ built: Page.built, id: Page.last }).toEqual({ built: 1, id: 1 });
    });

    it.each([
      ['first', (deny) => [{}, (ours) => [deny, ...ours]]],
      ['last', (deny) => [{}, (ours) => [...ours, deny]]],
      ['in a list that is turned round', (deny) => [{ canMatch: [deny] }, (ours) => [...ours].reverse()]],
    ])('never opens past a canMatch guard that stands %s, also after a refused URL', async (_, layoutOf) => {
      const [given, rearrange] = layoutOf(() => false);
      const loadChildren = jest.fn(async () => []);
      const route = toRoute(url, { component: page('product'), loadChildren, ...given }, { fallback: '/404' });
      const { go } = await startApp([{ ...route, canMatch: rearrange(route.canMatch) }]);
      for (const id of ['1', 'x', '2', 'y', '3']) expect(await go(`/product/${id}`)).toBe('wildcard');
      expect(loadChildren).not.toHaveBeenCalled();
    });

    it('gives a new canDeactivate guard the component and obeys it, or fails where it cannot', async () => {
      const Page = page('product');
      const unsaved = jest.fn(() => false);
      const route = { ...toRoute(url, { component: Page }), canDeactivate: [unsaved] };
      const { go, router } = await startApp([route]);
      if (isTwoLevels) return expect(await failureOf(router, '/product/1')).toMatchObject(INVALID);
      await go('/product/1');
      await expectPages(go, { '/product/2': 'product', '/404': 'product' });
      expect(unsaved.mock.calls.map(([component]) => component instanceof Page)).toEqual([true, true]);
    });

    it('puts the typed values in its data beside a new resolver, or fails where that has replaced them', async () => {
      const Page = page('product', () => inject(ActivatedRoute));
      const route = { ...toRoute(url, { component: Page }, { inputs: true }), resolve: { user: () => 'me' } };
      const { go, router } = await startApp([route]);
      if (!isTwoLevels) return expect(await failureOf(router, '/product/1')).toMatchObject(INVALID);
      await go('/product/1');
      await go('/product/1?n=5');
      expect(Page.last.snapshot.data).toMatchObject({ id: 1, n: 5, user: 'me' });
    });

    it('obeys the new guard', async () => {
      const route = toRoute(url, { component: page('product') }, { fallback: '/404' });
      const { go } = await startApp([{ ...route, canActivate: [() => false] }], { url: '/other' });
      expect(await go('/product/1')).toBe('wildcard');
    });
  },
);

describe('a spread route', () => {
  it('spares a new guard the bad value', async () => {
    const auth = jest.fn(() => true);
    const route = toRoute(product, { component: page('product') }, { fallback: '/404' });
    const { go } = await startApp([{ ...route, canActivate: [auth] }]);
    await expectPages(go, { '/product/abc': '404', '/product/1': 'product' });
    expect(auth).toHaveBeenCalledTimes(1);
  });

  it("still checks its parent's value", async () => {
    const child = { ...toRoute(review, { component: page('review') }), canActivate: [() => true] };
    const { go } = await startApp([{ path: 'product/:id', children: [child] }]);
    await expectPages(go, { '/product/abc/reviews/2': 'wildcard', '/product/1/reviews/2': 'review' });
  });

  it('goes on working once something has frozen the copy that the router has', async () => {
    const route = toRoute(product, { component: page('product'), canDeactivate: [() => true] }, { fallback: '/404' });
    const { go, router } = await startApp([{ ...route, canActivate: [() => true] }], { url: '/product/1' });
    Object.freeze(router.config[0]);
    await expectPages(go, { '/product/2': 'product', '/product/x': '404' });
  });

  it('leaves to a later route what none of its children takes', async () => {
    const children = [{ path: 'about', component: page('about') }];
    const lang = toRoute(typedUrl(':lang.enum[en,de]'), { children }, { fallback: '/404' });
    const { go } = await startApp([
      { path: '404', component: page('404') },
      { ...lang, canActivate: [() => true] },
      { path: 'auth/login', component: page('login') },
    ]);
    await expectPages(go, { '/auth/login': 'login', '/fr/about': '404', '/de/about': 'about' });
  });

  it('leaves that to a later route beside a bad query too, which a child that is shown does not escape', async () => {
    const route = toRoute(product, { children: [{ path: 'specs', component: page('specs') }] }, { fallback: '/404' });
    const later = { path: 'product/:id/edit', component: page('edit') };
    const { go } = await startApp([{ ...route, canActivate: [() => true] }, later]);
    await expectPages(go, {
      '/product/1/edit?n=x': 'edit',
      '/product/1/specs?n=x': '404',
      '/product/1/specs': 'specs',
      '/product/1/specs?n=y': '404',
    });
  });

  it('is a plain route once its only check is replaced, on which reading the template names that cause', async () => {
    const Page = page('product', () => injectRoute(product).params.id());
    const { router } = await startApp([{ ...toRoute(product, { component: Page }), canMatch: [() => true] }]);
    expect(await failureOf(router, '/product/1')).toMatchObject({
      code: 'E_WRONG_ROUTE',
      message: expect.stringContaining(inDevelopment('no canMatch spread over')),
    });
  });

  it('checks the query below a plain prefix', async () => {
    const route = {
      ...toRoute(product, { component: page('product') }, { fallback: '/404' }),
      canActivate: [() => true],
    };
    const { go } = await startApp([{ path: 'shop', component: page(''), children: [route] }]);
    await expectPages(go, { '/shop/product/1': 'product', '/shop/product/1?n=x': '404' });
  });

  it('fails where a new policy would leave its inputs stale', async () => {
    const route = toRoute(product, { component: page() }, { inputs: true });
    const { router } = await startApp([{ ...route, runGuardsAndResolvers: 'paramsChange' }]);
    expect(await failureOf(router, '/product/1')).toMatchObject({ code: 'E_INVALID_ROUTE' });
  });

  it('takes children that were added', async () => {
    const children = [{ path: 'edit', component: page('edit') }];
    const { go } = await startApp([{ ...toRoute(product, {}, { fallback: '/404' }), children }]);
    await expectPages(go, { '/product/1/edit': 'edit', '/product/x/edit': '404' });
  });
});

describe.each([
  ['a bare matcher', (route) => ({ matcher: review, ...route })],
  ['toRoute', (route) => toRoute(review, route, { fallback: '/404', inputs: true })],
  ['createValidatedRoutes', (route) => createValidatedRoutes([toRoute(review, route)])[0]],
])('resetConfig with the config that the router has, on %s', (_, routeOf) => {
  it("leaves the route as it was, and the app's own object untouched", async () => {
    const guard = jest.fn(() => true);
    const guards = { canMatch: [guard], canActivate: [guard], canDeactivate: [guard] };
    const given = routeOf({ component: page('review'), ...guards });
    const copyOfGiven = { ...given };
    const { go, router } = await startApp([{ path: 'product/:id', children: [given] }], {
      url: '/product/1/reviews/1',
    });
    const first = { ...router.config[0].children[0] };
    for (const r of [2, 3, 4]) {
      router.resetConfig(router.config);
      guard.mockClear();
      expect(await go(`/product/1/reviews/${r}`)).toBe('review');
      expect(guard).toHaveBeenCalledTimes(3);
    }
    expect(router.config[0].children[0]).toEqual(first);
    expect(given).toEqual(copyOfGiven);
  });
});

describe.each(['canMatch', 'canActivate', 'canDeactivate'])('a %s guard with no provider', (kind) => {
  @Injectable()
  class Unprovided {
    canMatch = () => true;
    canActivate = () => true;
    canDeactivate = () => true;
  }

  it.each([Unprovided, new InjectionToken('Unprovided')])("fails with the injector's error %#", async (guard) => {
    const { router } = await startApp([toRoute(product, { component: page(), [kind]: [guard] }, { fallback: '/404' })]);
    const visit = router.navigateByUrl('/product/1').then(() => router.navigateByUrl('/404'));
    await expect(visit).rejects.toThrow(/NG0201|No provider.*Unprovided/);
  });
});

it("changes nothing in the router's copy of a route", async () => {
  const children = [
    toRoute(review, { component: page('review') }),
    { matcher: product.child('bare'), component: page('bare') },
  ];
  const { go, router } = await startApp([
    toRoute(product, { children, canMatch: [() => true] }, { fallback: '/404', inputs: true }),
  ]);
  for (const route of [router.config[0], ...router.config[0].children]) Object.freeze(route);
  await expectPages(go, { '/product/1/reviews/2': 'review', '/product/x/bare': '404', '/product/1/bare': 'bare' });
});

it('fails, and claims no later route, where a spread has replaced both lists of guards', async () => {
  const lang = toRoute(
    typedUrl(':lang.enum[en,de]'),
    { children: [{ path: 'help', children: [] }] },
    { fallback: '/404' },
  );
  const guards = [() => true];
  const routes = [
    { path: '404', children: [] },
    { ...lang, canActivate: guards, canActivateChild: guards },
  ];
  const { router } = await startApp(routes, { url: '/de/help' });
  await expect(router.navigateByUrl('/a/b')).rejects.toThrow('E_INVALID_ROUTE');
});
