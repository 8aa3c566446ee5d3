import { TestBed } from '@angular/core/testing';
import { Router } from '@angular/router';
import { injectRoute, typedUrl } from 'url-ast-angular';
import { provideTestRoute } from 'url-ast-angular/testing';
import { mount } from './fixtures/mount';

const shop = typedUrl(':lang.enum[en,de]=en').child(
  'shop/:category?page.int=1&search#part',
  {},
  { keys: { search: ['q', 'query'] }, reset: { page: ['search'] } },
);
const start = (options = {}) =>
  mount(provideTestRoute(shop, { category: 'lamps', page: 2, part: 'top' }), () => injectRoute(shop, options));

it('has the URL before the first navigation has ended', () => {
  expect(start().route.url()).toBe('/shop/lamps?page=2#top');
});

it.each([
  ['a query value, with no reset', { search: 'oak' }, '/shop/lamps?page=2&q=oak#top'],
  ['a path value', { category: 'rugs' }, '/shop/rugs?page=2#top'],
  ["a parent's value", { lang: 'de' }, '/de/shop/lamps?page=2#top'],
  ['the fragment', { part: 'end' }, '/shop/lamps?page=2#end'],
  ['a default', { page: 1 }, '/shop/lamps#top'],
  ['nothing in place of a value', { part: undefined }, '/shop/lamps?page=2'],
  ['the value that it has', { page: 2 }, '/shop/lamps?page=2#top'],
])('sets %s, and keeps the rest', async (_, values, url) => {
  const { made, route } = start();
  await route.set(values);
  expect(route.url()).toBe(url);
  expect(made.values()).toEqual({ lang: 'en', category: 'lamps', page: 2, part: 'top', ...values });
});

it('builds each change on the one before it, awaited or not', async () => {
  const { route } = start();
  await Promise.all([route.set({ category: 'rugs' }), route.set({ page: 3 })]);
  expect(route.url()).toBe('/shop/rugs?page=3#top');
});

it('keeps undeclared keys and bad text, and replaces an older key', async () => {
  const { route } = start();
  await TestBed.inject(Router).navigateByUrl('/shop/lamps?ref=mail&page=x&query=elm');
  await route.set({ search: 'oak' });
  expect(route.url()).toBe('/shop/lamps?ref=mail&page=x&q=oak');
});

it('keeps the path for a template that has none', async () => {
  const { route } = mount(provideTestRoute(typedUrl('?page.int=1')), () => undefined);
  await TestBed.inject(Router).navigateByUrl('/any/path');
  await route.set({ page: 2 });
  expect(route.url()).toBe('/any/path?page=2');
});

it('holds once it resolves, also over a write that still waits', async () => {
  const { made, route, stable } = start({ debounce: { search: 20 } });
  made.query.search.set('typed');
  await route.set({ search: 'oak' });
  expect(made.query.search()).toBe('oak');
  await stable();
  expect(route.url()).toBe('/shop/lamps?page=2&q=oak#top');
});

it('comes back to the last values after a link led elsewhere', async () => {
  const { made, route, stable } = start();
  await stable();
  await TestBed.inject(Router).navigateByUrl('/help?topic=1#faq');
  await route.set({ search: 'oak' });
  expect(route.url()).toBe('/shop/lamps?page=2&q=oak#top');
  expect(made.query.search()).toBe('oak');
});

it.each([
  [{ page: -1 }, 'E_UNWRITABLE'],
  [{ category: undefined }, 'E_UNWRITABLE'],
  [{ pgae: 1 }, 'E_UNKNOWN_NAME'],
])('rejects %j with %s, and goes on working', async (values, code) => {
  const { route } = start();
  await expect(route.set(values)).rejects.toMatchObject({ code });
  await route.set({ page: 3 });
  expect(route.url()).toBe('/shop/lamps?page=3#top');
});

describe('with fake timers', () => {
  beforeEach(() => jest.useFakeTimers());
  afterEach(() => jest.useRealTimers());

  it('sets with no timer to advance', async () => {
    const { made, route } = start();
    await route.set({ page: 3 });
    expect(made.query.page()).toBe(3);
  });
});
