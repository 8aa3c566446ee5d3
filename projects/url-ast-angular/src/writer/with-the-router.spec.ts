import { BrowserPlatformLocation, PlatformLocation } from '@angular/common';
import { effect, ErrorHandler, inject, Injectable } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  BaseRouteReuseStrategy,
  NavigationEnd,
  Router,
  RouteReuseStrategy,
  UrlHandlingStrategy,
  withRouterConfig,
} from '@angular/router';
import { fragment, injectMatch, injectRoute, isUrlWrite, toRoute, typedUrl } from 'url-ast-angular';
import { z } from 'zod';
import { gate, page, record, sleep, startApp } from '../fixtures/app';
import { lastNavigation } from '../fixtures/versions';
import { currentNavigation } from '../platform/versions/current-navigation';
import { inDevelopment } from '../../core/src/fixtures/mode';

const list = typedUrl('list/:org?page.int=1&q&tags.array&at.datetime&x.int');

async function startList(
  url = '/list/a',
  { options = {}, route = {}, providers = [], features = [], setup = undefined } = {},
) {
  const slow = gate();
  const List = page('list', () => {
    const signals = injectRoute(list, options);
    setup?.(signals);
    return signals;
  });
  const children = [{ path: 'help', outlet: 'side', component: page('help') }];
  const wiring = { runGuardsAndResolvers: 'always', resolve: { slow: slow.resolver }, children };
  const routes = [toRoute(list, { component: List, ...wiring, ...route }), ...children];
  return { ...(await startApp(routes, { url, providers, features })), ...List.last, slow, List };
}

afterEach(() => jest.useRealTimers());

describe('a debounced write and a later navigation', () => {
  const options = { debounce: { q: 30 }, reset: { page: ['q'] } };

  it.each([
    ['/list/a?q=lamp&page=2', '/list/a?q=lamp&page=2'],
    ['/list/a?page=2', '/list/a?page=2'],
    ['/list/a?q=old&page=2&x=1', '/list/a?q=la&x=1'],
    ['/list/a(side:help)?q=old', '/list/a(side:help)?q=la'],
    ['/list/a/(side:help)?q=old', '/list/a/(side:help)?q=la'],
  ])('a link to %s ends at %s', async (target, landed) => {
    const { query, go, router } = await startList('/list/a?q=old', { options });
    query.q.set('la');
    await go(target);
    expect(router.url).toBe(landed);
    expect(query.q()).toBe(list.match(landed.replace(/\/?\(.*\)/, '')).q);
  });

  it('wins over a navigation that began before it, redirects included', async () => {
    const route = { canActivate: [({ queryParams }) => !queryParams.x || inject(Router).parseUrl('/list/a?q=link')] };
    const { query, router, stable } = await startList('/list/a', { options, route });
    router.navigateByUrl('/list/a?x=1');
    query.q.set('typed');
    await stable();
    expect(router.url).toBe('/list/a?q=typed');
  });
});

describe('a write in flight', () => {
  it.each([
    ['/list/a(side:help)', '/list/a(side:help)?q=a', true],
    ['/list/a?x=1', '/list/a?x=1&q=a', true],
    ['/list/a', '/list/a', false],
  ])('that a navigation to %s cancels ends at %s', async (target, landed, result) => {
    const { patch, slow, router, stable } = await startList();
    slow.hold();
    const written = patch({ q: 'a' });
    await sleep(5);
    router.navigateByUrl(target);
    slow.open();
    await stable();
    expect({ url: router.url, result: await written }).toEqual({ url: landed, result });
  });

  it('does not shield its key from a later reset', async () => {
    const { query, slow, router, stable } = await startList('/list/a', { options: { reset: { page: ['q'] } } });
    slow.hold();
    for (const write of [() => query.page.set(2), () => query.page.set(3), () => query.q.set('a')]) {
      write();
      await sleep(5);
    }
    expect(query.page()).toBe(1);
    slow.open();
    await stable();
    expect(router.url).toBe('/list/a?q=a');
  });
});

