// Runs in a fresh app, under Vitest, on the packed library.
import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { RouterLink } from '@angular/router';
import { injectLink, injectRoute, routeForm, typedUrl } from 'url-ast-angular';
import { provideTestRoute, TestRoute } from 'url-ast-angular/testing';
import { afterEach, expect, it, vi } from 'vitest';

const products = typedUrl('shop/:category?page.int=1&q');

@Component({ imports: [RouterLink], template: '<a [routerLink]="toList({ page: 9 })">{{ route.query.page() }}</a>' })
class ProductList {
  readonly route = injectRoute(products, { debounce: { q: 300 } });
  readonly filters = routeForm(this.route);
  readonly toList = injectLink(products, { from: products });
  readonly atFirst = this.route.values();
}

function create() {
  TestBed.configureTestingModule({ providers: [provideTestRoute(products, { category: 'lamps', page: 2 })] });
  const fixture = TestBed.createComponent(ProductList);
  return { fixture, list: fixture.componentInstance, route: TestBed.inject<TestRoute<typeof products>>(TestRoute) };
}

afterEach(() => void vi.useRealTimers());

it('reads, writes, follows and links with real timers', async () => {
  const { fixture, list, route } = create();
  expect(list.atFirst).toEqual({ category: 'lamps', page: 2 });

  list.filters.fields.q.set('red');
  await fixture.whenStable();
  expect(route.url()).toBe('/shop/lamps?page=2&q=red');

  await route.set({ category: 'desks', page: 3 });
  await fixture.whenStable();
  const link: HTMLAnchorElement = fixture.nativeElement.querySelector('a');
  expect([link.textContent, link.getAttribute('href')]).toEqual(['3', '/shop/desks?page=9&q=red']);
});

it('debounces, and meets no rate limit, with fake timers', async () => {
  vi.useFakeTimers();
  const { list, route } = create();
  await route.set({ page: 3 });
  expect(list.route.query.page()).toBe(3);

  list.route.query.q.set('red');
  await vi.advanceTimersByTimeAsync(299);
  expect(route.url()).toBe('/shop/lamps?page=3');
  await vi.advanceTimersByTimeAsync(1);
  expect(route.url()).toBe('/shop/lamps?page=3&q=red');

  for (let page = 4; page < 40; page++) {
    list.route.query.page.set(page);
    await vi.advanceTimersByTimeAsync(1);
    expect(route.url()).toBe(`/shop/lamps?page=${page}&q=red`);
  }
});
