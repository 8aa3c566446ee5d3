import { ErrorHandler } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  injectLink,
  injectMatch,
  injectRoute,
  provideRetainedKeys,
  routeParam,
  toRoute,
  typedUrl,
} from 'url-ast-angular';
import { page, startApp } from '../fixtures/app';

const network = typedUrl(':~network.enum[testnet,signet]', {}, { byUrl: true });
const tx = network.child('tx/:id.int?tab');
const blocks = network.child('blocks?page.int=1&q', {}, { reset: { page: ['q'] } });
const inApp = (create) => TestBed.runInInjectionContext(create);

/** Plain routes, once for each network. */
function start(url, { layout = page(), route = {}, extra = [], providers = [] } = {}) {
  const pages = ['tx/:id', 'tx/:id/raw', 'blocks', 'address/:id'].map((path) => ({
    path,
    component: page(),
    ...route,
  }));
  const mounted = ['signet', 'testnet', ''].map((path) => ({
    path,
    component: layout,
    children: [...extra, ...pages],
  }));
  return startApp([{ path: 'help', outlet: 'side', component: page() }, ...mounted], { url, providers });
}

it.each([
  ['/signet/tx/1?tab=a', 'signet', { network: 'signet', id: 1, tab: 'a' }],
  ['/tx/1/raw(side:help)', undefined, { id: 1 }],
  ['/testnet/tx/x', 'testnet', null],
  ['/address/signet', undefined, null],
  ['/other/tx/1', undefined, null],
])('at %s, every reader finds what the path starts with', async (url, name, values) => {
  const { router } = await start(url);
  const { root } = router.routerState.snapshot;
  expect(inApp(() => injectRoute(network)).params.network()).toBe(name);
  expect(inApp(() => injectMatch(tx))()).toEqual(values);
  expect(inApp(() => injectLink(tx)).isActive({ id: 1 })).toBe(values !== null);
  expect(String(inApp(() => injectLink(tx, { from: network }))({ id: 2 }))).toMatch(`${name ? `/${name}` : ''}/tx/2`);
  for (const route of [root, root.firstChild]) {
    if (values) expect(tx.read(route)).toEqual(values);
    else expect(() => tx.read(route)).toThrow('E_WRONG_ROUTE');
  }
});

it('a link follows the network, and keeps the rest of the query on its own page', async () => {
  const { go } = await start('/signet/blocks?page=3&utm=1&tenant=a', { providers: [provideRetainedKeys(['tenant'])] });
  const [toTx, toBlocks] = inApp(() => [injectLink(tx, { from: network }), injectLink(blocks, { from: blocks })]);
  expect(String(toTx({ id: 1 }))).toBe('/signet/tx/1?tenant=a');
  expect(String(toBlocks({ q: 'x' }))).toBe('/signet/blocks?q=x&utm=1&tenant=a');
  await go('/testnet/address/1');
  expect(String(toTx({ id: 1 }))).toBe('/testnet/tx/1?tenant=a');
});

it.each(['canMatch', 'canActivate'])('read has the prefix in %s', async (name) => {
  const seen = [];
  const guard = (first, _, partial) => {
    // Before 21.2, `canMatch` is given no snapshot.
    const snapshot = name === 'canMatch' ? partial : first;
    return seen.push(snapshot ? network.read(snapshot).network : 'unknown') > 0;
  };
  const { go } = await start('/signet/address/testnet', { route: { [name]: [guard] } });
  await go('/address/signet');
  expect(seen).toEqual(seen[0] === 'unknown' ? ['unknown', 'unknown'] : ['signet', undefined]);
});

it.each([
  ['/signet/old/7', '/signet/tx/7'],
  ['/old/7', '/tx/7'],
])('read has the prefix in a redirectTo, from %s', async (url, landed) => {
  const old = network.child('old/:id.int');
  const { router } = await start(url, {
    extra: [{ path: 'old/:x', redirectTo: (snapshot) => tx.href(old.read(snapshot)) }],
  });
  expect(router.url).toBe(landed);
});

it('a route that holds the template decides', async () => {
  const routes = [{ path: 'embed', children: [toRoute(network, { component: page() })] }];
  const { router } = await startApp(routes, { url: '/embed/signet' });
  expect(inApp(() => injectMatch(network))()).toEqual({ network: 'signet' });
  expect(inApp(() => injectRoute(network)).params.network()).toBe('signet');
  expect(network.read(router.routerState.snapshot.root)).toEqual({ network: 'signet' });
  expect(String(inApp(() => injectLink(tx, { from: network }))({ id: 1 }))).toBe('/embed/signet/tx/1');
});

it.each([
  ['/signet/blocks(side:tx/1)', '/signet/blocks(side:tx/1)?page=2'],
  ['/blocks(side:tx/1)', '/blocks(side:tx/1)?page=2'],
])('a route that holds only its child does not, at %s', async (url, link) => {
  const side = toRoute(tx, { outlet: 'side', component: page() });
  await startApp([side], { url });
  expect(String(inApp(() => injectLink(blocks, { from: network }))({ page: 2 }))).toBe(link);
});

