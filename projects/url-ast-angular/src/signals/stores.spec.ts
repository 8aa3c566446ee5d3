import { inject, Injectable } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { ActivatedRoute } from '@angular/router';
import { injectMatch, injectRoute, selectValues, toRoute, typedUrl } from 'url-ast-angular';
import { thrownBy } from '../../core/src/fixtures/errors';
import { page, record, startApp } from '../fixtures/app';

const orders = typedUrl('orders/:org?page.int=1&q&tags.array&dialog');

@Injectable({ providedIn: 'root' })
class Store {
  readonly route = injectRoute(orders);
}

const start = (url, route = {}) => startApp([toRoute(orders, { component: page('orders'), ...route })], { url });

describe('injectRoute with no route of its own', () => {
  it('finds the template among the active routes, and writes', async () => {
    const { router } = await start('/orders/a?page=2');
    const { route } = TestBed.inject(Store);
    expect(route.values()).toMatchObject({ org: 'a', page: 2 });
    expect(await route.patch({ q: 'x' })).toBe(true);
    expect(router.url).toBe('/orders/a?page=2&q=x');
  });

  it('throws if the template is not there', async () => {
    await start('/404');
    expect(() => TestBed.inject(Store)).toThrow('E_WRONG_ROUTE');
  });

  it('can be made by a guard, throws if read there, and works once its page is there', async () => {
    let tooEarly;
    const guard = () => {
      tooEarly = thrownBy(inject(Store).route.values);
      return true;
    };
    const Orders = page('orders', () => inject(Store).route.params.org());
    await start('/orders/a', { canActivate: [guard], component: Orders });
    expect(tooEarly).toMatchObject({ code: 'E_WRONG_ROUTE' });
    expect(Orders.last).toBe('a');
  });

  it('keeps the last values while its page is away, read or not, drops writes, and follows again', async () => {
    const { go, router } = await start('/orders/a');
    const { route } = TestBed.inject(Store);
    await go('/orders/b?page=2');
    await go('/404?page=7');
    expect(await route.patch({ page: 3 })).toBe(false);
    expect({ org: route.params.org(), page: route.query.page(), url: router.url }).toEqual({
      org: 'b',
      page: 2,
      url: '/404?page=7',
    });
    await go('/orders/c?page=4');
    expect(route.values()).toMatchObject({ org: 'c', page: 4 });
  });
});

describe('selectValues', () => {
  it('leaves out undefined values and pending writes, and notifies only when one of its own changes', async () => {
    const Orders = page('orders', () => {
      const route = injectRoute(orders, { debounce: 10 });
      const selected = selectValues(route, ['org', 'page', 'q', 'tags']);
      return { route, selected, seen: record(selected) };
    });
    const { go, stable } = await start('/orders/a?tags=x', { component: Orders });
    const { route, selected, seen } = Orders.last;
    await go('/orders/a?tags=x&dialog=7&page=1');
    route.query.q.set('oak');
    expect(selected()).not.toHaveProperty('q');
    await stable();
    expect(seen).toStrictEqual([
      { org: 'a', page: 1, tags: ['x'] },
      { org: 'a', page: 1, q: 'oak', tags: ['x'] },
    ]);
  });
});

it('gives null from injectMatch under a stub ActivatedRoute', () => {
  TestBed.configureTestingModule({
    providers: [{ provide: ActivatedRoute, useValue: { snapshot: { params: {}, queryParams: {} } } }],
  });
  expect(TestBed.runInInjectionContext(() => injectMatch(typedUrl('l?q')))()).toBeNull();
});
