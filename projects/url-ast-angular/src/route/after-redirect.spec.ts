// The router shows later routes nothing of what a string `redirectTo` did. Each case fails, and the fix that it names works.
import { VERSION } from '@angular/core';
import { toRedirect, toRoute, typedUrl } from 'url-ast-angular';
import { thrownBy } from '../../core/src/fixtures/errors';
import { page, startApp } from '../fixtures/app';

const outcomeOf = (router, url) =>
  router.navigateByUrl(url).then(
    () => router.url,
    ({ code }) => code,
  );

describe('after a string redirect', () => {
  it.each([
    ['cannot change the query', { path: 'old', redirectTo: 'shop/all' }, 'E_INVALID_ROUTE'],
    ['can, after a toRedirect', toRedirect(typedUrl('old'), typedUrl('shop/all')), '/shop/list?page=2'],
  ])('a second redirect %s', async (_, first, url) => {
    const list = typedUrl('list?page.int');
    const second = toRedirect(typedUrl('all?p.int'), list, ({ p }) => ({ page: p }));
    const children = [second, toRoute(list, { component: page('list') })];
    const { router } = await startApp([first, { path: 'shop', children }]);
    expect(await outcomeOf(router, '/old?p=2')).toBe(url);
  });

  it.each([
    ['misses its parent', { path: 'store', redirectTo: 'shop' }, 'E_INVALID_ROUTE'],
    [
      'finds it, after a toRedirect',
      toRedirect(typedUrl('store/[[...rest]]'), typedUrl('shop/[[...rest]]')),
      '/shop/new',
    ],
  ])("a child's redirect %s", async (_, first, shown) => {
    const shop = typedUrl('shop');
    const target = shop.child('new');
    const children = [toRedirect(shop.child('old'), target), toRoute(target, { component: page('new') })];
    const { router } = await startApp([first, toRoute(shop, { children })]);
    expect(await outcomeOf(router, '/store/old')).toBe(shown);
  });

  it.each([
    ['cannot be read in canMatch', { path: 't/:id', redirectTo: 'tx/:id' }, 'E_WRONG_ROUTE'],
    ['sees it, after a toRedirect', toRedirect(typedUrl('t/:id'), typedUrl('tx/:id')), 'signet'],
  ])('a byUrl template %s', async (_, first, inCanMatch) => {
    const network = typedUrl(':~network.enum[signet]', {}, { byUrl: true });
    const seen = jest.fn((snapshot) =>
      snapshot ? (thrownBy(() => network.read(snapshot))?.code ?? network.read(snapshot).network) : 'no snapshot',
    );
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

it('a second redirect goes on with a query that reads the same as it stands', async () => {
  const children = [
    toRedirect(typedUrl('all?page.int=1'), typedUrl('list?page.int=1')),
    { path: 'list', children: [] },
  ];
  const { router } = await startApp(
    [
      { path: 'old', redirectTo: 'shop/all' },
      { path: 'shop', children },
    ],
    { url: '/old?page=1' },
  );
  expect(router.url).toBe('/shop/list?page=1');
});