it('a child opens in an outlet of its plain route', async () => {
  const shop = typedUrl('shop/:id.int', {}, { byUrl: true });
  const info = shop.child('info');
  const children = [{ path: 'list', component: page() }, toRoute(info, { outlet: 'side', component: page() })];
  const { router } = await startApp([{ path: 'shop/:id', component: page(), children }], { url: '/shop/1/list' });
  await inApp(() => injectLink(info, { from: shop, outlet: 'side' })).navigate();
  expect(router.url).toBe('/shop/1/(list//side:info)');
});

it('a signal by key throws over a bad value on a page that stays, and recovers', async () => {
  const component = page('tx', () => routeParam(tx, 'id'));
  const { go } = await start('/tx/1', { route: { component } });
  await go('/tx/new');
  expect(component.last).toThrow('E_WRONG_ROUTE');
  await go('/tx/2');
  expect(component.last()).toBe(2);
});

it('a page that stays has an issue over a bad value, and so has a store', async () => {
  const component = page('tx', () => injectRoute(tx));
  const { go } = await start('/tx/1', { route: { component } });
  const store = inApp(() => injectRoute(tx));
  await go('/tx/abc');
  for (const route of [component.last, store]) {
    expect(route.issues()).toMatchObject([{ code: 'E_CAST_NUMBER', name: 'id', text: 'abc' }]);
  }
  await go('/tx/2');
  expect([component.built, component.last.issues(), component.last.params.id()]).toEqual([1, [], 2]);
  await go('/404');
  expect(store.issues()).toEqual([]);
});

it('a child can switch it off', async () => {
  await start('/signet/tx/1');
  expect(inApp(() => injectMatch(network.child('tx/:id', {}, { byUrl: false })))()).toBeNull();
});

it('a layout keeps its last values while the URL does not fit, read or not, and drops writes', async () => {
  const Layout = page('layout', () => injectRoute(tx));
  const { go, router } = await start('/signet/tx/1', { layout: Layout });
  expect(await Layout.last.patch({ tab: 'a' })).toBe(true);
  await go('/signet/tx/2?tab=b');
  await go('/signet/blocks?tab=c');
  expect(await Layout.last.patch({ tab: 'd' })).toBe(false);
  expect({ url: router.url, ...Layout.last.values() }).toEqual({
    url: '/signet/blocks?tab=c',
    network: 'signet',
    id: 2,
    tab: 'b',
  });
  expect(Layout.last.issues()).toMatchObject([{ code: 'E_NO_MATCH' }]);
  await go('/signet/tx/3');
  expect({ built: Layout.built, id: Layout.last.params.id() }).toEqual({ built: 1, id: 3 });
});

it('injectRoute throws where the URL does not fit', async () => {
  await start('/blocks');
  expect(() => inApp(() => injectRoute(tx))).toThrow('E_WRONG_ROUTE');
});

describe('its write options', () => {
  const search = typedUrl('?q');

  it('hold for other templates once injectRoute has had it, while it is active', async () => {
    const { go, router } = await start('/blocks?page=3');
    const [box, link] = inApp(() => [injectRoute(search), injectLink(search)]);
    await box.patch({ q: 'a' });
    expect([router.url, String(link({ q: 'b' }))]).toEqual(['/blocks?page=3&q=a', '/blocks?q=b&page=3']);
    inApp(() => injectRoute(blocks));
    expect(String(link({ q: 'b' }))).toBe('/blocks?q=b');
    await box.patch({ q: 'b' });
    expect(router.url).toBe('/blocks?q=b');
    await go('/address/1?page=3');
    await box.patch({ q: 'c' });
    expect(router.url).toBe('/address/1?page=3&q=c');
  });

  it('win over those of a parent that a route holds', async () => {
    const shop = typedUrl('shop?q', {}, { byUrl: true, debounce: { q: 60_000 } });
    const { router } = await startApp([toRoute(shop, { children: [{ path: 'sale', component: page() }] })], {
      url: '/shop/sale',
    });
    inApp(() => injectRoute(shop.child('sale', {}, { debounce: { q: 0 } })));
    await inApp(() => injectRoute(search)).patch({ q: 'a' });
    expect(router.url).toBe('/shop/sale?q=a');
  });
});

describe('a from without it', () => {
  const declare = () => typedUrl(':~network.enum[testnet,signet]');
  const linksFrom = (from) =>
    [1, 2].map(() => String(inApp(() => injectLink(from.child('tx/:id'), { from }))({ id: 'a' })));

  const spyOnErrors = () => jest.spyOn(TestBed.inject(ErrorHandler), 'handleError').mockImplementation();

  it('gives no link, and an error', async () => {
    await start('/signet/blocks');
    const handleError = spyOnErrors();
    expect(linksFrom(declare())).toEqual(['null', 'null']);
    expect(handleError).toHaveBeenCalledWith(expect.objectContaining({ code: 'E_WRONG_ROUTE' }));
  });

  it('is no mistake where it would take no segment, or was given to toRoute', async () => {
    const { go } = await start('/blocks');
    const handleError = spyOnErrors();
    expect(linksFrom(declare())).toEqual(['/tx/a', '/tx/a']);
    await go('/signet/blocks');
    const routed = declare();
    toRoute(routed, { children: [] });
    expect(linksFrom(routed)).toEqual(['/tx/a', '/tx/a']);
    expect(handleError).not.toHaveBeenCalled();
  });
});
