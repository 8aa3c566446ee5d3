import { computed, createEnvironmentInjector, EnvironmentInjector, inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { ActivatedRoute } from '@angular/router';
import { codec, injectMatch, injectRoute, toRoute, typedUrl } from 'url-ast-angular';
import { itInDevelopment } from '../../core/src/fixtures/mode';
import { page, record, recordEach, startApp } from '../fixtures/app';
import { runEffects } from '../fixtures/versions';

const shop = typedUrl('shop/:category?page.int=1&tags.array&at.datetime&constructor#section');
const item = shop.child('item/:id.int');
const startShop = async (setup, url, children = []) => {
  const Shop = page('shop', setup);
  return { ...(await startApp([toRoute(shop, { component: Shop, children })], { url })), Shop };
};

describe('injectRoute', () => {
  it('holds the values in the constructor', async () => {
    const { Shop } = await startShop(() => injectRoute(shop).values(), '/shop/a%2541?tags=x#s');
    expect(Shop.last).toEqual({ category: 'a%41', page: 1, tags: ['x'], constructor: undefined, section: 's' });
  });

  it("is current for a parent's signals in a new child's constructor", async () => {
    const Item = page('item', () => ({ id: injectRoute(item).values().id, category: Shop.last.params.category() }));
    const { Shop, go } = await startShop(() => injectRoute(shop), '/shop/a', [toRoute(item, { component: Item })]);
    Shop.last.params.category();
    await go('/shop/b/item/1');
    expect(Item.last).toEqual({ id: 1, category: 'b' });
  });

  it('notifies only the signal whose value changed', async () => {
    const { Shop, go } = await startShop(() => {
      const { params, query, values, issues } = injectRoute(shop);
      return recordEach({
        category: params.category,
        page: query.page,
        tags: query.tags,
        at: query.at,
        values,
        issues,
      });
    }, '/shop/a?tags=x,y&at=2026-01-01T00:00Z');
    const counts = () => Object.fromEntries(Object.entries(Shop.last).map(([name, seen]) => [name, seen.length]));
    await go('/shop/a?tags=x&tags=y&at=2026-01-01T01:00%2B01:00&page=1&other=1');
    expect(counts()).toEqual({ category: 1, page: 1, tags: 1, at: 1, values: 1, issues: 1 });
    await go('/shop/a?tags=y&tags=x&at=2026-01-01T01:00%2B01:00&page=1&other=1');
    expect(counts()).toEqual({ category: 1, page: 1, tags: 2, at: 1, values: 2, issues: 1 });
    expect(Shop.last.tags[1]).toEqual(['y', 'x']);
    expect(Shop.last.values[1].at).toBe(Shop.last.values[0].at);
  });

  it('sees a change in a value that hides its contents', async () => {
    class Secret {
      #text;
      constructor(text) {
        this.#text = text;
      }
      reveal() {
        return this.#text;
      }
    }
    const url = typedUrl('?s=a', { s: codec({ parse: (text) => new Secret(text), format: (s) => s.reveal() }) });
    const { Shop, go, stable, router } = await startShop(() => injectRoute(url).query.s, '/shop/a');
    expect(Shop.last().reveal()).toBe('a');
    await go('/shop/a?s=b');
    expect(Shop.last().reveal()).toBe('b');
    Shop.last.set(new Secret('c'));
    await stable();
    expect(router.url).toBe('/shop/a?s=c');
  });

  it('never pairs new path values with the old query', async () => {
    const { Shop, go } = await startShop(() => {
      const { params, query } = injectRoute(shop);
      const pair = computed(() => params.category() + query.page());
      const route = inject(ActivatedRoute);
      const seen = new Set();
      for (const source of [route.queryParams, route.params]) source.subscribe(() => seen.add(pair()));
      return seen;
    }, '/shop/a?page=1');
    await go('/shop/b?page=2');
    expect([...Shop.last]).toEqual(['a1', 'b2']);
  });

  it('reads a template that adds no path wherever its parent is, and one with no path anywhere', async () => {
    const { Shop } = await startShop(() => injectRoute(shop.child('?n.int')).values(), '/shop/a?n=2');
    expect(Shop.last).toMatchObject({ category: 'a', n: 2 });
    expect(TestBed.runInInjectionContext(() => injectRoute(typedUrl('?n.int')).query.n())).toBe(2);
  });

  it('reads the nearest of several routes that hold one template', async () => {
    const node = typedUrl('node/:id.int');
    const [Main, Nested, Side] = ['main', 'nested', 'side'].map((name) =>
      page(name, () => injectRoute(node).params.id),
    );
    const children = [
      toRoute(node, { component: Main, children: [toRoute(node, { component: Nested })] }),
      toRoute(node, { component: Side, outlet: 'side' }),
    ];
    const { go } = await startApp([{ path: 'a', component: page(), children }], {
      url: '/a/(node/1/node/2//side:node/3)',
    });
    expect(Main.last()).toBe(1);
    expect(Nested.last()).toBe(2);
    expect(Side.last()).toBe(3);
    await go('/a/(side:node/4)');
    expect(Side.last()).toBe(4);
  });

  it('names the template on the wrong route', async () => {
    const { Shop } = await startShop(undefined, '/shop/a');
    expect(() => injectRoute(item, { injector: Shop.injector })).toThrow(/E_WRONG_ROUTE.*item\/:id\.int/);
  });

  it('throws outside an injection context', () => {
    expect(() => injectRoute(shop)).toThrow('NG0203');
  });

  itInDevelopment('names itself when it is called outside an injection context', () => {
    expect(() => injectRoute(shop)).toThrow(/injectRoute\(\) can only be used within an injection context/);
  });

  it.each([{ debounce: { pgae: 1 } }, { reset: { page: ['category'] } }])(
    'refuses a name that cannot be written, in %j',
    async (options) => {
      const { Shop } = await startShop(undefined, '/shop/a');
      expect(() => injectRoute(shop, { ...options, injector: Shop.injector })).toThrow('E_UNKNOWN_NAME');
    },
  );
});

describe('injectMatch', () => {
  it('follows a route from the root, and is current in its constructor', async () => {
    const Item = page('item', () => match()?.id);
    const { go } = await startShop(undefined, '/shop/a', [toRoute(item, { component: Item })]);
    const match = TestBed.runInInjectionContext(() => injectMatch(item));
    const seen = TestBed.runInInjectionContext(() => record(match));
    runEffects();
    for (const url of ['/shop/a/item/1?page=x', '/shop/a/item/1?z=1', '/shop/b/item/2', '/shop/b/item/x'])
      await go(url);
    expect(Item.last).toBe(1);
    expect(seen.map((values) => values && `${values.category} ${values.id} ${values.page}`)).toEqual([
      null,
      'a 1 1',
      'b 2 1',
      null,
    ]);
  });

  it("works in a route's providers", async () => {
    class Store {
      match = injectMatch(shop);
    }
    const Shop = page('shop', () => inject(Store).match().category);
    await startApp([toRoute(shop, { component: Shop, providers: [Store] })], { url: '/shop/a' });
    expect(Shop.last).toBe('a');
  });

  it('stands still once its owner is destroyed', async () => {
    const { go } = await startShop(undefined, '/shop/a');
    const injector = createEnvironmentInjector([], TestBed.inject(EnvironmentInjector));
    const match = injectMatch(shop, { injector });
    injector.destroy();
    await go('/shop/b');
    expect(match().category).toBe('a');
  });
});
