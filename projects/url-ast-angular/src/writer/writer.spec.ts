import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  effect,
  ErrorHandler,
  inject,
  model,
  PLATFORM_ID,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormsModule } from '@angular/forms';
import { BaseRouteReuseStrategy, NavigationEnd, Router, RouteReuseStrategy } from '@angular/router';
import { fragment, injectRoute, toRoute, typedUrl } from 'url-ast-angular';
import { gate, page, sleep, startApp } from '../fixtures/app';
import { lastNavigation } from '../fixtures/versions';

const shop = typedUrl('shop/:category?page.int=1&sort.enum[name,price]=name&tags.array&q&label=new#section');
const search = typedUrl('?q');
const atRoot = (create) => TestBed.runInInjectionContext(create);

async function startShop(url = '/shop/a', { options = {}, route = {}, providers = [] } = {}) {
  const slow = gate();
  const Shop = page('shop', () => injectRoute(shop, options));
  const Other = page('other', () => injectRoute(search).query.q());
  const wiring = { runGuardsAndResolvers: 'always', resolve: { slow: slow.resolver } };
  const routes = [
    toRoute(shop, { component: Shop, ...wiring, ...route }),
    { path: 'other', component: Other, ...wiring },
  ];
  return { ...(await startApp(routes, { url, providers })), ...Shop.last, slow, Shop, Other };
}

