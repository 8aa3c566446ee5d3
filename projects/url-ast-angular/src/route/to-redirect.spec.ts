import { toRedirect, toRoute, typedUrl } from 'url-ast-angular';
import { isDevMode } from '../../core/src/fixtures/mode';
import { page, startApp } from '../fixtures/app';

const old = typedUrl('item/:id.int?p.int&tab');
const product = typedUrl('product/:id.int?page.int=1&tab=info&note');
const anything = { path: '**', component: page('anything') };

describe('toRedirect', () => {
  const redirect = toRedirect(old, product, ({ p }) => ({ page: p }));
  const routes = [
    redirect,
    { path: 'older/:id', redirectTo: '/shop/de/item/:id' },
    { path: 'alias', redirectTo: 'shop/de' },
    { path: 'made-up', redirectTo: 'shop/de/item/5' },
    {
      path: 'shop/:lang',
      component: page(),
      children: [redirect, { ...redirect, outlet: 'side' }, anything, { ...anything, outlet: 'side' }],
    },
    { path: 'help', outlet: 'side', component: page() },
    {
      path: 'deep',
      children: [{ path: 'er', children: [redirect, anything, { path: '', outlet: 'side', component: page() }] }],
    },
  ];

  it.each([
    ['/item/7', '/product/7'],
    ['/item/7?p=2&tab=specs&utm=1&utm=2&note=x#top', '/product/7?page=2&tab=specs&utm=1&utm=2&note=x#top'],
    ['/item/7?p=x&tab=info', '/product/7'],
    ['/shop/de;m=1/item/7?p=2', '/shop/de;m=1/product/7?page=2'],
    ['/deep/er/item/7?p=2', '/deep/er/product/7?page=2'],
    ['/shop/de/item/7(side:help)', '/shop/de/product/7(side:help)'],
    ['/shop/de/(a//side:item/7)', '/shop/de/(a//side:product/7)'],
    ['/older/7', '/shop/de/product/7'],
    ['/alias/item/7?p=2', '/shop/de/product/7?page=2'],
    ['/made-up', '/shop/de/product/5'],
    ['/item/x', '/item/x'],
    ['/item/7/more', '/item/7/more'],
  ])('takes %s to %s in one navigation', async (url, landed) => {
    const { go, router, navigations } = await startApp(routes);
    await go(url);
    expect(router.url).toBe(landed);
    expect(navigations).toHaveLength(1);
  });

  it.each([
    ['/in/team/1/r/2', '/in/review/1/2'],
    ['/in/team/x/r/2', '/in/team/x/r/2'],
  ])("replaces a child's whole path, and takes %s to %s", async (url, landed) => {
    const child = typedUrl('team/:id.int').child('r/:n.int');
    const children = [toRedirect(child, typedUrl('review/:id.int/:n.int'))];
    const { router } = await startApp(
      [{ path: 'in', children: [{ path: 'team/:id', component: page(), children }, anything] }],
      { url },
    );
    expect(router.url).toBe(landed);
  });

  it.each([
    ['/', 'home', '/', '/home'],
    ['start', '/', '/start?a=1', '/?a=1'],
    ['wiki/[...path]', 'docs/[...path]', '/wiki/a%2Fb/c', '/docs/a%2Fb/c'],
  ])('redirects %s to %s', async (from, to, url, landed) => {
    const { router } = await startApp([toRedirect(typedUrl(from), typedUrl(to))], { url });
    expect(router.url).toBe(landed);
  });

  it('fails the navigation over a name in the map that the target lacks', async () => {
    const { router } = await startApp([toRedirect(old, product, (values) => ({ ...values, pgae: 2 }))]);
    await expect(router.navigateByUrl('/item/7')).rejects.toThrow(/E_UNKNOWN_NAME.*"pgae"/);
  });

  it('fails the navigation over a target that cannot be written', async () => {
    const { router } = await startApp([toRedirect(old, product, ({ id }) => ({ id: id / 2 }))]);
    await expect(router.navigateByUrl('/item/7')).rejects.toMatchObject({ code: 'E_UNWRITABLE' });
  });
});

