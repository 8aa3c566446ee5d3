import { inject, VERSION } from '@angular/core';
import { Router, RoutesRecognized } from '@angular/router';
import { toRoute, typedUrl } from 'url-ast-angular';
import { expectPages, page, startApp } from '../fixtures/app';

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
    const route = { canMatch: [() => false], loadChildren: lazyChildren(), data: { area: 'admin' } };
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
    // An older router shows `canMatch` no query, so there the guard is asked.
    expect(await go('/admin/1/users?n=x')).toBe(Number(VERSION.major) >= 21 ? '404' : 'wildcard');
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

  it('loads a route with no guard only to see whose the rest of the URL is', async () => {
    const loadChildren = lazyChildren();
    const { go } = await startApp([
      toRoute(admin, { loadChildren }, { fallback: '/404' }),
      { path: 'admin/me/settings', component: page('settings') },
    ]);
    expect(await go('/admin/abc')).toBe('404');
    expect(loadChildren).not.toHaveBeenCalled();
    await expectPages(go, { '/admin/me/settings': 'settings', '/admin/abc/users': '404' });
  });
});

describe('a lazy route whose guards are skipped', () => {
  const guarded = (template, fallback = '/404') =>
    toRoute(typedUrl(template), { canMatch: [() => true], loadChildren: lazyChildren() }, { fallback });

  it('leaves to a later route what that takes, its own fallback included', async () => {
    const routes = [guarded('admin/:id.int', '/error/404'), guarded(':lang.enum[en,de]', '/error/404')];
    const { go } = await startApp([
      { path: '', children: routes },
      { path: 'admin/me/settings', component: page('settings') },
      { path: '', children: [{ path: 'auth', children: [{ path: 'login', component: page('login') }] }] },
      toRoute(typedUrl('error/:~code.int'), { component: page('error') }),
    ]);
    await expectPages(go, {
      '/admin/me/settings': 'settings',
      '/auth/login': 'login',
      '/admin/abc/users': 'error',
      '/fr/users': 'error',
    });
    for (const { loadChildren } of routes) expect(loadChildren).not.toHaveBeenCalled();
  });

  it('needs a literal to claim a URL where later routes are lazy', async () => {
    const notFound = { path: '404', component: page('404') };
    const rest = async () => [guarded(':n.int'), { path: 'auth/login', component: page('login') }];
    const { go } = await startApp([
      notFound,
      guarded('admin/:id.int'),
      guarded(':lang.enum[en,de]'),
      { path: '', loadChildren: rest },
    ]);
    await expectPages(go, { '/admin/abc/users': '404', '/auth/login': 'login' });
  });

  it('is whole again by the time that the app hears of the match', async () => {
    const { go, router } = await startApp([guarded('admin/:id.int')]);
    const subscription = router.events.subscribe((event) => {
      if (event instanceof RoutesRecognized) router.resetConfig([...router.config]);
    });
    expect(await go('/admin/abc/users')).toBe('404');
    subscription.unsubscribe();
    expect(await go('/admin/1/users')).toBe('users');
  });

  it('shows the fallback the children that are loaded already, and loads none below them', async () => {
    const loadDeeper = lazyChildren();
    const loadChildren = async () => [
      { path: 'tab/:tab', component: page('tab') },
      { path: 'deep', loadChildren: loadDeeper },
    ];
    const fallback = ({ firstChild }) => `/admin/1/tab/${firstChild.params.tab ?? 'first'}`;
    const { go, router } = await startApp([toRoute(admin, { canMatch: [() => true], loadChildren }, { fallback })], {
      url: '/admin/1/tab/a',
    });
    await go('/admin/abc/tab/b');
    expect(router.url).toBe('/admin/1/tab/b');
    await go('/admin/abc/deep/users');
    expect(router.url).toBe('/admin/1/tab/first');
    expect(loadDeeper).not.toHaveBeenCalled();
  });

  it('still falls back once it is loaded and frozen', async () => {
    const { go, router } = await startApp([guarded('admin/:id.int')], { url: '/admin/1' });
    Object.freeze(router.config[0]);
    await expectPages(go, { '/admin/abc/users': '404', '/admin/2/users': 'users' });
  });
});
