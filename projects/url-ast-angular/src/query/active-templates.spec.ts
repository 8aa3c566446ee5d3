import { createEnvironmentInjector, EnvironmentInjector, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { RouteReuseStrategy } from '@angular/router';
import { injectLink, injectMatch, injectRoute, queryParams, routeForm, toRoute, typedUrl } from 'url-ast-angular';
import { page, startApp } from '../fixtures/app';
import { countAlive } from '../fixtures/memory';
import { inApp, open } from '../fixtures/open';
import { PagePerParams, Stack } from '../fixtures/stack-outlet';

const check = ({ q }) => (q === 'bad' ? { q: 'a good one' } : undefined);
const table = typedUrl('?page.int=1&q', {}, { reset: { page: ['q'] }, check });
const box = typedUrl('?q');
const createOwner = () => createEnvironmentInjector([], TestBed.inject(EnvironmentInjector));

describe('the options of a template that no route holds', () => {
  it.each([injectRoute, injectLink, injectMatch, queryParams])('hold for others while %p uses it', async (use) => {
    const { go, router } = await startApp([], { url: '/any?page=3' });
    const [route, link] = inApp(() => [injectRoute(box), injectLink(box)]);
    expect(String(link({ q: 'a' }))).toBe('/any?q=a&page=3');
    const injector = createOwner();
    use(table, { injector });
    expect(String(link({ q: 'a' }))).toBe('/any?q=a');
    expect(() => route.query.q.set('bad')).toThrow('E_UNWRITABLE');
    await route.patch({ q: 'a' });
    expect(router.url).toBe('/any?q=a');

    injector.destroy();
    await go('/any?page=3');
    await route.patch({ q: 'bad' });
    expect(router.url).toBe('/any?page=3&q=bad');
  });

  it('hold under its prefix, once that can be read', async () => {
    const { router } = await startApp([], { url: '/any?page=3&a.page=3' });
    const input = signal(undefined);
    inApp(() => injectRoute(table, { prefix: () => input().toString() }));
    const route = inApp(() => injectRoute(typedUrl('?q&a.q.string')));
    await route.patch({ q: 'bad' });
    input.set('a.');
    await route.patch({ 'a.q': 'x' });
    expect(router.url).toBe('/any?page=3&q=bad&a.q=x');
  });

  it('do not hold while its page is kept out of sight', async () => {
    const children = [
      { path: 'table', component: page('table', () => injectRoute(table)) },
      { path: 'other', component: page() },
    ];
    const { go, router } = await startApp([{ path: '', component: Stack, children }], {
      url: '/table',
      providers: [{ provide: RouteReuseStrategy, useClass: PagePerParams }],
    });
    const route = inApp(() => injectRoute(box));
    const landings = [];
    for (const url of ['/other?page=3', '/table?page=3']) {
      await go(url);
      await route.patch({ q: 'a' });
      landings.push(router.url);
    }
    expect(landings).toEqual(['/other?page=3&q=a', '/table?q=a']);
  });

  it.each([
    ['with no path', '?q', {}],
    ['with byUrl', 'a/:id?q', { byUrl: true }],
  ])('go with the component that declared it %s', async (_, text, options) => {
    const references = [];
    const Page = page('page', () => {
      const held = {};
      references.push(new WeakRef(held));
      const template = typedUrl(text, {}, { ...options, check: () => void held.toString() });
      const route = injectRoute(template);
      routeForm(route).model();
      injectLink(template, { from: template })();
      route.query.q.set('a');
    });
    const { go } = await startApp([{ path: 'a/:id', component: Page }, toRoute(typedUrl('b'), { component: page() })]);
    for (const url of ['/a/1', '/b', '/a/2', '/b']) await go(url);
    Page.injector = undefined;
    expect([references.length, await countAlive(references)]).toEqual([2, 0]);
  });
});

describe("a value's keys, for a template that has only one of them", () => {
  const list = typedUrl(
    'list?search&page.int=1',
    {},
    { keys: { search: ['q', 'query'] }, reset: { page: ['search'] }, debounce: { search: 20 } },
  );

  it.each([
    ['q', null, '?query=old&page=2', ''],
    ['q', 'new', '?query=old&page=2', '?q=new'],
    ['q', 'old', '?query=old&page=2', '?q=old&page=2'],
    ['query', 'new', '?q=old&page=2', '?query=new'],
    ['query', null, '?q=old&page=2', ''],
    ['query', 'new', '?q=old&query=new&page=2', '?query=new'],
  ])('count as one where it gives %s %p at %s', async (key, value, from, to) => {
    const { route, router } = await open(list, `/list${from}`);
    const [other, link] = inApp(() => [injectRoute(typedUrl(`?${key}`)), injectLink(typedUrl(`?${key}`))]);
    const expected = router.parseUrl(`/list${to}`).queryParams;
    expect(link({ [key]: value }).queryParams).toEqual(expected);
    expect(link().queryParams).toEqual(router.parseUrl(from).queryParams);
    expect(await other.patch({ [key]: value })).toBe(true);
    expect([router.parseUrl(router.url).queryParams, route.query.search()]).toEqual([expected, value ?? undefined]);
  });

  it('count as one for its signal', async () => {
    await open(list, '/list?query=old');
    expect(inApp(() => injectRoute(box)).query.q()).toBe('old');
  });

  it('have one waiting write, the latest', async () => {
    const { route, landed } = await open(list, '/list');
    route.query.search.set('first');
    inApp(() => injectRoute(typedUrl('?query'), { debounce: 0 })).query.query.set('second');
    expect(await landed()).toBe('/list?query=second');
  });

  it('stay two for a template that declares both', async () => {
    const { landed } = await open(list, '/list');
    inApp(() => injectRoute(typedUrl('?q&query'))).patch({ q: 'a', query: 'b' });
    expect(await landed()).toBe('/list?q=a&query=b');
  });
});
