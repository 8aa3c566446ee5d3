import { inject } from '@angular/core';
import { Router, withNavigationErrorHandler, withRouterConfig } from '@angular/router';
import { toRoute, typedUrl } from 'url-ast-angular';
import { expectPages, failureOf, page, startApp } from '../fixtures/app';

const admin = typedUrl('admin/:id.int?n.int');
const lazyChildren = () =>
  jest.fn(async () => [
    { path: '', pathMatch: 'full', component: page('start') },
    { path: 'users', component: page('users'), children: [{ path: 'x', outlet: 'side', component: page('x') }] },
    { path: 'x', outlet: 'side', component: page('x') },
  ]);

describe.each(['admin/:id.int', 'admin/:id.int/:~tab.enum[a]', '[kind]n/:id.int'])('a lazy route on %s', (template) => {
  it.each([
    '/admin/abc',
    '/admin/abc/users',
    '/admin/abc/(side:x)',
    '/admin/abc/(users//side:x)',
    '/admin/abc/users/(side:x)',
  ])('shows the fallback at %s, with no guard asked and nothing loaded', async (url) => {
    const loadChildren = lazyChildren();
    const deny = jest.fn(() => false);
    const route = { component: page('admin'), canMatch: [deny], loadChildren };
    const { go } = await startApp([toRoute(typedUrl(template), route, { fallback: '/404' })]);
    expect(await go(url)).toBe('404');
    expect(deny).not.toHaveBeenCalled();
    expect(loadChildren).not.toHaveBeenCalled();
  });

  it('opens as usual after a refused URL, and refuses again once it is loaded', async () => {
    const route = { canMatch: [() => true], loadChildren: lazyChildren() };
    const { go, router } = await startApp([toRoute(typedUrl(template), route, { fallback: '/404' })]);
    await expectPages(go, { '/admin/abc/users': '404', '/admin/1/users': 'users', '/admin/x/users': '404' });
    router.resetConfig(router.config);
    await expectPages(go, { '/admin/1/nothing': 'wildcard', '/admin/1': 'start' });
    expect(route.loadChildren).toHaveBeenCalledTimes(1);
  });
});

describe('a refused URL', () => {
  it('gives a fallback function a whole snapshot, after the guards above', async () => {
    const calls = [];
    const fallback = (snapshot, issues) => {
      calls.push([snapshot.pathFromRoot.flatMap(({ url }) => url).join('/'), snapshot.data, issues[0].name]);
      return '/404';
    };
    const route = { canMatch: [() => false], children: [{ path: 'users', children: [] }], data: { area: 'admin' } };
    const signedIn = ({ params }) =>
      calls.push('above') && (params.org === 'acme' || inject(Router).parseUrl('/login'));
    const { go } = await startApp([
      { path: 'o/:org', canActivate: [signedIn], children: [toRoute(admin, route, { fallback })] },
      { path: 'login', component: page('login') },
    ]);
    await expectPages(go, { '/o/other/admin/abc': 'login', '/o/acme/admin/abc/users': '404' });
    expect(calls).toEqual(['above', 'above', ['o/acme/admin/abc', { area: 'admin' }, 'id']]);
  });

  it('can fall back to a good URL of the same lazy route', async () => {
    const route = { canMatch: [() => true], loadChildren: lazyChildren() };
    const { go } = await startApp([toRoute(admin, route, { fallback: '/admin/1/users' })]);
    expect(await go('/admin/abc/users')).toBe('users');
  });

  it('loads nothing over a bad query either', async () => {
    const route = { canMatch: [() => false], loadChildren: lazyChildren() };
    const { go } = await startApp([toRoute(admin, route, { fallback: '/404' })]);
    expect(await go('/admin/1/users?n=x')).toBe('404');
    expect(route.loadChildren).not.toHaveBeenCalled();
  });

  it('loads nothing further down, and leaves a URL that no eager child takes to the next route', async () => {
    const loadChildren = lazyChildren();
    const route = { canMatch: [() => false], children: [{ path: 'area', loadChildren }] };
    const { go } = await startApp([
      toRoute(admin, route, { fallback: '/404' }),
      { path: 'admin/me/settings', component: page('settings') },
    ]);
    await expectPages(go, { '/admin/abc/area/users': '404', '/admin/me/settings': 'settings' });
    expect(loadChildren).not.toHaveBeenCalled();
  });

  it("loads nothing of a child whose guards were spared its parent's bad value", async () => {
    const route = { canMatch: [() => false], loadChildren: lazyChildren() };
    const children = [toRoute(admin.child('area'), route)];
    const { go } = await startApp([
      toRoute(admin, { children }, { fallback: '/404' }),
      { path: 'p/admin/:id', children },
    ]);
    await expectPages(go, { '/admin/abc/area/users': '404', '/p/admin/abc/area/users': 'wildcard' });
    expect(route.loadChildren).not.toHaveBeenCalled();
  });

  it('loads a route with no guard, to see whose the rest of the URL is', async () => {
    const loadChildren = lazyChildren();
    const { go } = await startApp([
      toRoute(admin, { loadChildren }, { fallback: '/404' }),
      { path: 'admin/me/settings', component: page('settings') },
    ]);
    await expectPages(go, { '/admin/abc': '404', '/admin/me/settings': 'settings', '/admin/abc/users': '404' });
  });
});

