import { Component, input } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { injectLink, injectRoute, toRoute, typedUrl } from 'url-ast-angular';
import { page, startApp } from '../fixtures/app';

const TEMPLATE = 'orders?page.int=1&q&min.int&tab=open';
const inApp = (create) => TestBed.runInInjectionContext(create);

async function start(url, options?, at = '/orders?page=3') {
  const Page = page('page', () => injectRoute(url, options));
  const own = toRoute(url, { component: Page });
  const app = await startApp([own, { path: 'orders', children: [own] }], { url: at });
  return { ...app, ...Page.last };
}

/** How many milliseconds a write takes to reach the URL, to the next ten. */
async function delayOf({ navigations }, write) {
  jest.useFakeTimers();
  const before = navigations.length;
  write();
  let waited = 0;
  for (await jest.advanceTimersByTimeAsync(1); navigations.length === before && waited < 1_000; waited += 10) {
    await jest.advanceTimersByTimeAsync(10);
  }
  return waited;
}

afterEach(() => jest.useRealTimers());

describe('the delay of q', () => {
  it.each([
    ["is the template's", { debounce: { q: 50 } }, {}, 50],
    ['is a per-key debounce before a throttle for all', {}, { throttle: 20, debounce: { q: 50 } }, 50],
    ['is a per-key throttle before a debounce for all', {}, { debounce: 50, throttle: { q: 20 } }, 0],
    ["is injectRoute's entry before the template's", { debounce: { q: 50 } }, { debounce: { q: 0 } }, 0],
    ["is injectRoute's throttle before the template's debounce", { debounce: { q: 50 } }, { throttle: 90 }, 0],
    ["is the template's where injectRoute speaks of another key", { debounce: 50 }, { debounce: { min: 90 } }, 50],
  ])('%s', async (_, onTemplate, own, expected) => {
    const app = await start(typedUrl(TEMPLATE, {}, onTemplate), own);
    expect(await delayOf(app, () => app.query.q.set('a'))).toBe(expected);
  });

  it("is a parent's, unless the child has its own", async () => {
    const parent = typedUrl(TEMPLATE, {}, { debounce: { q: 50, min: 70 } });
    const app = await start(parent.child('new', {}, { debounce: { min: 20 } }), {}, '/orders/new');
    expect(await delayOf(app, () => app.query.q.set('a'))).toBe(50);
    expect(await delayOf(app, () => app.query.min.set(1))).toBe(20);
  });
});

describe('options that contradict each other or the template', () => {
  it.each([
    [{ debounce: 1, throttle: 1 }, 'E_INVALID_OPTION'],
    [{ debounce: { q: 1 }, throttle: { q: 1 } }, 'E_INVALID_OPTION'],
    [{ throttle: { qq: 1 } }, 'E_UNKNOWN_NAME'],
    [{ push: ['tabb'] }, 'E_UNKNOWN_NAME'],
    [{ reset: { page: ['qq'] } }, 'E_UNKNOWN_NAME'],
  ])('%j throw %s, on the template, its child and injectRoute', async (options, code) => {
    const orders = typedUrl(TEMPLATE);
    await start(orders);
    expect(() => typedUrl(TEMPLATE, {}, options)).toThrow(code);
    expect(() => orders.child('new', {}, options)).toThrow(code);
    expect(() => inApp(() => injectRoute(orders, options))).toThrow(code);
  });
});

describe("a template's reset", () => {
  const orders = typedUrl(TEMPLATE, {}, { reset: { page: ['q'] } });

  it.each([
    ['the same template', () => injectRoute(orders)],
    ['a template with no path', () => injectRoute(typedUrl('?q'))],
  ])('holds for another component that writes the key through %s', async (_, create) => {
    const { router } = await start(orders);
    await inApp(create).patch({ q: 'a' });
    expect(router.url).toBe('/orders?q=a');
  });

  it("gives way to injectRoute's for the same key", async () => {
    const { patch, router } = await start(orders, { reset: { page: ['min'] } });
    await patch({ q: 'a' });
    expect(router.url).toBe('/orders?page=3&q=a');
    await patch({ min: 1 });
    expect(router.url).toBe('/orders?q=a&min=1');
  });
});

