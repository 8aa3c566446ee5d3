import { Location } from '@angular/common';
import { provideLocationMocks } from '@angular/common/testing';
import { inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { createApplication } from '@angular/platform-browser';
import { ActivatedRoute, provideRouter, Router, UrlHandlingStrategy } from '@angular/router';
import { injectLink, injectMatch, injectRoute, provideRetainedKeys, toRoute, typedUrl } from 'url-ast-angular';
import { page, startApp } from '../fixtures/app';
import { countAlive } from '../fixtures/memory';
import { provideZoneless } from '../fixtures/versions';

const list = typedUrl('list/:id.int?page.int=1&tenant');
const other = typedUrl('other/:n.int');
const merge = (url) => url;
const createStrategy = () => ({ shouldProcessUrl: () => true, extract: (url) => url, merge });
const toLogin = { path: 'secret', canActivate: [() => inject(Router).parseUrl('/other/0')], children: [] };

describe.each([['one strategy', createStrategy]])('two apps that share %s', (_, strategyOf) => {
  const routes = [toRoute(list, { children: [] }), toRoute(other, { children: [] }), toLogin];
  const start = async (strategy, providers = [provideRetainedKeys(['tenant'])]) => {
    const { injector } = await createApplication({
      providers: [
        provideZoneless(),
        provideRouter(routes),
        provideLocationMocks(),
        { provide: UrlHandlingStrategy, useValue: strategy },
        providers,
      ],
    });
    const router = injector.get(Router);
    const go = async (url) => {
      await router.navigateByUrl(url);
      expect(injector.get(Location).path()).toBe(router.url);
      return router.url;
    };
    return { injector, router, go };
  };

  it('each keep their own keys, and their own signals', async () => {
    const strategy = strategyOf();
    const [a, b, plain] = [await start(strategy), await start(strategy), await start(strategy, [])];
    const [inA, inB] = [a, b].map(({ injector }) => injectMatch(other, { injector }));
    await a.go('/list/1?tenant=a');
    expect(await b.go('/list/1')).toBe('/list/1');
    expect(await plain.go('/secret')).toBe('/other/0');
    await b.go('/list/1?tenant=b');

    const shared = other.urlTree({ n: 5 });
    expect(await Promise.all([a.go(shared), b.go(shared), plain.go(shared)])).toEqual([
      '/other/5?tenant=a',
      '/other/5?tenant=b',
      '/other/5',
    ]);
    expect(await b.go('/secret')).toBe('/other/0?tenant=b');
    expect({ a: inA(), b: inB() }).toEqual({ a: { n: 5 }, b: { n: 0 } });
    for (const { injector } of [a, b, plain]) injector.destroy();
  });

  it('are let go in any order, and leave the strategy as it was', async () => {
    const strategy = strategyOf();
    const visit = async () => {
      const app = await start(strategy);
      injectMatch(list, { injector: app.injector });
      await app.go('/list/1?tenant=a');
      return app;
    };
    const routers = [];
    let latest = await visit();
    for (let count = 0; count < 10; count++) {
      const next = await visit();
      routers.push(new WeakRef(latest.router));
      latest.injector.destroy();
      latest = next;
    }
    expect(await countAlive(routers)).toBe(0);
    expect(await latest.go('/other/1')).toBe('/other/1?tenant=a');
    latest.injector.destroy();
    expect(strategy.merge).toBe(merge);
  });
});

describe.each([
  ['wrapped', createStrategy, (strategy) => Object.assign(strategy, { merge: strategy.merge.bind(strategy) })],
  ['replaced', createStrategy, (strategy) => Object.assign(strategy, { merge })],
])('an app whose merge is %s', (_, strategyOf, interfere) => {
  const start = async () => {
    const List = page('list', () => injectRoute(list));
    const Other = page('other', () => injectRoute(other).values());
    const strategy = strategyOf();
    const app = await startApp([toRoute(list, { component: List }), toRoute(other, { component: Other }), toLogin], {
      url: '/list/1?tenant=a',
      providers: [{ provide: UrlHandlingStrategy, useValue: strategy }, provideRetainedKeys(['tenant'])],
    });
    interfere(strategy);
    return { ...app, List, Other };
  };

  it('has signals and links that follow, and values in a new page', async () => {
    const { go, List, Other } = await start();
    const link = TestBed.runInInjectionContext(() => injectLink(list, { from: list }));
    expect(String(link({ page: 9 }))).toBe('/list/1?page=9&tenant=a');
    await go('/list/2?page=3');
    expect(List.last.values()).toEqual({ id: 2, page: 3, tenant: 'a' });
    expect(String(link({ page: 9 }))).toBe('/list/2?page=9&tenant=a');
    expect(await go('/other/7')).toBe('other');
    expect(Other.last).toEqual({ n: 7 });
  });

  it('has a store that is current in the constructor of a page', async () => {
    const Reader = page('reader', () => store());
    const strategy = strategyOf();
    const providers = [{ provide: UrlHandlingStrategy, useValue: strategy }];
    const { go } = await startApp([toRoute(other, { component: Reader })], { url: '/404', providers });
    const store = TestBed.runInInjectionContext(() => injectMatch(other));
    interfere(strategy);
    await go('/other/7');
    expect(Reader.last).toEqual({ n: 7 });
  });

  it('writes, retains keys through a redirect, drops them on purpose, and restores them on Back', async () => {
    const { go, travel, location, List } = await start();
    expect(await List.last.patch({ page: 2 })).toBe(true);
    expect(await List.last.patch({ tenant: null }, { history: 'push' })).toBe(true);
    expect(location.path()).toBe('/list/1?page=2');
    await travel(-1);
    await travel(1);
    expect(location.path()).toBe('/list/1?page=2');
    await travel(-1);
    await go('/secret');
    expect(location.path()).toBe('/other/0?tenant=a');
  });
});

it('refuses a frozen strategy', async () => {
  await startApp([], {
    url: '/404',
    providers: [{ provide: UrlHandlingStrategy, useValue: Object.freeze(createStrategy()) }],
  });
  expect(() => TestBed.runInInjectionContext(() => injectMatch(other))).toThrow('E_INVALID_OPTION');
});

it("shows a navigation's values to the first subscriber of a route, before any event tells of them", async () => {
  const seen = [];
  const List = page('list', () => {
    const { values } = injectRoute(list);
    inject(ActivatedRoute).queryParams.subscribe(() => seen.push(values()));
  });
  const { go } = await startApp([toRoute(list, { component: List })], { url: '/list/1' });
  await go('/list/2?page=2');
  expect(seen).toEqual([
    { id: 1, page: 1 },
    { id: 2, page: 2 },
  ]);
});

it('has the retained keys in the URL as a navigation starts, and as its redirect does', async () => {
  const { go, navigations } = await startApp([toLogin], {
    url: '/list/1?tenant=a',
    providers: [provideRetainedKeys(['tenant'])],
  });
  // After a navigation that is skipped, the router holds two trees for one URL.
  await go('/list/1?tenant=a');
  await go('/secret');
  expect(navigations).toEqual(['/secret?tenant=a', '/other/0?tenant=a']);
});
