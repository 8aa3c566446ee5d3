import { Location, LocationStrategy, PathLocationStrategy } from '@angular/common';
import { inject, Injectable } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Router } from '@angular/router';
import { codec, injectRoute, json, listOf, pairs, rounded, routeForm, toRoute, typedUrl } from 'url-ast-angular';
import { z } from 'zod';
import { gate, page, sleep, startApp } from '../fixtures/app';
import { inApp, open } from '../fixtures/open';

it('a write that waits in a resolver lands beside a key that is merged meanwhile', async () => {
  const slow = gate();
  const route = { resolve: { slow: slow.resolver }, runGuardsAndResolvers: 'always' };
  const app = await open(typedUrl('list?q&b', {}, { reset: { b: ['q'] } }), '/list?a=1', { route });
  slow.hold();
  const written = app.route.patch({ q: 'oak' });
  await sleep(5);
  app.router.navigate([], { queryParams: { b: 2 }, queryParamsHandling: 'merge' });
  slow.open();
  expect([await written, await app.landed()]).toEqual([true, '/list?a=1&b=2&q=oak']);
});

describe('a waiting write, when the path changes', () => {
  const team = typedUrl('team/:id?q', {}, { debounce: 20 });
  const members = team.child('members?page.int=1', {}, { reset: { page: ['q'] } });
  const index = team.child('?sort');
  const pathless = typedUrl('?q', {}, { debounce: 20 });

  it.each([
    ['parent', team, '/team/1', '/team/1/members', '/team/1/members?q=a'],
    ['parent', team, '/team/1/members', '/team/1', '/team/1?q=a'],
    ['parent', team, '/team/1?page=3', '/team/1/members?page=3', '/team/1/members?q=a'],
    ['child', team, '/team/1', '/team/1/members', '/team/1/members?q=a'],
    ['store', team, '/team/1', '/team/1/members', '/team/1/members?q=a'],
    ['parent', team, '/team/1', '/team/2', '/team/2'],
    ['parent', pathless, '/team/1', '/team/1/members', '/team/1/members'],
    ['child', members, '/team/1/members', '/team/1', '/team/1'],
    ['child', index, '/team/1', '/team/1/members', '/team/1/members'],
  ])('is made by a %s, case %#', async (owner, template, from, to, landed) => {
    const [Parent, Child] = [page(), page()];
    const children = [toRoute(members, { component: Child }), toRoute(index, { component: Child })];
    const { go, router } = await startApp([toRoute(team, { component: Parent, children })], { url: from });
    const injector = { parent: Parent.injector, child: Child.injector }[owner];
    const written = inApp(() => injectRoute(template, { injector })).patch({ q: 'a' });
    await go(to);
    expect([await written, router.url]).toEqual([landed.includes('q='), landed]);
  });

  it('does not follow a byUrl list to a page below its path', async () => {
    const List = page('list', () => injectRoute(typedUrl('owners?q', {}, { byUrl: true, debounce: 20 })));
    const routes = [
      { path: 'owners', component: List },
      { path: 'owners/:id', component: page() },
    ];
    const { go, router } = await startApp(routes, { url: '/owners' });
    List.last.query.q.set('a');
    await go('/owners/7');
    expect(router.url).toBe('/owners/7');
  });
});

describe.each(['orders/:org?q&page.int=1', '?q&page.int=1'])('a write of %s by the store of a guard', (text) => {
  const orders = typedUrl('orders/:org?q&page.int=1', {}, { reset: { page: ['q'] } });
  @Injectable({ providedIn: 'root' })
  class Store {
    route = injectRoute(text.startsWith('?') ? typedUrl(text) : orders);
  }

  async function start(url, answer = () => sleep(5).then(() => true)) {
    const results = [];
    const guard = () => results.push(inject(Store).route.patch({ q: 'a' })) && answer();
    const Page = page('orders', () => inject(Store).route.query.q());
    const app = await startApp([toRoute(orders, { component: Page, canActivate: [guard] })], { url });
    return { ...app, results, Page };
  }

  it.each(['', '/404'])('lands on its page, coming from %p, and on each later visit', async (url) => {
    const { go, router, results, Page, navigations } = await start(url);
    await go('/orders/x?page=2');
    expect([router.url, Page.last]).toEqual(['/orders/x?q=a', 'a']);
    await go('/404');
    await go('/orders/y');
    expect([router.url, await Promise.all(results)]).toEqual(['/orders/y?q=a', [true, true]]);
    expect(navigations).not.toContain('/404?q=a');
  });

  it.each([
    ['says no', () => false, '/elsewhere'],
    ['redirects', () => inject(Router).parseUrl('/404'), '/404'],
  ])('says that it did not land where the guard %s', async (_, answer, landed) => {
    const { go, router, results } = await start('/elsewhere', answer);
    await go('/orders/x');
    expect([await results[0], router.url]).toEqual([false, landed]);
  });
});

