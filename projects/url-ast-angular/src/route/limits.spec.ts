// The examples of docs/limits.md, each with the way round it that the page gives.
import { VERSION } from '@angular/core';
import { toRedirect, toRoute, typedUrl } from 'url-ast-angular';
import { page, startApp } from '../fixtures/app';

describe('after a string redirect', () => {
  it.each([
    ['cannot change the query', { path: 'old', redirectTo: 'shop/all' }, '/shop/list?p=2'],
    ['can, after a toRedirect', toRedirect(typedUrl('old'), typedUrl('shop/all')), '/shop/list?page=2'],
  ])('a second redirect %s', async (_, first, url) => {
    const list = typedUrl('list?page.int');
    const second = toRedirect(typedUrl('all?p.int'), list, ({ p }) => ({ page: p }));
    const children = [second, toRoute(list, { component: page('list') })];
    const { go, router } = await startApp([first, { path: 'shop', children }]);
    await go('/old?p=2');
    expect(router.url).toBe(url);
  });

  it.each([
    ['misses its parent', { path: 'store', redirectTo: 'shop' }, 'wildcard'],
    ['finds it, after a toRedirect', toRedirect(typedUrl('store/[[...rest]]'), typedUrl('shop/[[...rest]]')), 'new'],
  ])("a child's redirect %s", async (_, first, shown) => {
    const shop = typedUrl('shop');
    const target = shop.child('new');
    const children = [toRedirect(shop.child('old'), target), toRoute(target, { component: page('new') })];
    const { go } = await startApp([first, toRoute(shop, { children })]);
    expect(await go('/store/old')).toBe(shown);
  });

  it.each([
    ['misses a prefix in canMatch', { path: 't/:id', redirectTo: 'tx/:id' }, undefined],
    ['sees it, after a toRedirect', toRedirect(typedUrl('t/:id'), typedUrl('tx/:id')), 'signet'],
  ])('a byUrl template %s', async (_, first, inCanMatch) => {
    const network = typedUrl(':~network.enum[signet]', {}, { byUrl: true });
    const seen = jest.fn((snapshot) => (snapshot ? network.read(snapshot).network : 'no snapshot'));
    const guard = (snapshot) => {
      seen(snapshot);
      return true;
    };
    const tx = { path: 'tx/:id', component: page('tx'), canMatch: [(_, __, snapshot) => guard(snapshot)] };
    const { go } = await startApp([{ path: 'signet', children: [first, { ...tx, canActivate: [guard] }] }]);
    await go('/signet/t/a');
    const canMatchHasSnapshot = Number(VERSION.major) >= 21;
    expect(seen.mock.results.map(({ value }) => value)).toEqual([
      canMatchHasSnapshot ? inCanMatch : 'no snapshot',
      'signet',
    ]);
  });
});

it.each([
  [':id.int', '/abc/edit', 1],
  ['item/:id.int', '/item/abc/edit', 0],
])("under a plain route for %s, %s asks a child's canMatch %i times", async (template, url, times) => {
  const parent = typedUrl(template);
  const guard = jest.fn(() => true);
  const children = [toRoute(parent.child('edit'), { component: page('edit'), canMatch: [guard] })];
  const { go } = await startApp([{ path: parent.path, children }]);
  expect(await go(url)).toBe('wildcard');
  expect(guard).toHaveBeenCalledTimes(times);
});
