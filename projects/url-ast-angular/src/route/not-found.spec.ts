import { inject, RESPONSE_INIT } from '@angular/core';
import { RedirectCommand, Router, withNavigationErrorHandler, withRouterConfig } from '@angular/router';
import { injectRoute, notFound, provideRetainedKeys, provideValidatedRoutes, toRoute, typedUrl } from 'url-ast-angular';
import { page, sleep, startApp } from '../fixtures/app';

const post = typedUrl('post/:id.int');
const Sorry = page('sorry', () => injectRoute(typedUrl('?q')));

async function start({ options = { fallback: '/sorry' }, routes = [], url = '/home', ...app } = {}) {
  const existing = new Set([1]);
  const asked = [];
  const load = async (route) => {
    const { id } = post.read(route);
    asked.push(id);
    await sleep();
    return existing.has(id) ? id : notFound(route, options);
  };
  const all = [
    ...routes,
    toRoute(post, { component: page('post'), resolve: { load } }),
    { path: 'home', component: page('home') },
    { path: 'sorry', component: Sorry },
    { path: 'chat', outlet: 'side', component: page('chat') },
  ];
  const started = await startApp(all, { url, ...app });
  const travel = async (steps) => {
    await started.travel(steps);
    await sleep(5);
    await started.stable();
    return [started.shown(), started.location.path(true)];
  };
  return { ...started, existing, asked, travel };
}

describe.each(['deferred', 'eager'])('under the strategy %s', (urlUpdateStrategy) => {
  const features = [withRouterConfig({ urlUpdateStrategy })];

  it('shows the fallback under the address that was asked for, and leaves the routes as they were', async () => {
    const app = await start({ features });
    const { length } = app.router.config;
    expect(await app.router.navigateByUrl('/post/2;a=1(side:chat)?ref=mail#top')).toBe(true);
    await app.stable();
    expect([app.shown(), app.location.path(true), app.asked]).toEqual([
      'sorry',
      '/post/2;a=1(side:chat)?ref=mail#top',
      [2],
    ]);
    expect(app.router.config).toHaveLength(length);
    expect(await app.travel(-1)).toEqual(['home', '/home']);
  });

  it('asks again on Back, and keeps nothing in history for a reload to go by', async () => {
    const app = await start({ features });
    await app.go('/post/2');
    expect(JSON.stringify(app.location.getState())).not.toContain('sorry');
    await app.go('/home');
    expect(await app.travel(-1)).toEqual(['sorry', '/post/2']);
    await app.travel(1);
    app.existing.add(2);
    expect(await app.travel(-1)).toEqual(['post', '/post/2']);
  });

  it("goes from one missing record to the next, and from the fallback's own address", async () => {
    const app = await start({ features, url: '/sorry' });
    for (const url of ['/post/2', '/post/3', '/sorry'])
      expect([await app.go(url), app.location.path()]).toEqual(['sorry', url]);
    expect(await app.travel(-1)).toEqual(['sorry', '/post/3']);
    expect(await app.travel(-1)).toEqual(['sorry', '/post/2']);
  });

  it('keeps the address through a later navigation that is refused, or fails', async () => {
    const routes = [
      { path: 'shut', canActivate: [() => false], children: [] },
      { path: 'broken', resolve: { data: () => Promise.reject(new Error('down')) }, children: [] },
    ];
    const app = await start({ features, routes, url: '/post/2' });
    await app.go('/shut');
    await expect(app.go('/broken')).rejects.toThrow('down');
    expect(app.location.path()).toBe('/post/2');
  });

  it('keeps the address through writes on the fallback, and still asks again', async () => {
    const app = await start({ features });
    await app.go('/post/2?ref=mail');
    for (const q of ['a', 'b']) await Sorry.last.patch({ q });
    expect([app.location.path(), app.asked]).toEqual(['/post/2?ref=mail&q=b', [2]]);
    await app.go('/home');
    app.existing.add(2);
    expect(await app.travel(-1)).toEqual(['post', '/post/2?ref=mail&q=b']);
  });
});

it('shows it for the page that is open, once its record is gone', async () => {
  const route = { component: page('note'), runGuardsAndResolvers: 'always' };
  let isGone = false;
  const canActivate = [(snapshot) => !isGone || notFound(snapshot, { fallback: '/sorry' })];
  const app = await start({ routes: [{ path: 'note', ...route, canActivate }], url: '/note' });
  isGone = true;
  expect([await app.go('/note', { onSameUrlNavigation: 'reload' }), app.location.path()]).toEqual(['sorry', '/note']);
});

