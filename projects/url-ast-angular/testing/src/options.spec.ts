import { Location } from '@angular/common';
import { inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { ActivatedRoute, Router } from '@angular/router';
import { injectRoute, routeData, routePath, typedUrl } from 'url-ast-angular';
import { provideTestRoute, TestRoute } from 'url-ast-angular/testing';
import { page, readEach } from '../../src/fixtures/app';
import { currentNavigation } from '../../src/platform/versions/current-navigation';

const network = typedUrl(':~network.enum[testnet,signet]', {}, { byUrl: true });
const blocks = network.child('blocks/:page.int?q');

function create(provider, setup) {
  const Page = page('page', setup);
  TestBed.configureTestingModule({ providers: [provider] });
  return { fixture: TestBed.createComponent(Page), made: Page.last };
}

it.each([blocks, typedUrl('?q')])('has data in the constructor, and after each navigation', async (url) => {
  const user = { name: 'a' };
  const { made } = create(provideTestRoute(url, { page: 1 }, { data: { user } }), () => {
    const route = inject(ActivatedRoute);
    const emitted = [];
    route.data.subscribe((data) => emitted.push(data.user));
    return { first: route.snapshot.data.user, signal: routeData('user'), emitted };
  });
  expect(made.first).toBe(user);
  expect(made.signal()).toBe(user);
  await TestBed.inject(TestRoute).set({ q: 'x' });
  expect(made.signal()).toBe(user);
  expect(made.emitted).toEqual([user]);
});

it("gives the first navigation a state, which stays in the location's", async () => {
  const { made, fixture } = create(provideTestRoute(blocks, { page: 1 }, { state: { from: 'list' } }), () => ({
    ofNavigation: currentNavigation(inject(Router)).extras.state,
    ofLocation: inject(Location).getState(),
  }));
  expect(made).toEqual({ ofNavigation: { from: 'list' }, ofLocation: { from: 'list' } });
  await fixture.whenStable();
  expect(TestBed.inject(Location).getState()).toMatchObject({ from: 'list' });
});

it.each([
  [blocks, { network: 'signet', page: 2 }, '/:network/blocks/:page'],
  [blocks, { page: 2 }, '/blocks/:page'],
  [typedUrl('v[major.int]/[...rest]'), { major: 1, rest: ['a'] }, '/v:major/**'],
])('has the routePath of its template', async (url, values, path) => {
  const { made, fixture } = create(provideTestRoute(url, values), () => routePath(inject(ActivatedRoute).snapshot));
  await fixture.whenStable();
  expect([made, routePath(TestBed.inject(Router).routerState.snapshot.root)]).toEqual([path, path]);
});

it('serves byUrl and optional templates in the constructor', () => {
  const { made } = create(provideTestRoute(typedUrl('signet/editor'), undefined, {}), () => ({
    network: injectRoute(network).params.network(),
    isActive: injectRoute(blocks, { optional: true }).isActive(),
  }));
  expect(made).toEqual({ network: 'signet', isActive: false });
});

it('has byUrl and optional templates follow a link to another page', async () => {
  const { made } = create(provideTestRoute(blocks, { network: 'signet', page: 1 }), () => ({
    network: injectRoute(network).params.network,
    isActive: injectRoute(blocks, { optional: true }).isActive,
  }));
  await TestBed.inject(Router).navigateByUrl('/testnet/editor');
  expect(readEach(made)).toEqual({ network: 'testnet', isActive: false });
});