it('keeps a page that was written after the debounced key that resets it', async () => {
  const options = { debounce: { q: 40 }, reset: { page: ['q'] } };
  const { query, router, stable } = await startList('/list/a?page=2', { options });
  query.q.set('a');
  await sleep(5);
  query.page.set(4);
  await stable();
  expect(router.url).toBe('/list/a?page=4&q=a');
});

describe('a page whose URL is hidden', () => {
  const search = typedUrl('?q');

  it('writes to the visible query under keepUrl, and Back gives the written value', async () => {
    const Missing = page('missing', () => injectRoute(search));
    const { location, go, travel, shown } = await startApp(
      [
        toRoute(typedUrl('product/:id.int'), { component: page() }, { fallback: '/missing', keepUrl: true }),
        { path: 'missing', component: Missing },
      ],
      { url: '/product/x?a=1' },
    );
    for (const q of ['first', 'oak']) expect(await Missing.last.patch({ q })).toBe(true);
    expect(location.path()).toBe('/product/x?a=1&q=oak');
    await go('/404');
    await travel(-1);
    expect({ page: shown(), bar: location.path(), q: Missing.last.query.q() }).toEqual({
      page: 'missing',
      bar: '/product/x?a=1&q=oak',
      q: 'oak',
    });
  });

  it('removes a key from both URLs under browserUrl', async () => {
    const { go, patch, location, router } = await startList();
    await go('/list/a?q=old', { browserUrl: '/pretty?q=old&utm=1' });
    await patch({ q: null, page: 2 });
    expect({ bar: location.path(), router: router.url }).toEqual({
      bar: '/pretty?utm=1&page=2',
      router: '/list/a?page=2',
    });
  });

  it('leaves the bar alone under skipLocationChange', async () => {
    const { go, location, List } = await startList('/404');
    await go('/list/a', { skipLocationChange: true });
    for (const page of [2, 3]) expect(await List.last.patch({ page }, { history: 'push' })).toBe(true);
    expect(location.path()).toBe('/404');
  });
});

describe('an effect that corrects a value', () => {
  it.each([
    ['a guard refuses', { canActivate: [({ queryParams }) => queryParams.page !== '10'] }],
    ['a resolver throws', { resolve: { n: ({ queryParams }) => (queryParams.page === '10' ? JSON.parse('{') : 1) } }],
    [
      'a guard sends it back',
      { canActivate: [({ queryParams }) => queryParams.page !== '10' || inject(Router).parseUrl('/list/a?page=99')] },
    ],
  ])('stops after a few attempts while %s', async (_, route) => {
    const setup = ({ query }) => effect(() => query.page() > 10 && query.page.set(10));
    const providers = [{ provide: ErrorHandler, useValue: { handleError: jest.fn() } }];
    const { go, navigations, query } = await startList('/list/a', { route, setup, providers });
    await go('/list/a?page=99');
    await sleep(100);
    expect(navigations.filter((url) => url.endsWith('=10'))).toHaveLength(3);
    expect(query.page()).toBe(99);
  });
});

it('stops two effects that correct one value in different ways, while a guard refuses both', async () => {
  const route = { canActivate: [({ queryParams }) => !['5', '10'].includes(queryParams.page)] };
  const setup = ({ query }) => [10, 5].map((most) => effect(() => query.page() > most && query.page.set(most)));
  const { go, navigations } = await startList('/list/a', { route, setup });
  await go('/list/a?page=99');
  await sleep(100);
  expect(navigations.length).toBeLessThanOrEqual(7);
});