it.each([
  ['a string', '/sorry'],
  ['a tree', typedUrl('sorry').urlTree()],
  [
    'a function',
    (route, [{ text }]) => post.read(route).id === 2 && text === '/post/2' && inject(Router).parseUrl('/sorry'),
  ],
  ['an async function', async () => '/sorry'],
  ['a command', () => new RedirectCommand(typedUrl('sorry').urlTree())],
  ['a redirect', '/moved'],
])("takes the app's fallback, as %s", async (_, fallback) => {
  const routes = [{ path: 'moved', canActivate: [() => typedUrl('sorry').urlTree()], children: [] }];
  const app = await start({ options: {}, routes, providers: [provideValidatedRoutes({ fallback, keepUrl: false })] });
  expect([await app.go('/post/2'), app.location.path()]).toEqual(['sorry', '/post/2']);
});

it("prefers its own fallback to the app's, and cancels where that gives no page", async () => {
  const app = await start({
    options: { fallback: () => null },
    providers: [provideValidatedRoutes({ fallback: '/sorry' })],
  });
  expect([await app.go('/post/2'), app.location.path()]).toEqual(['home', '/home']);
  expect(await app.go('/post/1')).toBe('post');
});

it('works from canMatch, at the root, and after a redirectTo', async () => {
  const missing = (snapshot) => notFound(snapshot, { fallback: '/sorry' });
  const app = await start({
    routes: [
      { path: 'early', canMatch: [(routeConfig, url) => missing({ routeConfig, url, queryParams: {} })], children: [] },
      { path: '', pathMatch: 'full', canActivate: [missing], children: [] },
      { path: 'old/:id', redirectTo: 'post/:id' },
    ],
  });
  for (const [url, address = url] of [['/early?a=1'], ['/?a=1'], ['/old/2', '/post/2'], ['/Post/03', '/post/3']])
    expect([await app.go(url), app.location.path()]).toEqual(['sorry', address]);
});

it('gives the fallback the retained keys', async () => {
  const app = await start({ url: '/home?tenant=a', providers: [provideRetainedKeys(['tenant'])] });
  await app.go('/post/2');
  expect([app.router.url, app.location.path()]).toEqual(['/sorry?tenant=a', '/post/2?tenant=a']);
  await app.go('/home');
  expect(app.location.path()).toBe('/home?tenant=a');
});

it('leaves the address to a navigation that overtakes it', async () => {
  const slow = { path: 'slow', component: page('slow'), resolve: { slow: () => sleep(50) } };
  const app = await start({ options: { fallback: '/slow' }, routes: [slow] });
  void app.router.navigateByUrl('/post/2');
  await sleep(20);
  expect([await app.go('/post/1'), app.location.path()]).toEqual(['post', '/post/1']);
});

it.each([
  ['no fallback', { options: {} }, /E_INVALID_OPTION.*"notFound"/],
  ['a fallback that is not found', { options: { fallback: '/post/3' } }, /E_FALLBACK_REFUSED.*"\/post\/3"/],
  [
    'the same, with a retained key',
    { options: { fallback: '/post/3' }, url: '/home?t=a', providers: [provideRetainedKeys(['t'])] },
    /E_FALLBACK_REFUSED/,
  ],
  ['no provider', { hasProvider: false }, /E_NO_PROVIDER/],
  ['an unknown option', { options: { keepUrl: true } }, /E_INVALID_OPTION.*"keepUrl"/],
])('fails the navigation over %s, and the app goes on', async (_, setup, expected) => {
  const errors = [];
  // After a guard's redirect, the router would leave a rejection unhandled.
  const features = [
    withRouterConfig({ resolveNavigationPromiseOnError: true }),
    withNavigationErrorHandler(({ error }) => void errors.push(String(error))),
  ];
  const app = await start({ ...setup, features });
  await app.go('/post/2');
  expect(errors).toEqual([expect.stringMatching(expected)]);
  expect([await app.go('/post/1'), app.location.path().split('?')[0]]).toEqual(['post', '/post/1']);
});

it.each([
  ['/sorry', 404],
  ['/gone', 410],
])('with the fallback %s, the response has the status %i', async (fallback, status) => {
  const response = {};
  const routes = [
    { path: 'gone', component: page('gone', () => Object.assign(inject(RESPONSE_INIT), { status: 410 })) },
  ];
  await start({
    options: { fallback },
    routes,
    url: '/post/2',
    providers: [{ provide: RESPONSE_INIT, useValue: response }],
  });
  expect(response.status).toBe(status);
});
