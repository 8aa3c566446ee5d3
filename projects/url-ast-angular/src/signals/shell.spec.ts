import { Location } from '@angular/common';
import { provideLocationMocks } from '@angular/common/testing';
import { TestBed } from '@angular/core/testing';
import { ActivatedRoute, provideRouter, Router } from '@angular/router';
import {
  fragment,
  injectLink,
  injectMatch,
  injectRoute,
  provideRetainedKeys,
  queryParams,
  toRoute,
  typedUrl,
  url,
} from 'url-ast-angular';
import { page, readEach, record, sleep } from '../fixtures/app';
import { runEffects } from '../fixtures/versions';

const network = typedUrl(':~network.enum[testnet,signet]', {}, { byUrl: true });
const tx = network.child('tx/:id');
const currency = typedUrl('?symbol&tags.array#part');
const product = typedUrl('product/:id.int');
const routes = [
  toRoute(product, { component: page() }),
  { path: 'signet/old', redirectTo: '/testnet/tx/b?symbol=Y' },
  { path: 'help', outlet: 'side', children: [] },
  { path: 'signet', children: [{ path: 'tx/:id', children: [] }] },
  { path: 'closed', canActivate: [() => false], children: [] },
  { path: '**', children: [] },
];

/** Builds a shell at an address, before the first navigation. */
function shellAt(address, setup, providers = []) {
  TestBed.configureTestingModule({ providers: [provideRouter(routes), provideLocationMocks(), providers] });
  TestBed.inject(Location).replaceState(address);
  return TestBed.runInInjectionContext(setup);
}

async function showFirstPage() {
  TestBed.inject(Router).initialNavigation();
  await sleep(20);
  runEffects();
}

it('reads the address bar, and the first page then changes nothing', async () => {
  const shell = shellAt('/signet/tx/a?symbol=X&tags=a,b#top', () => ({
    network: record(injectRoute(network).values),
    currency: record(injectRoute(currency).values),
    tx: record(injectMatch(tx)),
  }));
  const seen = {
    network: [{ network: 'signet' }],
    currency: [{ symbol: 'X', tags: ['a', 'b'], part: 'top' }],
    tx: [{ network: 'signet', id: 'a' }],
  };
  runEffects();
  expect(shell).toEqual(seen);
  await showFirstPage();
  expect(shell).toEqual(seen);
});

it('has the links that it will have on the first page', async () => {
  const setup = () => ({ toTx: injectLink(tx, { from: network }), toSame: injectLink(currency) });
  const { toTx, toSame } = shellAt('/signet/tx/a(side:help)?symbol=X&tenant=t', setup, [
    provideRetainedKeys(['tenant']),
  ]);
  const links = () => [String(toTx({ id: 'b' })), String(toSame({ symbol: 'Y' })), toTx.isActive({ id: 'a' })];
  const expected = ['/signet/tx/b(side:help)?tenant=t', '/signet/tx/a(side:help)?symbol=Y&tenant=t', true];
  expect(links()).toEqual(expected);
  await showFirstPage();
  expect(links()).toEqual(expected);
});

it('follows a redirect of the first navigation', async () => {
  const shell = shellAt('/signet/old?symbol=X', () => ({
    ...injectRoute(network).params,
    ...injectRoute(currency).query,
  }));
  expect(readEach(shell)).toEqual({ network: 'signet', symbol: 'X' });
  await showFirstPage();
  expect(readEach(shell)).toEqual({ network: 'testnet', symbol: 'Y' });
});

it('sees what sign-in code has done to the bar since a store first read it', () => {
  expect(shellAt('/?symbol=X', () => injectRoute(currency)).query.symbol()).toBe('X');
  TestBed.inject(Location).replaceState('/?symbol=Y');
  expect(TestBed.runInInjectionContext(() => injectRoute(currency)).query.symbol()).toBe('Y');
});

it.each([currency, network.child('?symbol')])(
  'writes once the first page is there, and keeps the deep link',
  async (template) => {
    const { query } = shellAt('/signet/tx/a?symbol=X&utm=1', () => injectRoute(template));
    query.symbol.update((symbol) => `${symbol}Y`);
    await showFirstPage();
    expect(TestBed.inject(Router).url).toBe('/signet/tx/a?symbol=XY&utm=1');
  },
);

it('throws for any other template only at a read that comes too early', async () => {
  const { params } = shellAt('/product/7', () => injectRoute(product));
  expect(params.id).toThrow('E_WRONG_ROUTE');
  await showFirstPage();
  expect(params.id()).toBe(7);
});

it('does not throw at the call where a first navigation that blocks the bootstrap was refused', async () => {
  const router = shellAt('/closed', () => TestBed.inject(Router));
  await router.navigateByUrl('/closed');
  expect(TestBed.runInInjectionContext(() => injectRoute(product)).values).toThrow('E_WRONG_ROUTE');
});

it('leaves the signals by key as the router has them', async () => {
  const shell = shellAt('/a?symbol=X#top', () => ({ query: queryParams(), fragment: fragment(), url: url() }));
  expect(readEach(shell)).toEqual({ query: {}, fragment: null, url: '/' });
  await showFirstPage();
  expect(readEach(shell)).toEqual({ query: { symbol: 'X' }, fragment: 'top', url: '/a?symbol=X#top' });
});

it.each([product, network])('throws E_NO_CONTEXT at the call under a stub', (template) => {
  const stub = { provide: ActivatedRoute, useValue: { snapshot: { params: { id: '7' } } } };
  expect(() => shellAt('/signet', () => injectRoute(template), [stub])).toThrow('E_NO_CONTEXT');
});

it('works beside a mock of Location that has no path', () => {
  TestBed.configureTestingModule({ providers: [provideRouter([]), { provide: Location, useValue: { back() {} } }] });
  expect(TestBed.runInInjectionContext(() => injectRoute(currency)).query.symbol()).toBeUndefined();
});