describe('patch', () => {
  it('takes the current values spread, and refuses a changed path value', async () => {
    const { patch, values, router } = await startList('/list/a?q=x');
    expect(await patch({ ...values(), page: 2 })).toBe(true);
    expect(router.url).toBe('/list/a?q=x&page=2');
    expect(() => patch({ ...values(), org: 'b' })).toThrow(/E_UNKNOWN_NAME.*"org"/);
  });

  it('refuses to take the URL over its limit, with other pending writes too', async () => {
    const { patch, query, stable, router } = await startList();
    query.q.set('x'.repeat(200_000));
    expect(() => patch({ page: 2, tags: ['é'.repeat(20_000)] })).toThrow(
      new RegExp(`E_UNWRITABLE.*"tags".*${inDevelopment('too long')}`),
    );
    await stable();
    expect(list.match(router.url)).toMatchObject({ page: 1, tags: undefined, q: expect.any(String) });
  });

  it('resolves to true where the route is never reused', async () => {
    class NeverReuse extends BaseRouteReuseStrategy {
      override shouldReuseRoute = () => false;
    }
    const { patch, List } = await startList('/list/a', {
      providers: [{ provide: RouteReuseStrategy, useClass: NeverReuse }],
    });
    expect(await patch({ page: 2 })).toBe(true);
    expect({ built: List.built, page: List.last.query.page() }).toEqual({ built: 2, page: 2 });
  });

  it('resolves to false before and after the app is destroyed', async () => {
    await startList();
    const { patch } = TestBed.runInInjectionContext(() => injectRoute(typedUrl('?q'), { debounce: 60_000 }));
    const pending = patch({ q: 'a' });
    TestBed.resetTestingModule();
    expect({ before: await pending, after: await patch({ q: 'b' }) }).toEqual({ before: false, after: false });
  });
});

describe('a value that is changed in place', () => {
  it('reaches the view, through update and through set', async () => {
    let seen;
    const setup = ({ query }) => (seen = { tags: record(query.tags), at: record(query.at) });
    const { query, stable, router } = await startList('/list/a?tags=a&at=2026-01-01T00:00Z', { setup });
    query.tags.update((tags) => {
      tags.push('b');
      return [...tags];
    });
    const date = query.at();
    date.setUTCFullYear(2027);
    query.at.set(date);
    await stable();
    expect(seen.tags).toEqual([['a'], ['a', 'b']]);
    expect(seen.at).toHaveLength(2);
    expect(router.url).toBe('/list/a?tags=a,b&at=2027-01-01T00:00:00.000Z');
  });
});

it('does work in proportion to the number of updates in a tick', async () => {
  const parse = jest.fn(Number);
  const counter = typedUrl('?n=0&page.int=1', { n: { parse, format: String } });
  const { stable, router } = await startList('/list/a?page=2&n=1');
  const { query } = TestBed.runInInjectionContext(() => injectRoute(counter, { reset: { page: ['n'] } }));
  const readsFor = async (count) => {
    parse.mockClear();
    for (let step = 0; step < count; step++) query.n.update((n) => n + 1);
    await stable();
    return parse.mock.calls.length;
  };
  const [few, many] = [await readsFor(200), await readsFor(2_000)];
  expect(many / few).toBeLessThan(11);
  expect(router.url).toBe('/list/a?n=2201');
});

it('boots with an ErrorHandler that depends on a writable signal', async () => {
  @Injectable({ providedIn: 'root' })
  class Whereabouts {
    readonly fragment = fragment();
  }
  @Injectable()
  class Reporter extends ErrorHandler {
    readonly whereabouts = inject(Whereabouts);
  }
  await startList('/list/a#top', { providers: [{ provide: ErrorHandler, useClass: Reporter }] });
  expect(TestBed.inject(ErrorHandler).whereabouts.fragment()).toBe('top');
});

describe('the navigation of a write', () => {
  it('is told apart from all others, its own redirect included', async () => {
    const route = { canActivate: [({ queryParams }) => !queryParams.x || inject(Router).parseUrl('/404')] };
    const { router, patch, go } = await startList('/list/a', { route });
    const seen = {};
    router.events.subscribe((event) => {
      if (event instanceof NavigationEnd) seen[event.url] = isUrlWrite(currentNavigation(router));
    });
    await patch({ page: 2 });
    await go('/list/a?page=3');
    await patch({ x: 1 });
    expect(seen).toEqual({ '/list/a?page=2': true, '/list/a?page=3': false, '/404': false });
    expect(isUrlWrite(null)).toBe(false);
  });

  it("carries the app's history.state, and none of the router's", async () => {
    const { router, patch, location } = await startList();
    location.replaceState('/list/a', '', { from: 'mail', navigationId: 9, ɵrouterPageId: 4, ɵrouterUrl: '/old' });
    await patch({ page: 2 });
    expect(lastNavigation(router).extras.state).toEqual({ from: 'mail' });
  });

  it('knows every key that the router puts in history.state', async () => {
    const features = [withRouterConfig({ canceledNavigationResolution: 'computed' })];
    const { router, go, patch } = await startList('/list/a', { features });
    await go('/list/a?page=3', { browserUrl: '/shown' });
    await patch({ page: 2 });
    expect(Object.keys(lastNavigation(router).extras.state ?? {}).filter((key) => !key.startsWith('urlAst'))).toEqual(
      [],
    );
  });
});