describe('the resets of a parent and its child', () => {
  const FULL = '/shop/items?page=3&sort=a';

  async function startShop(reset, options = {}) {
    const shop = typedUrl('shop?page.int=1&q&sort', {}, { reset: { page: ['q'] } });
    const items = shop.child('items?colour', {}, { reset });
    const routes = [toRoute(shop, { children: [toRoute(items, { component: page() })] })];
    const { router, go } = await startApp(routes, { url: FULL });
    const templates = { shop, items, pathless: typedUrl('?q&colour') };
    /** Where a write and a link of one key lead. */
    return async (through, name) => {
      await go(FULL);
      const url = templates[through];
      const linked = inApp(() => injectLink(url, { from: url }))({ [name]: 'x' });
      await inApp(() => injectRoute(url, options)).patch({ [name]: 'x' });
      return { written: router.parseUrl(router.url).queryParams.page, linked: linked.queryParams.page };
    };
  }
  const RESET = { written: undefined, linked: undefined };
  const KEPT = { written: '3', linked: '3' };

  it.each([
    ['items', 'q'],
    ['items', 'colour'],
    ['pathless', 'q'],
    ['pathless', 'colour'],
    ['shop', 'q'],
  ])('add up, through the template %s, for %s', async (through, name) => {
    const pageAfter = await startShop({ page: ['colour'] });
    expect(await pageAfter(through, name)).toEqual(RESET);
  });

  it.each(['items', 'pathless', 'shop'])("give way to the child's empty list, through %s", async (through) => {
    const pageAfter = await startShop({ page: [] });
    expect(await pageAfter(through, 'q')).toEqual(KEPT);
  });

  it("give way to injectRoute's", async () => {
    const pageAfter = await startShop({ page: ['colour'] }, { reset: { page: ['sort'] } });
    for (const name of ['q', 'colour']) expect((await pageAfter('items', name)).written).toBe('3');
    expect((await pageAfter('items', 'sort')).written).toBeUndefined();
  });

  it('do not chain', async () => {
    const pageAfter = await startShop({ q: ['colour'] });
    expect(await pageAfter('items', 'colour')).toEqual(KEPT);
  });
});

it('pushes for a changed key that push lists, and replaces for the others', async () => {
  const { patch, values, travel, location } = await start(typedUrl(TEMPLATE, {}, { push: ['tab'] }), {}, '/orders');
  await patch({ tab: 'paid' });
  await patch({ ...values(), q: 'a' });
  await patch({ tab: 'late' }, { history: 'replace' });
  await travel(-1);
  expect(location.path()).toBe('/orders');
});

describe('a write replaces every spelling of its key', () => {
  const orders = typedUrl('orders?search&page.int=1&tags.array', {}, { keys: { search: ['q', 'query'] } });

  it.each([
    ['?query=old&x=1', { search: 'old' }, { search: 'new' }, '?x=1&q=new'],
    ['?q=a&query=b', { search: 'a' }, { search: null }, ''],
    ['?Page=02', { page: 2 }, { page: 3 }, '?page=3'],
    ['?x=1&amp;page=2', { page: 2 }, { page: 1 }, '?x=1'],
    ['?tags[1]=b&tags[0]=a', { tags: ['a', 'b'] }, { tags: ['c'] }, '?tags=c'],
  ])('%s', async (before, read, written, after) => {
    const { values, patch, router } = await start(orders, {}, `/orders${before}`);
    expect(values()).toMatchObject(read);
    expect(await patch(written)).toBe(true);
    expect(router.url).toBe(`/orders${after}`);
  });
});

describe('one component used twice', () => {
  const paging = typedUrl('?page.int=1&sort=name', {}, { reset: { page: ['sort'] }, keys: { sort: ['sort', 's'] } });

  @Component({
    selector: 'test-table',
    template: '{{ route.query.page() }} {{ route.query.sort() }} {{ link({ page: 9 }) }};',
  })
  class Table {
    readonly prefix = input.required<string>();
    readonly route = injectRoute(paging, { prefix: this.prefix });
    readonly link = injectLink(paging, { prefix: this.prefix });
  }
  @Component({ imports: [Table], template: '<test-table prefix="a." /><test-table prefix="b." />' })
  class Tables {}

  it('gives each its own keys, aliases, links and resets', async () => {
    const url = '/tables?a.page=2&b.page=3&b.s=date&page=4';
    const { harness, shown, router } = await startApp([{ path: 'tables', component: Tables }], { url });
    expect(shown().split(';')).toEqual([
      '2 name /tables?a.page=9&b.page=3&b.s=date&page=4',
      '3 date /tables?b.page=9&b.sort=date&a.page=2&page=4',
      '',
    ]);
    await harness.routeDebugElement.children[1].componentInstance.route.patch({ sort: 'total' });
    expect(router.url).toBe('/tables?a.page=2&page=4&b.sort=total');
  });
});
