import { inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { ActivatedRoute, Router, withRouterConfig } from '@angular/router';
import {
  injectLink,
  injectRoute,
  provideRetainedKeys,
  provideTypedUrls,
  toRedirect,
  toRoute,
  typedUrl,
} from 'url-ast-angular';
import { gate, page, sleep, startApp } from '../fixtures/app';

const product = typedUrl('product/:id.int');
const scoped = typedUrl('product/:id.int?tenant=main');
const inApp = (create) => TestBed.runInInjectionContext(create);

async function start(url, { features = [], providers = [] } = {}) {
  const seen = {};
  const slow = gate();
  const Product = page('product', () => {
    seen.constructor = inject(ActivatedRoute).snapshot.queryParamMap.get('tenant');
  });
  const guard = (route, state) => Object.assign(seen, { guard: route.queryParams.tenant, url: state.url }) && true;
  const guarded = (path, canActivate) => ({ path, canActivate: [canActivate], children: [] });
  const routes = [
    toRoute(product, { component: Product, canActivate: [guard] }, { fallback: '/product/1' }),
    { path: 'absolute', redirectTo: '/product/1' },
    { path: 'relative', redirectTo: 'product/1' },
    { path: 'sets', redirectTo: '/product/1?tenant=own' },
    toRedirect(typedUrl('typed/:id.int'), product),
    guarded('guarded', () => inject(Router).parseUrl('/absolute')),
    guarded('navigates', () => inject(Router).navigate(['/product', 1]) && false),
    guarded('throws', () => JSON.parse('{')),
    { path: 'slow', resolve: { slow: slow.resolver }, children: [] },
  ];
  const app = await startApp(routes, { url, features, providers: [provideRetainedKeys(['tenant']), providers] });
  return { ...app, seen, slow };
}

const WAYS = ['/product/1', '/absolute', '/relative', '/typed/1', '/guarded', '/navigates', '/product/x'];

describe.each(['deferred', 'eager'])('with %s URL updates, a retained key', (urlUpdateStrategy) => {
  const features = [withRouterConfig({ urlUpdateStrategy })];
  const everywhere = (tenant) => ({
    guard: tenant,
    constructor: tenant,
    url: `/product/1?tenant=${tenant}`,
    bar: `/product/1?tenant=${tenant}`,
  });

  it.each(WAYS)('survives a navigation to %s', async (target) => {
    const { go, seen, location } = await start('/404?tenant=a&other=1', { features });
    await go(target);
    expect({ ...seen, bar: location.path() }).toEqual(everywhere('a'));
  });

  it.each(WAYS)('survives a first load of %s', async (target) => {
    const { router, location, stable, seen } = await start('', { features });
    location.replaceState(`${target}?tenant=a`);
    router.initialNavigation();
    await stable();
    expect({ ...seen, bar: location.path() }).toEqual(everywhere('a'));
  });

  it.each(WAYS)('takes the value that a link to %s sets', async (target) => {
    const { go, seen, location } = await start('/404?tenant=a', { features });
    await go(`${target}?tenant=b`);
    // A guard's `navigate` is a new navigation, which starts from the page that is shown.
    expect({ ...seen, bar: location.path() }).toEqual(everywhere(target === '/navigates' ? 'a' : 'b'));
  });
});

describe('a retained key', () => {
  it('needs no second navigation, and yields to a redirectTo that sets it', async () => {
    const { go, navigations, router } = await start('/404?tenant=a&tenant=b');
    await go('/absolute');
    expect({ navigations, url: router.url }).toEqual({
      navigations: ['/absolute?tenant=a&tenant=b'],
      url: '/product/1?tenant=a&tenant=b',
    });
    await go('/sets');
    expect(router.url).toBe('/product/1?tenant=own');
  });

  it('is kept, and can be dropped, where the URL was pasted from HTML', async () => {
    const { go, router } = await start('/404?x=1&amp;tenant=a');
    expect(String(inApp(() => injectLink(product))({ id: 2 }))).toBe('/product/2?tenant=a');
    await go('/product/1');
    expect(router.url).toBe('/product/1?tenant=a');
    await go('/404?amp;tenant=b');
    await inApp(() => injectRoute(typedUrl('?tenant'))).patch({ tenant: null });
    expect(router.url).toBe('/404');
  });

  it('is not dropped by navigate with null', async () => {
    const { router } = await start('/404?tenant=a');
    await router.navigate(['/product', 2], { queryParams: { tenant: null }, queryParamsHandling: 'merge' });
    expect(router.url).toBe('/product/2?tenant=a');
  });

  it("is in a link's href, declared or not", async () => {
    await start('/404?tenant=a&other=1');
    for (const url of [product, scoped])
      expect(String(inApp(() => injectLink(url))({ id: 2 }))).toBe('/product/2?tenant=a');
  });

  it.each([null, undefined, 'main'])('is dropped by a link or a write that gives it %s', async (tenant) => {
    const { router, go } = await start('/404?tenant=a');
    await router.navigateByUrl(inApp(() => injectLink(scoped))({ id: 2, tenant }));
    expect(router.url).toBe('/product/2');
    await go('/404?tenant=a');
    expect(await inApp(() => injectRoute(typedUrl('?tenant=main'))).patch({ tenant })).toBe(true);
    await go('/product/3');
    expect(router.url).toBe('/product/3');
  });

  it.each(['absolute', 'guarded'])('stays dropped through /%s', async (path) => {
    const { router } = await start('/404?tenant=a');
    await inApp(() => injectLink(typedUrl(`${path}?tenant`))).navigate({ tenant: null });
    expect(router.url).toBe('/product/1');
  });

  it('is as the entry held it after Back and Forward', async () => {
    const { go, travel, router, location } = await start('/product/1');
    await go('/product/2?tenant=a');
    await travel(-1);
    expect({ url: router.url, bar: location.path() }).toEqual({ url: '/product/1', bar: '/product/1' });
    await travel(1);
    expect(router.url).toBe('/product/2?tenant=a');
  });

  it('does not leak from a navigation that failed or was abandoned', async () => {
    const { router, location, slow, go } = await start('/product/1');
    await expect(router.navigateByUrl('/throws?tenant=b')).rejects.toThrow();
    expect(location.path()).toBe('/product/1');
    slow.hold();
    router.navigateByUrl('/slow?tenant=b');
    await sleep(5);
    await go('/product/2');
    expect(router.url).toBe('/product/2');
  });

  it('works beside provideTypedUrls, and a second list of keys', async () => {
    const providers = [provideTypedUrls(), provideRetainedKeys(['currency'])];
    const { go, router } = await start('//404/?tenant=50%&currency=eur', { providers });
    await go('/absolute');
    expect(router.url).toBe('/product/1?tenant=50%25&currency=eur');
  });
});