describe("the browser's rate limit", () => {
  it.each([
    ['does not apply under TestBed', [], 200, 200],
    [
      'applies with the real PlatformLocation',
      [{ provide: PlatformLocation, useClass: BrowserPlatformLocation }],
      30,
      40,
    ],
  ])('%s', async (_, providers, fewest, most) => {
    const { query, navigations, router } = await startList('/list/a', { providers });
    jest.useFakeTimers();
    for (let x = 1; x <= 200; x++) {
      query.x.set(x);
      await jest.advanceTimersByTimeAsync(16);
    }
    await jest.advanceTimersByTimeAsync(200);
    expect(navigations.length).toBeGreaterThanOrEqual(fewest);
    expect(navigations.length).toBeLessThanOrEqual(most);
    expect(router.url).toBe('/list/a?x=200');
  });
});

describe('signals while a lazy component loads', () => {
  const user = typedUrl('user/:id.int');
  const posts = user.child('posts');

  it.each([
    ['by default', [], {}],
    ['with eager URL updates', [withRouterConfig({ urlUpdateStrategy: 'eager' })], {}],
    ['under skipLocationChange', [], { skipLocationChange: true }],
  ])("stay as they were, and are current in the child's constructor, %s", async (_, features, extras) => {
    const slow = gate();
    const User = page('user', () => ({ id: injectRoute(user).params.id, posts: injectMatch(posts) }));
    const Posts = page('posts', () => ({ parent: User.last.id(), match: User.last.posts()?.id }));
    const children = [toRoute(posts, { loadComponent: async () => (await slow.resolver()) ?? Posts })];
    const { router } = await startApp([toRoute(user, { component: User, children })], { url: '/user/1', features });
    slow.hold();
    const navigated = router.navigateByUrl('/user/2/posts', extras);
    await sleep(5);
    expect({ id: User.last.id(), posts: User.last.posts() }).toEqual({ id: 1, posts: null });
    slow.open();
    await navigated;
    expect(Posts.last).toEqual({ parent: 2, match: 2 });
  });
});

it("leaves an app's own UrlHandlingStrategy at work, and as it was once the app is destroyed", async () => {
  const merge = jest.fn((url) => url);
  const strategy = { shouldProcessUrl: () => true, extract: (url) => url, merge };
  const { patch } = await startList('/list/a', { providers: [{ provide: UrlHandlingStrategy, useValue: strategy }] });
  merge.mockClear();
  expect(await patch({ page: 2 })).toBe(true);
  expect(merge.mock.contexts).toContain(strategy);
  TestBed.resetTestingModule();
  expect(strategy.merge).toBe(merge);
});

it('takes values() spread with a path value from a one-way schema', async () => {
  const url = typedUrl('u/:id?page.int=1', { id: z.string().transform((text) => ({ text })) });
  await startApp([toRoute(url, { component: page('u') })], { url: '/u/a' });
  const route = TestBed.runInInjectionContext(() => injectRoute(url));
  expect(await route.patch({ ...route.values(), page: 2 })).toBe(true);
});

it('clears a key that only the visible URL has', async () => {
  const url = typedUrl('nf?q');
  const app = await startApp(
    [
      toRoute(url, { component: page('nf') }),
      toRoute(typedUrl('p/:id.int'), { component: page('p') }, { fallback: '/nf', keepUrl: true }),
    ],
    { url: '/p/x?q=old' },
  );
  await TestBed.runInInjectionContext(() => injectRoute(url)).patch({ q: null });
  expect(app.location.path()).toBe('/p/x');
});
