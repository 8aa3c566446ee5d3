import { inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { ActivatedRoute } from '@angular/router';
import {
  injectLink,
  injectMatch,
  injectRoute,
  provideRetainedKeys,
  routeForm,
  toRoute,
  typedUrl,
} from 'url-ast-angular';
import { expectPages, page, startApp } from '../fixtures/app';

const inApp = (create) => TestBed.runInInjectionContext(create);

describe('the query as people type it', () => {
  const shop = typedUrl('shop?page.int=1&sort.enum[asc,desc]=asc&min.number#line.int');
  const Shop = page('shop', () => injectRoute(shop));
  const start = (url, providers = []) =>
    startApp([toRoute(shop, { component: Shop }, { fallback: '/404' })], { url, providers });

  it('is read with no option, and cleaned by a write of that key', async () => {
    const { router } = await start('/shop?Page=02&sort=DESC#7)');
    expect([Shop.last.values(), Shop.last.issues()]).toEqual([{ page: 2, sort: 'desc', line: 7 }, []]);
    await Shop.last.patch({ page: 3 });
    expect(router.url).toBe('/shop?sort=DESC&page=3#7)');
  });

  it('goes to the fallback where it is ambiguous or bad, in any spelling of its key', async () => {
    const { go } = await start('/shop');
    await expectPages(go, { '/shop?page=1.000': '404', '/shop?PAGE=2': 'shop', '/shop?PAGE=x': '404' });
  });

  it('is read from a form too', async () => {
    const { router, stable } = await start('/shop');
    const form = inApp(() => routeForm(Shop.last));
    form.fields.min.set('19,99');
    await stable();
    expect([router.url, form.fields.min(), form.issues()]).toEqual(['/shop?min=19.99', '19,99', []]);
  });

  it('keeps a retained key that came in another letter case', async () => {
    const { router, go } = await start('/shop?Tenant=a', [provideRetainedKeys(['tenant'])]);
    expect(String(inApp(() => injectLink(typedUrl('404')))())).toBe('/404?tenant=a');
    await go('/404');
    expect(router.url).toBe('/404?tenant=a');
  });
});

describe.each(['a child', 'a template with no path', 'a prefix'])('a key that %s declares', (kind) => {
  const shop = typedUrl('shop?page.int=1&n.int');
  const items = shop.child(kind === 'a child' ? 'items?Page' : 'items');
  const injectOther = {
    'a child': () => injectRoute(items).query.Page,
    'a template with no path': () => injectRoute(typedUrl('?Page')).query.Page,
    'a prefix': () => injectRoute(typedUrl('?age'), { prefix: 'P' }).query.age,
  }[kind];
  const Items = page('items', injectOther);
  const Shop = page('shop', () => ({
    route: injectRoute(shop),
    match: injectMatch(shop),
    toItems: injectLink(items, { from: shop }),
    activated: inject(ActivatedRoute),
  }));

  async function start(url, options = {}) {
    const loadChildren = async () => [toRoute(items, { component: Items })];
    return startApp([toRoute(shop, { component: Shop, loadChildren }, options)], { url });
  }

  it('is no spelling of another, for signals, links and writes', async () => {
    const { router, go } = await start('/shop/items?Page=7');
    const { route, match, toItems } = Shop.last;
    expect([route.query.page(), match().page, Items.last()]).toEqual([1, 1, '7']);
    expect(toItems({ n: 1 }).queryParams).not.toHaveProperty('page');
    await route.patch({ page: 2 });
    expect(router.url).toBe('/shop/items?Page=7&page=2');

    await go('/shop');
    await go('/shop?Page=7');
    expect(route.query.page()).toBe(7);
  });

  it('is none for the fallback and the inputs either', async () => {
    const { router, stable } = await start('/shop/items', { fallback: '/404', inputs: true });
    Items.last.set('cover');
    await stable();
    expect([router.url, Shop.last.activated.snapshot.data.page]).toEqual(['/shop/items?Page=cover', 1]);
  });
});
