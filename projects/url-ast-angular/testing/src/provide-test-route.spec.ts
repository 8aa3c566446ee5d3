import { Location } from '@angular/common';
import { Component, inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { ActivatedRoute, provideRouter, Router, RouterLink } from '@angular/router';
import {
  fragment,
  getTypedParams,
  injectLink,
  injectMatch,
  injectRoute,
  params,
  provideRetainedKeys,
  queryParams,
  routeData,
  routeForm,
  routeParam,
  routeQueryParam,
  selectValues,
  title,
  typedUrl,
  url,
} from 'url-ast-angular';
import { provideTestRoute, TestRoute } from 'url-ast-angular/testing';
import { isDevMode } from '../../core/src/fixtures/mode';
import { thrownBy } from '../../core/src/fixtures/errors';
import { readEach } from '../../src/fixtures/app';
import { mount } from './fixtures/mount';

const shop = typedUrl('shop/:category?page.int=1&q&tags.array#part');
const lang = typedUrl(':lang.enum[en,de]=en');
const product = lang.child('product/:id.int?tab');
const paging = typedUrl('?page.int=1');

describe('in the constructor', () => {
  const everySignal = () => {
    const route = injectRoute(shop);
    const toShop = injectLink(shop, { from: shop });
    return {
      values: route.values,
      issues: route.issues,
      page: route.query.page,
      match: injectMatch(shop),
      selected: selectValues(route, ['page', 'q']),
      model: routeForm(route).model,
      link: () => String(toShop({ page: 3 })),
      isActive: () => toShop.isActive({ page: 2 }),
      routeParam: routeParam('category'),
      routeQueryParam: routeQueryParam('page'),
      params: params(),
      queryParams: queryParams(),
      data: routeData(),
      fragment: fragment(),
      title: title(),
      url: url(),
    };
  };

  it('gives every signal its value, which the first navigation does not change', async () => {
    document.title = 'Shop';
    const values = { category: 'a b/c', page: 2, tags: ['x'], part: 'top' };
    const { made, stable } = mount(provideTestRoute(shop, values), () => {
      const signals = everySignal();
      return { signals, first: readEach(signals) };
    });
    expect(made.first).toEqual({
      values,
      issues: [],
      page: 2,
      match: values,
      selected: { page: 2 },
      model: { page: 2, q: '', tags: ['x'] },
      link: '/shop/a%20b%2Fc?page=3&tags=x#top',
      isActive: true,
      routeParam: 'a b/c',
      routeQueryParam: 2,
      params: { category: 'a b/c' },
      queryParams: { page: 2, tags: ['x'] },
      data: {},
      fragment: 'top',
      title: 'Shop',
      url: '/shop/a%20b%2Fc?page=2&tags=x#top',
    });
    await stable();
    expect(readEach(made.signals)).toEqual(made.first);
  });

  it.each([
    ['the root', typedUrl('/?page.int=1'), { page: 2 }, '/?page=2'],
    ['a template with no path', paging, { page: 2 }, '/?page=2'],
    ['a catch-all', typedUrl('docs/[...path]'), { path: ['a', 'b'] }, '/docs/a/b'],
    ['an absent optional segment', typedUrl(':~id.int'), {}, '/'],
    ['a grandchild', product.child('r/:n.int'), { lang: 'de', id: 7, tab: 'a', n: 1 }, '/de/product/7/r/1?tab=a'],
    ['a skipped optional parent', product, { lang: 'en', id: 7 }, '/product/7'],
    ['an optional parent that is spelled out', lang.child(':slug'), { lang: 'en', slug: 'de' }, '/en/de'],
    ['a child that adds no path', product.child('?n.int'), { lang: 'de', id: 7, n: 1 }, '/de/product/7?n=1'],
    ['a child of a template with no path', paging.child('a/:id.int'), { page: 2, id: 1 }, '/a/1?page=2'],
    ['other keys', typedUrl('a?size.int', {}, { keys: { size: 's' } }), { size: 5 }, '/a?s=5'],
  ])('gives the values of %s, and can write', async (_, template, values, expectedUrl) => {
    const { made, route, stable } = mount(provideTestRoute(template, values), () => {
      const signals = { values: injectRoute(template).values, match: injectMatch(template), url: url() };
      return { signals, first: readEach(signals), fragment: fragment() };
    });
    expect(made.first).toEqual({ values, match: values, url: expectedUrl });
    made.fragment.set('end');
    await stable();
    expect(route.url()).toBe(`${expectedUrl}#end`);
    expect(readEach(made.signals)).toEqual({ values, match: values, url: `${expectedUrl}#end` });
  });

  it.each([
    [{ lang: 'de', id: 7 }, 'de'],
    [{ id: 7 }, 'en'],
  ])("gives a parent template's own signals their values, for %j", (values, expected) => {
    const { made } = mount(provideTestRoute(product, values), () => ({
      route: injectRoute(lang).params.lang(),
      match: injectMatch(lang)(),
      params: params()(),
      link: String(injectLink(product, { from: lang })({ id: 8 })),
    }));
    expect(made).toEqual({
      route: expected,
      match: { lang: expected },
      params: { lang: expected, id: 7 },
      link: product.href({ lang: expected, id: 8 }),
    });
  });

  it('gives a service its values', () => {
    TestBed.configureTestingModule({ providers: [provideTestRoute(shop, { category: 'lamps' })] });
    expect(TestBed.runInInjectionContext(() => injectRoute(shop).params.category())).toBe('lamps');
  });

  it('refuses another template, and finds no match for it', () => {
    const { made } = mount(provideTestRoute(shop, { category: 'lamps' }), () => ({
      error: thrownBy(() => injectRoute(product)),
      match: injectMatch(product)(),
    }));
    expect(made).toMatchObject({ error: { code: 'E_WRONG_ROUTE' }, match: null });
  });
});

describe('the ActivatedRoute', () => {
  it('has a snapshot, and observables that emit once for each change', async () => {
    const seen = { params: [], query: [], typed: [] };
    const { made, route, stable } = mount(provideTestRoute(product, { lang: 'de', id: 7 }), () => {
      const activated = inject(ActivatedRoute);
      activated.params.subscribe((values) => seen.params.push(values));
      activated.queryParamMap.subscribe((map) => seen.query.push(map.get('tab')));
      activated.paramMap.pipe(getTypedParams()).subscribe(({ id }) => seen.typed.push(id));
      return { id: activated.snapshot.paramMap.get('id'), read: product.read(activated.snapshot) };
    });
    expect(made).toEqual({ id: '7', read: { lang: 'de', id: 7 } });
    await stable();
    await route.set({ id: 8 });
    await route.set({ tab: 'a' });
    expect(seen).toEqual({
      params: [
        { lang: 'de', id: '7' },
        { lang: 'de', id: '8' },
      ],
      query: [null, 'a'],
      typed: [7, 8],
    });
  });

  it('serves as relativeTo for a change of the query', async () => {
    const { made, route } = mount(provideTestRoute(product, { id: 7 }), () => inject(ActivatedRoute));
    await TestBed.inject(Router).navigate([], { relativeTo: made, queryParams: { tab: 'a' } });
    expect(route.url()).toBe('/product/7?tab=a');
  });
});

describe('a write', () => {
  const lamps = () => provideTestRoute(shop, { category: 'lamps', page: 2 });

  it('may be made in the constructor', async () => {
    const { made, route } = mount(lamps(), () => injectRoute(shop).patch({ q: 'oak' }));
    expect(await made).toBe(true);
    expect(route.url()).toBe('/shop/lamps?page=2&q=oak');
  });

  it('obeys reset and push, and Back undoes it', async () => {
    const { made, route, stable } = mount(lamps(), () => injectRoute(shop, { reset: { page: ['q'] }, push: ['q'] }));
    await made.patch({ q: 'oak' });
    expect(route.url()).toBe('/shop/lamps?q=oak');
    TestBed.inject(Location).back();
    await new Promise((resolve) => setTimeout(resolve));
    await stable();
    expect(made.values()).toEqual({ category: 'lamps', page: 2 });
  });

  it('goes through a form, which follows the URL too', async () => {
    const { made, route, stable } = mount(lamps(), () => routeForm(injectRoute(shop)));
    made.fields.q.set('oak');
    await stable();
    expect(route.url()).toBe('/shop/lamps?page=2&q=oak');
    await route.set({ q: 'elm' });
    expect(made.model()).toEqual({ page: 2, q: 'elm', tags: [] });
  });

  it('keeps two prefixes apart, whose first values a template with those keys gives', async () => {
    const tables = typedUrl('?orders.int', {}, { keys: { orders: 'orders.page' } });
    const { made, route } = mount(provideTestRoute(tables, { orders: 2 }), () => ({
      orders: injectRoute(paging, { prefix: 'orders.' }),
      users: injectRoute(paging, { prefix: 'users.' }),
    }));
    expect({ orders: made.orders.query.page(), users: made.users.query.page() }).toEqual({ orders: 2, users: 1 });
    await made.users.patch({ page: 3 });
    expect(route.url()).toBe('/?orders.page=2&users.page=3');
  });

  describe('with fake timers', () => {
    beforeEach(() => jest.useFakeTimers());
    afterEach(() => jest.useRealTimers());

    it('lands when a timer of no delay has run, however many came before it', async () => {
      const { made, route } = mount(lamps(), () => injectRoute(shop));
      for (let page = 3; page <= 40; page++) {
        made.query.page.set(page);
        await jest.advanceTimersByTimeAsync(0);
      }
      expect(route.url()).toBe('/shop/lamps?page=40');
    });

    it('waits for its debounce', async () => {
      const { made, route } = mount(lamps(), () => injectRoute(shop, { debounce: { q: 300 } }));
      made.query.q.set('oak');
      await jest.advanceTimersByTimeAsync(299);
      expect(route.url()).toBe('/shop/lamps?page=2');
      await jest.advanceTimersByTimeAsync(1);
      expect(route.url()).toBe('/shop/lamps?page=2&q=oak');
    });
  });
});

describe('a link', () => {
  @Component({
    imports: [RouterLink],
    template: `<a [routerLink]="toShop({ page: 3 })">{{ route.query.page() }}</a>
      <a routerLink="/help/contact">Help</a>`,
  })
  class Pager {
    readonly route = injectRoute(shop);
    readonly toShop = injectLink(shop, { from: shop });
  }

  function start() {
    TestBed.configureTestingModule({ providers: [provideTestRoute(shop, { category: 'lamps', q: 'oak' })] });
    const fixture = TestBed.createComponent(Pager);
    fixture.detectChanges();
    const [next, help] = fixture.nativeElement.querySelectorAll('a');
    return { fixture, next, help, route: TestBed.inject(TestRoute) };
  }

  it('has its href at the first change detection', () => {
    const { next, help } = start();
    expect(next.getAttribute('href')).toBe('/shop/lamps?page=3&q=oak');
    expect(help.getAttribute('href')).toBe('/help/contact');
  });

  it('changes the values when it is clicked at once', async () => {
    const { fixture, next } = start();
    next.click();
    await fixture.whenStable();
    fixture.detectChanges();
    expect(next.textContent).toBe('3');
  });

  it('may lead anywhere, and the component then keeps its last values', async () => {
    const { fixture, help, route } = start();
    help.click();
    await fixture.whenStable();
    expect(route.url()).toBe('/help/contact');
    expect(fixture.componentInstance.route.values()).toEqual({ category: 'lamps', page: 1, q: 'oak' });
  });
});

describe('beside other providers', () => {
  it.each([
    ['the same template', () => provideTestRoute(shop, { category: 'rugs', page: 9 })],
    ['another template', () => provideTestRoute(product, { id: 7 })],
    ['a route table', () => provideRouter([{ path: '**', children: [] }])],
  ])('wins over an earlier provider of %s', async (_, earlier) => {
    const { made, route } = mount([earlier(), provideTestRoute(shop, { category: 'lamps' })], () => injectRoute(shop));
    await made.patch({ q: 'oak' });
    expect(route.url()).toBe('/shop/lamps?q=oak');
    expect(made.values()).toEqual({ category: 'lamps', page: 1, q: 'oak' });
  });

  it('keeps retained keys', async () => {
    const providers = [provideTestRoute(shop, { category: 'lamps', q: 'oak' }), provideRetainedKeys(['q'])];
    const { made, route, stable } = mount(providers, () => injectLink(product));
    expect(String(made({ id: 7 }))).toBe('/product/7?q=oak');
    await stable();
    await made.navigate({ id: 7 });
    expect(route.url()).toBe('/product/7?q=oak');
  });
});

describe('one provider', () => {
  const shared = provideTestRoute(paging, { page: 2 });

  it.each([3, 4])('starts afresh in each test, as in the one that writes %i', async (page) => {
    const { made } = mount(shared, () => injectRoute(paging));
    expect(made.query.page()).toBe(2);
    expect(await made.patch({ page })).toBe(true);
  });
});

it('refuses a value that href refuses', () => {
  expect(() => provideTestRoute(product, { id: -1 })).toThrow(/E_UNWRITABLE.*"id"/);
});

it.each([
  ['no provider', []],
  ['a stubbed ActivatedRoute', [{ provide: ActivatedRoute, useValue: { snapshot: {} } }]],
  ['a mocked Router', [{ provide: Router, useValue: {} }]],
])('is what injectRoute points to when it finds %s', (_, providers) => {
  TestBed.configureTestingModule({ providers });
  expect(thrownBy(() => TestBed.runInInjectionContext(() => injectRoute(shop)))).toMatchObject({
    code: 'E_NO_CONTEXT',
    message: expect.stringContaining(isDevMode ? 'provideTestRoute' : 'no router'),
  });
});