describe('a lazy route whose guards are skipped', () => {
  const guarded = (template, fallback = '/404') =>
    toRoute(typedUrl(template), { canMatch: [() => true], loadChildren: lazyChildren() }, { fallback });

  it('claims every URL that starts with its shape, and no other', async () => {
    const route = guarded('admin/:id.int');
    const { go } = await startApp([
      { path: 'admin/first', component: page('first') },
      route,
      { path: 'admin/me/settings', component: page('settings') },
      { path: 'auth/login', component: page('login') },
    ]);
    await expectPages(go, { '/admin/me/settings': '404', '/admin/first': 'first', '/auth/login': 'login' });
    expect(route.loadChildren).not.toHaveBeenCalled();
  });

  it('fails where it would claim its own fallback', async () => {
    const onError = jest.fn();
    const features = [withRouterConfig({ resolveNavigationPromiseOnError: true }), withNavigationErrorHandler(onError)];
    const { go } = await startApp([guarded(':lang.enum[en,de]')], { features });
    await go('/fr/users');
    expect(onError.mock.calls).toMatchObject([[{ error: { code: 'E_FALLBACK_REFUSED' } }]]);
  });

  it('gives a fallback function what is known of the route, and an error for the rest', async () => {
    const fallback = (snapshot, issues) =>
      `/404?id=${snapshot.paramMap.get('id')}&n=${admin.read(snapshot).n}&bad=${issues[0].name}`;
    const route = { canMatch: [() => true], loadChildren: lazyChildren() };
    const { go, router } = await startApp([
      toRoute(admin, route, { fallback }),
      guarded('up/:id.int', ({ parent }) => parent.url),
    ]);
    await go('/admin/abc/users?n=2');
    expect(router.url).toBe('/404?id=abc&n=2&bad=id');
    expect(await failureOf(router, '/up/x')).toMatchObject({ code: 'E_WRONG_ROUTE' });
  });

  it.each([() => undefined, async () => undefined])(
    'cancels where its fallback gives nothing, case %#',
    async (fallback) => {
      const { go, location } = await startApp([guarded('admin/:id.int', fallback)], { url: '/404' });
      expect([await go('/admin/abc/users'), location.path()]).toEqual(['404', '/404']);
    },
  );

  it('keeps the bad URL under keepUrl', async () => {
    const route = { canMatch: [() => true], loadChildren: lazyChildren() };
    const { go, location } = await startApp([toRoute(admin, route, { fallback: async () => '/404', keepUrl: true })]);
    expect([await go('/admin/abc/users?a=1'), location.path()]).toEqual(['404', '/admin/abc/users?a=1']);
  });

  it('still falls back once it is loaded and frozen', async () => {
    const { go, router } = await startApp([guarded('admin/:id.int')], { url: '/admin/1' });
    Object.freeze(router.config[0]);
    await expectPages(go, { '/admin/abc/users': '404', '/admin/2/users': 'users' });
  });
});

describe('a refusal of a route that the router has given up on', () => {
  const lang = typedUrl(':lang.enum[en,de]?n.int');
  const help = lang.child('help/:id.int');
  const other = toRoute(lang.child('other'), { children: [] });

  it.each([
    ['/embed/de/help/1', { children: [toRoute(help, { children: [] })] }],
    ['/embed/de/help/1', { loadChildren: () => [toRoute(help, { children: [] })] }],
    ['/de/help/1?n=x', { children: [other] }],
  ])('does not send %s to its fallback (%#)', async (url, first) => {
    const children = [toRoute(help, { children: [] })];
    const routes = [
      { path: '404', children: [] },
      toRoute(lang, first, { fallback: '/404' }),
      { path: 'embed/:lang', children },
      { matcher: lang, children },
    ];
    expect((await startApp(routes, { url })).router.url).toBe(url);
  });
});
