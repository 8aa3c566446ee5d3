import { withRouterConfig } from '@angular/router';
import { canonicalRedirect, provideRetainedKeys, toRoute, typedUrl } from 'url-ast-angular';
import { page, sleep, startApp } from '../fixtures/app';

const lang = typedUrl(':lang.enum[en,de]=en');
const post = lang.child('post/[id.int]-[slug]?tab');
const side = { path: 'help', outlet: 'side', component: page('help') };

async function start(options = {}) {
  const load = async (route) => {
    await sleep();
    return canonicalRedirect(post, route, { slug: 'new' }) ?? 'found';
  };
  const children = [side, { path: 'comments/:n', component: page('comments') }];
  const routes = [
    side,
    { path: 'home', component: page('home') },
    toRoute(lang, { children: [toRoute(post, { component: page('post'), resolve: { load }, children })] }),
  ];
  const app = await startApp(routes, { url: '/home', ...options });
  return { ...app, snapshot: () => app.router.routerState.snapshot.root.firstChild.firstChild.firstChild };
}

it.each([
  ['/post/7-old', '/post/7-new'],
  ['/de/post/7-old;a=1/comments/2?tab=x&ref=a&ref=b#top', '/de/post/7-new;a=1/comments/2?tab=x&ref=a&ref=b#top'],
  ['/post/7-old/(comments/2//side:help)', '/post/7-new/(comments/2//side:help)'],
  ['/post/7-old(side:help)', '/post/7-new(side:help)'],
  ['/Post/07-old', '/post/7-new'],
  ['/en/post/7-old', '/post/7-new'],
  ['/en/post/7-new', '/en/post/7-new'],
])('takes %s to %s', async (url, expected) => {
  const app = await start();
  expect([await app.router.navigateByUrl(url), app.location.path(true)]).toEqual([true, expected]);
});

it.each(['deferred', 'eager'])(
  'leaves the old address out of history, and keeps the state, when %s',
  async (strategy) => {
    const app = await start({ features: [withRouterConfig({ urlUpdateStrategy: strategy })] });
    await app.go('/post/7-old', { state: { from: 'mail' } });
    expect(app.location.getState()).toMatchObject({ from: 'mail' });
    await app.travel(-1);
    expect(app.router.url).toBe('/home');
  },
);

it('keeps the retained keys', async () => {
  const app = await start({ url: '/home?tenant=a', providers: [provideRetainedKeys(['tenant'])] });
  await app.go('/post/7-old');
  expect(app.router.url).toBe('/post/7-new?tenant=a');
});

it("changes a parent's value, and gives null for the values that the URL has", async () => {
  const app = await start({ url: '/post/7-new' });
  const redirect = (url, values) => canonicalRedirect(url, app.snapshot(), values)?.redirectTo.toString() ?? null;
  expect([redirect(post, { lang: 'de' }), redirect(lang, { lang: 'de' })]).toEqual([
    '/de/post/7-new',
    '/de/post/7-new',
  ]);
  expect([redirect(post, { lang: 'en', id: 7 }), redirect(post, {})]).toEqual([null, null]);
});

it.each([
  [post, { tab: 'x' }, 'E_UNKNOWN_NAME'],
  [post, { slgu: 'x' }, 'E_UNKNOWN_NAME'],
  [post, { slug: '' }, 'E_UNWRITABLE'],
  [post, { slug: undefined }, 'E_UNWRITABLE'],
  [typedUrl('other/:slug'), { slug: 'x' }, 'E_WRONG_ROUTE'],
])('throws over a mistake (%#)', async (url, values, code) => {
  const app = await start({ url: '/post/7-new' });
  expect(() => canonicalRedirect(url, app.snapshot(), values)).toThrow(code);
});

it('needs a whole snapshot', () => {
  expect(() => canonicalRedirect(post, { params: { id: '7', slug: 'a' } }, { slug: 'b' })).toThrow('E_WRONG_ROUTE');
});