describe('a write', () => {
  it('is readable at once, while values holds what the URL holds', async () => {
    const { query, values, stable, router } = await startShop();
    query.page.update((n) => n + 1);
    query.page.update((n) => n + 1);
    expect(query.page()).toBe(3);
    expect(query.page.asReadonly()()).toBe(3);
    expect(values().page).toBe(1);
    expect(router.url).toBe('/shop/a');
    await stable();
    expect(query.page()).toBe(3);
    expect(values().page).toBe(3);
    expect(router.url).toBe('/shop/a?page=3');
  });

  it('shares one navigation with the rest of its tick, and makes none if it changes nothing', async () => {
    const { query, patch, stable, navigations } = await startShop();
    query.page.set(2);
    atRoot(() => injectRoute(search)).query.q.set('a&b');
    atRoot(fragment).set('top');
    expect(query.q()).toBe('a&b');
    await stable();
    query.page.set(5);
    expect(await patch({ page: 2, sort: 'name' })).toBe(true);
    expect(navigations).toEqual(['/shop/a?page=2&q=a%26b#top']);
  });

  it('replaces history, unless one of its batch pushes', async () => {
    const { query, patch, stable, travel, location, Shop } = await startShop();
    query.page.set(2);
    await stable();
    patch({ page: 3 }, { history: 'push' });
    query.page.set(4);
    await stable();
    injectRoute(shop, { history: 'push', injector: Shop.injector }).query.page.set(5);
    await stable();
    const visited = [];
    for (const steps of [-1, -1, 1]) {
      await travel(steps);
      visited.push({ path: location.path(), page: query.page() });
    }
    expect(visited).toEqual([4, 2, 4].map((page) => ({ path: `/shop/a?page=${page}`, page })));
  });

  it('removes a default, undefined, null, and empty text with no default', async () => {
    const { patch, router } = await startShop('/shop/a?page=2&sort=price&tags=a&q=b#s');
    await patch({ page: 1, sort: undefined, tags: null, q: '', section: '', label: '' });
    expect(router.url).toBe('/shop/a?label=');
  });

  it('keeps the rest of the URL and history.state, and does not scroll', async () => {
    const children = [
      { path: 'x', component: page() },
      { path: 'y', outlet: 'side', component: page() },
    ];
    const { patch, go, router, location } = await startShop('/shop/a', { route: { children } });
    await go('/shop/a;m=1/(x//side:y)?utm=1&utm=2#s', { state: { from: 'mail' } });
    await patch({ tags: ['a,b', 'c'] });
    expect(router.url).toBe('/shop/a;m=1/(x//side:y)?utm=1&utm=2&tags=a%252Cb,c#s');
    expect(location.getState()).toMatchObject({ from: 'mail' });
    expect(lastNavigation(router).extras.scroll).toBe('manual');
  });

  it('is debounced in the URL, per key', async () => {
    const { query, navigations } = await startShop('/shop/a', { options: { debounce: { q: 300, label: 300 } } });
    jest.useFakeTimers();
    query.q.set('l');
    query.page.set(2);
    await jest.advanceTimersByTimeAsync(200);
    query.q.set('la');
    query.label.set('x');
    await jest.advanceTimersByTimeAsync(299);
    expect(query.q()).toBe('la');
    expect(navigations).toEqual(['/shop/a?page=2']);
    await jest.advanceTimersByTimeAsync(50);
    jest.useRealTimers();
    expect(navigations).toEqual(['/shop/a?page=2', '/shop/a?page=2&q=la&label=x']);
  });

  it.each([
    ['a new value', ({ query }) => query.q.set('b'), ['/shop/a?q=b']],
    ['the same value', ({ query }) => query.q.set('a'), []],
    ['a value taken back', ({ query }) => ['b', 'a'].forEach(query.q.set), []],
    ['another key', ({ query }) => query.sort.set('price'), ['/shop/a?page=3&q=a&sort=price']],
    ['a patch of both', ({ patch }) => patch({ page: 3, q: 'b' }), ['/shop/a?page=3&q=b']],
    [
      'both in one tick',
      ({ query }) => {
        query.q.set('b');
        query.page.set(4);
      },
      ['/shop/a?page=4&q=a', '/shop/a?page=4&q=b'],
    ],
  ])('resets the page only when it changes q and leaves the page alone: %s', async (_, write, expected) => {
    const app = await startShop('/shop/a?page=3&q=a', { options: { reset: { page: ['q'] }, debounce: { q: 20 } } });
    write(app);
    await app.stable();
    expect(app.navigations).toEqual(expected);
  });

  it('waits for a navigation on its page', async () => {
    const { query, router, slow, stable } = await startShop();
    slow.hold();
    const navigated = router.navigateByUrl('/shop/a?sort=price');
    query.page.set(2);
    await sleep(10);
    slow.open();
    await stable();
    expect(await navigated).toBe(true);
    expect(router.url).toBe('/shop/a?sort=price&page=2');
  });

  it.each(['/other', '/shop/b'])('neither cancels a navigation to %s nor lands there', async (target) => {
    const { patch, query, router, stable, Other } = await startShop();
    const written = patch({ q: 'leak' });
    atRoot(() => injectRoute(search)).query.q.set('leak');
    const navigated = router.navigateByUrl(target);
    await stable();
    expect(await navigated).toBe(true);
    expect(await written).toBe(false);
    expect(router.url).toBe(target);
    expect(query.q()).toBeUndefined();
    expect(Other.last).toBeUndefined();
  });

  it('waits for the first navigation', async () => {
    const { router, location, slow, stable } = await startShop('');
    location.go('/shop/a?page=2');
    atRoot(() => injectRoute(search)).query.q.set('early');
    await stable();
    slow.hold();
    router.initialNavigation();
    await sleep(10);
    slow.open();
    await stable();
    expect(router.url).toBe('/shop/a?page=2&q=early');
  });

  it('lands when made in a constructor, but not when made on destroy', async () => {
    const component = page('shop', () => {
      const { query } = injectRoute(shop);
      query.page.set(2);
      inject(DestroyRef).onDestroy(() => query.q.set('late'));
    });
    const { router, go } = await startShop('/shop/a', { route: { component } });
    expect(router.url).toBe('/shop/a?page=2');
    await go('/other');
    expect(router.url).toBe('/other');
  });

  it('is dropped when its component was put aside for reuse', async () => {
    class KeepAll extends BaseRouteReuseStrategy {
      shouldDetach = () => true;
    }
    const providers = [{ provide: RouteReuseStrategy, useClass: KeepAll }];
    const { go, patch, router } = await startShop('/shop/a', { providers });
    await go('/other');
    expect(await patch({ q: 'leak' })).toBe(false);
    expect(router.url).toBe('/other');
  });

  it.each([0, 50])('is dropped by Back, with a debounce of %d', async (debounce) => {
    const { query, go, travel, location } = await startShop('/shop/a?page=2', { options: { debounce } });
    await go('/shop/a?page=3');
    query.q.set('x');
    await travel(-1);
    expect(location.path()).toBe('/shop/a?page=2');
    expect(query.q()).toBeUndefined();
  });

  it('is not lost behind an earlier one that is still navigating', async () => {
    const { query, slow, stable, navigations } = await startShop();
    slow.hold();
    query.page.set(2);
    query.q.set('a');
    await sleep(10);
    query.page.update((n) => n + 1);
    query.sort.set('price');
    await sleep(10);
    slow.open();
    await stable();
    expect(navigations).toEqual(['/shop/a?page=2&q=a', '/shop/a?page=3&q=a&sort=price']);
  });

  it('gives way to the URL when a guard refuses or a resolver fails', async () => {
    const handleError = jest.fn();
    const route = {
      canActivate: [({ queryParams }) => queryParams.page !== '13'],
      resolve: { data: ({ queryParams }) => (queryParams.page === '14' ? Promise.reject(new Error('down')) : 1) },
    };
    const { query, patch } = await startShop('/shop/a?page=2', {
      route,
      providers: [{ provide: ErrorHandler, useValue: { handleError } }],
    });
    for (const refused of [13, 14]) {
      expect(await patch({ page: refused })).toBe(false);
      expect(query.page()).toBe(2);
    }
    expect(handleError.mock.calls).toEqual([[new Error('down')]]);
  });

  it('throws at once over a value that cannot be written, and changes nothing', async () => {
    const { query, patch, stable, navigations } = await startShop();
    expect(() => query.page.set(1.5)).toThrow(/E_UNWRITABLE.*"page"/);
    expect(() => query.q.set('x'.repeat(262_145))).toThrow(/E_UNWRITABLE.*"q"/);
    expect(() => patch({ q: 'a', sort: 'size' })).toThrow(/E_UNWRITABLE.*"sort"/);
    expect(() => patch({ q: 'a', category: 'b' })).toThrow(/E_UNKNOWN_NAME.*"category"/);
    expect(() => atRoot(fragment).set('\ud800')).toThrow('E_UNWRITABLE');
    await stable();
    expect(query.page()).toBe(1);
    expect(query.q()).toBeUndefined();
    expect(navigations).toEqual([]);
  });

  it('does not navigate on the server', async () => {
    const { query, patch, navigations } = await startShop('/shop/a', {
      providers: [{ provide: PLATFORM_ID, useValue: 'server' }],
    });
    expect(await patch({ page: 2 })).toBe(false);
    await sleep(10);
    expect(query.page()).toBe(2);
    expect(navigations).toEqual([]);
  });

  it('keeps the app unstable until it has landed', async () => {
    const { fragment: section, stable, router } = await startShop('/shop/a', { options: { debounce: 30 } });
    section.set('a b');
    await stable();
    expect(router.url).toBe('/shop/a#a%20b');
  });

  it('makes an effect depend on nothing', async () => {
    const { query, patch, stable, go } = await startShop();
    const write = jest.fn(() => {
      query.page.update((n) => n + 1);
      patch({ q: 'a' });
    });
    atRoot(() => effect(write));
    await stable();
    await go('/shop/a?page=7');
    expect(write).toHaveBeenCalledTimes(1);
  });

  it('can be made when a navigation ends', async () => {
    const { query, go, router } = await startShop();
    TestBed.inject(Router).events.subscribe((event) => event instanceof NavigationEnd && query.sort.set('price'));
    await go('/shop/b');
    expect(router.url).toBe('/shop/b?sort=price');
  });
});

describe('two-way bindings', () => {
  @Component({ selector: 'test-pager', template: '<button (click)="page.set(page() + 1)">{{ page() }}</button>' })
  class Pager {
    readonly page = model(0);
  }
  @Component({
    imports: [FormsModule, Pager],
    changeDetection: ChangeDetectionStrategy.OnPush,
    template: '<input [(ngModel)]="route.query.q" /><test-pager [(page)]="route.query.page" />',
  })
  class Form {
    readonly route = injectRoute(shop);
  }

  it('work with ngModel and model()', async () => {
    const { harness, stable, router, go } = await startShop('/shop/a', { route: { component: Form } });
    const [input, button] = harness.routeNativeElement.querySelectorAll('input, button');
    input.value = 'lamp';
    input.dispatchEvent(new Event('input'));
    button.click();
    await stable();
    expect(router.url).toBe('/shop/a?q=lamp&page=2');
    await go('/shop/a?q=rug&page=5');
    expect(input.value).toBe('rug');
    expect(button.textContent).toBe('5');
  });
});