describe('a text that its type tidies', () => {
  const trimming = codec({ parse: (text) => text, format: (text) => text, normalize: (text) => text.trim() });

  it.each([
    [trimming, ' ', ''],
    [trimming, ' a ', '?v=a'],
    [z.string().trim(), ' ', ''],
    [z.string().trim().min(1), '  ', ''],
    [z.string().trim().toLowerCase(), ' A ', '?v=a'],
    [listOf(z.string().trim()), [' a', 'b '], '?v=a,b'],
    [json(z.object({ a: z.string().trim() })), { a: ' b' }, '?v=%7B%22a%22:%22b%22%7D'],
    [pairs('a', { a: z.string().trim() }), { a: ' b' }, '?v=a%3Db'],
  ])('is written as tidied, and so is it linked, case %#', async (type, value, query) => {
    const { route, link, router } = await open(typedUrl('list?v', { v: type }), '/list?v=');
    expect(String(link({ v: value }))).toBe(`/list${query}`);
    expect([await route.patch({ v: value }), router.url]).toEqual([true, `/list${query}`]);
    expect(link.isActive({ v: value })).toBe(query !== '' || route.query.v() === undefined);
  });

  it.each([
    [z.string().transform((text) => `${text}!`), 'a'],
    [z.coerce.number().max(5).catch(1), 9],
    [z.enum(['name', 'date']).catch('name'), 'price'],
    [codec({ parse: (text) => text.slice(0, 3), format: String }), 'abcdef'],
    [json(z.object({ a: z.string() })), { a: 'b', lost: 'c' }],
  ])('is not any value that would read back as another, case %#', async (type, value) => {
    const { route } = await open(typedUrl('list?v', { v: type }), '/list');
    expect(() => route.query.v.set(value)).toThrow('E_UNWRITABLE');
  });
});

it('a list with only an empty item left is empty', async () => {
  const { route, link, landed } = await open(typedUrl('list?tags.array'), '/list?tags=a,');
  expect(route.query.tags()).toEqual(['a', '']);
  expect(String(link({ tags: [''] }))).toBe('/list?tags=');
  route.query.tags.update((tags) => tags.filter((tag) => tag !== 'a'));
  expect([await landed(), route.query.tags()]).toEqual(['/list?tags=', []]);
});

describe('resets', () => {
  const list = typedUrl(
    'list?q&page.int=1&on.boolean&lat&parts',
    { lat: rounded(1), parts: z.string().transform((text) => text.split('-')) },
    { reset: { page: ['q', 'on', 'lat', 'parts'] }, debounce: { q: 20 }, history: 'push' },
  );

  it('do not follow a write of what is shown, which changes nothing', async () => {
    const url = '/list?page=3&on=1&lat=1.26&parts=a-b';
    const { route, link, navigations } = await open(list, url);
    expect(String(link({ lat: 1.26, parts: ['a', 'b'] }))).toBe('/list?page=3&on=true&lat=1.26&parts=a-b');
    expect([await route.patch(route.values()), navigations]).toEqual([true, []]);
    for (const name of ['on', 'lat', 'parts']) expect(await route.patch({ [name]: route.query[name]() })).toBe(true);
    expect(navigations).toEqual([]);
  });

  it('do not follow a waiting text that is written again', async () => {
    const { route, landed } = await open(list, '/list');
    route.query.q.set('a');
    await sleep(1);
    await route.patch({ page: 2 });
    route.query.q.set('a');
    // On a slow machine the text's wait may be over first.
    expect(list.match(await landed())).toMatchObject({ page: 2, q: 'a' });
  });

  it('follow a write back to the old value, once the new one has landed', async () => {
    const slow = gate();
    const { route, landed } = await open(list, '/list?on=true', {
      route: { resolve: { slow: slow.resolver }, runGuardsAndResolvers: 'always' },
    });
    slow.hold();
    route.patch({ on: false, page: 5 });
    await sleep(5);
    route.query.on.set(true);
    slow.open();
    expect(await landed()).toBe('/list?on=true');
  });
});

describe('the undeclared keys of pairs', () => {
  const tx = typedUrl('tx/:id?q#view=', { view: pairs('vin.int') }, { reset: { view: ['q'] } });

  it('stay through writes, resets and links on the same path', async () => {
    const { route, link, landed } = await open(tx, '/tx/a#other=1&vin=3');
    const links = [{}, { view: { vin: 4 } }, { view: null }, { q: 'a' }, { id: 'b' }].map((values) =>
      String(link(values)),
    );
    expect(links).toEqual([
      '/tx/a#vin=3&other=1',
      '/tx/a#vin=4&other=1',
      '/tx/a#other=1',
      '/tx/a?q=a#other=1',
      '/tx/b#vin=3',
    ]);
    expect(await route.patch({ view: { vin: 4 } })).toBe(true);
    route.query.q.set('a');
    expect(await landed()).toBe('/tx/a?q=a#other=1');
  });

  it("stay through a write of a guard's store, and of its form", async () => {
    const store = () => {
      const route = injectRoute(tx, { reset: { view: [] } });
      route.patch({ view: { vin: 2 } });
      routeForm(route).fields.q.set('a');
      return true;
    };
    const { landed } = await open(tx, '/tx/a#other=1', { route: { canActivate: [store] } });
    expect(await landed()).toBe('/tx/a?q=a#vin=2&other=1');
  });

  it('may be those of another template, which writes in the same tick', async () => {
    const { route, landed } = await open(tx, '/tx/a');
    const other = inApp(() => injectRoute(typedUrl('#view=', { view: pairs('tab') })));
    const results = [route.patch({ view: { vin: 1 } }), other.patch({ view: { tab: 'a' } })];
    expect([await Promise.all(results), await landed()]).toEqual([[true, true], '/tx/a#tab=a&vin=1']);
  });
});

it('a fragment that ends in /index.html survives the next write', async () => {
  // The mock of `Location` strips nothing.
  const providers = [Location, { provide: LocationStrategy, useClass: PathLocationStrategy }];
  const { route, landed } = await open(typedUrl('docs?q#file'), '/docs', { providers, hasProvider: false });
  await route.patch({ file: 'api/index.html' });
  route.query.q.set('a');
  expect(await landed()).toBe('/docs?q=a#api/index.html');
  expect(TestBed.inject(LocationStrategy).path(true)).toBe('/docs?q=a#api/index.html');
});