describe('read, in a redirectTo function', () => {
  const team = typedUrl('team/:id.int');
  const member = team.child('m/:n.int/:~tab.enum[a,b]?q');

  it.each([
    ['toRoute', (redirectTo) => toRoute(member, { redirectTo })],
    ['a matcher', (redirectTo) => ({ matcher: member, redirectTo })],
    ['a plain path', (redirectTo) => ({ path: 'm/:n', redirectTo })],
  ])("gives the values on %s, a parent's included", async (_, routeOf) => {
    const seen = [];
    const redirectTo = (snapshot) => seen.push(member.read(snapshot), team.read(snapshot)) && '/404';
    await startApp([toRoute(team, { component: page(), children: [routeOf(redirectTo)] })], {
      url: '/team/1/m/2/rest?q=x',
    });
    expect(seen).toEqual([{ id: 1, n: 2, q: 'x' }, { id: 1 }]);
  });

  it.each([':post.int', ':post'])(
    "gives an ancestor's %s, and does not take this route's segment for it",
    async (text) => {
      const post = team.child(text);
      const seen = [];
      const redirectTo = (snapshot) => seen.push(String(post.read(snapshot).post)) && '/404';
      const children = [toRoute(post, { component: page(), children: [{ path: 'old', redirectTo }] })];
      await startApp([toRoute(team, { component: page(), children })], { url: '/team/1/7/old' });
      expect(seen).toEqual(['7']);
    },
  );

  it.each([
    ['/de/old', 'de'],
    ['/old', 'en'],
  ])('gives an optional parent on a plain route at %s', async (url, language) => {
    const lang = typedUrl(':lang.enum[en,de]=en');
    const seen = [];
    const redirectTo = (snapshot) => seen.push(lang.read(snapshot)) && '/404';
    await startApp([toRoute(lang, { component: page(), children: [{ path: 'old', redirectTo }] })], { url });
    expect(seen).toEqual([{ lang: language }]);
  });
});

describe('toRedirect behind another redirect', () => {
  const [a, b, c] = [typedUrl('a/:id.int'), typedUrl('b/:id.int'), typedUrl('c/:id.int')];
  const chain = () => [toRedirect(a, b), toRedirect(b, c), toRoute(c, { component: page('c') })];
  const side = { path: 's', outlet: 'side', component: page('s') };
  it.each([
    ['/x/a/1(side:s)', '/x/c/1(side:s)', () => [{ path: 'x', children: chain() }, side]],
    [
      '/e/a/1',
      '/e/c/1',
      () => [
        {
          path: 'e',
          children: [
            { path: '', children: chain() },
            { ...side, path: '' },
          ],
        },
      ],
    ],
    [
      '/n/(m/a/1//side:s)',
      '/n/(m/c/1//side:s)',
      () => [{ path: 'n', children: [{ path: 'm', children: chain() }, side] }],
    ],
    [
      '/',
      '/x/home',
      () => [
        { path: '', pathMatch: 'full', redirectTo: 'x' },
        { path: 'x', children: [toRedirect(typedUrl(''), typedUrl('home')), { path: 'home', component: page('h') }] },
      ],
    ],
  ])('takes %s to %s', async (url, expected, routes) => {
    const app = await startApp(routes(), { url: '/404' });
    await app.go(url);
    expect(app.router.url).toBe(expected);
  });
});

it.each([
  ['to its own path', [toRedirect(typedUrl('list?p.int'), typedUrl('list?page.int'), ({ p }) => ({ page: p }))]],
  ['and another, back', [toRedirect(typedUrl('list'), typedUrl('all')), toRedirect(typedUrl('all'), typedUrl('list'))]],
])('fails the navigation over a redirect %s', async (_, routes) => {
  const { router, go } = await startApp(routes);
  for (let attempt = 0; attempt < 2; attempt++) {
    await expect(router.navigateByUrl('/list?p=2')).rejects.toThrow(
      isDevMode ? /E_REDIRECT_LOOP.*"\/list".*keys/ : /E_REDIRECT_LOOP.*"\/list"/,
    );
  }
  expect(await go('/404')).toBe('404');
});

it('counts the redirects of each navigation apart', async () => {
  const target = typedUrl('old').urlTree();
  const { go } = await startApp([toRedirect(typedUrl('old'), typedUrl('404'))]);
  for (let visit = 0; visit < 25; visit++) expect(await go(target)).toBe('404');
});

it.each([
  ['old?search', '/old?q=oak', '/new?q=oak'],
  ['old?search=all', '/old?q=oak', '/new?q=oak'],
  ['old?search=all', '/old', '/new?q=all'],
  ['old?search', '/old?q=oak&search=ash', '/new?q=ash'],
])('from %s, to a template whose search has the key q, sends %s to %s', async (template, url, landed) => {
  const renamed = typedUrl('new?search', {}, { keys: { search: ['q'] } });
  const { router } = await startApp([toRedirect(typedUrl(template), renamed)], { url });
  expect(router.url).toBe(landed);
});
