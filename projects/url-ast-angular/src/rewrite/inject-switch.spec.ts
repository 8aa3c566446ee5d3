import { ErrorHandler } from '@angular/core';
import { injectRoute, injectSwitch, provideRetainedKeys, toRoute, typedUrl } from 'url-ast-angular';
import { page, startApp } from '../fixtures/app';
import { inApp } from '../fixtures/open';

const Page = page();
const typed = (url, route = {}) => toRoute(url, { component: Page, ...route });
const side = { path: 'help', outlet: 'side', component: Page };
const lang = typedUrl(':lang.enum[en,de,fr]=en');
const shop = lang.child('shop/:id.int?q&page.int=1&tenant', {}, { debounce: { q: 60_000, tenant: 60_000 } });
const ROUTES = [
  { path: 'login', component: Page },
  side,
  typed(lang, {
    children: [
      { path: '', component: Page },
      { path: '', outlet: 'banner', component: Page },
      side,
      typed(shop, { children: [side, { path: 'plain/:x', component: Page }] }),
      { path: 'about/us', component: Page },
      typed(lang.child(':slug')),
    ],
  }),
];

async function start(template, routes, url, providers = []) {
  const errors = [];
  const app = await startApp(routes, {
    providers: [providers, { provide: ErrorHandler, useValue: { handleError: (error) => errors.push(String(error)) } }],
  });
  const to = inApp(() => injectSwitch(template));
  const early = to();
  await app.go(url);
  return { ...app, to, early, errors };
}

/** The link must lead to the same routes, and the router must keep it as it is. */
async function expectSwitch(app, values, expected) {
  const routesOf = ({ routeConfig, children }) => [routeConfig, children.map(routesOf)];
  const before = routesOf(app.router.routerState.snapshot.root);
  expect(String(app.to(values))).toBe(expected);
  await app.go('/404');
  await app.go(expected);
  expect([app.router.url, routesOf(app.router.routerState.snapshot.root)]).toEqual([expected, before]);
  expect(app.to.isActive(values)).toBe(true);
}

it.each([
  ['/de/shop/4?q=oak&utm=a#top', 'en', '/shop/4?q=oak&utm=a#top'],
  ['/shop/4/plain/x;a=1', 'de', '/de/shop/4/plain/x;a=1'],
  ['/de/about/us', 'fr', '/fr/about/us'],
  ['/en/about/us', 'en', '/about/us'],
  ['/de', 'en', '/'],
  ['/', 'de', '/de'],
  ['/de/fr', 'en', '/en/fr'],
  ['/de;a=1/oak', 'en', '/en;a=1/oak'],
  ['/de/shop/4(side:help)', 'en', '/shop/4(side:help)'],
  ['/shop/4(side:help)', 'de', '/de/shop/4(side:help)'],
  ['/de(side:help)', 'en', '/en(side:help)'],
  ['/de/(shop/4//side:help)', 'en', '/en/(shop/4//side:help)'],
  ['/de/(side:help)', 'en', '/en/(side:help)'],
  ['/de/shop/4/(side:help)', 'en', '/shop/4/(side:help)'],
])('at %s, the language %s is %s', async (url, code, expected) => {
  await expectSwitch(await start(lang, ROUTES, url), { lang: code }, expected);
});

it.each([
  [{ id: 5 }, '/de/shop/5/plain/x?page=2'],
  [{ lang: null }, '/shop/4/plain/x?page=2'],
  [{}, '/de/shop/4/plain/x?page=2'],
])("with a child's template, %j is %s", async (values, expected) => {
  await expectSwitch(await start(shop, ROUTES, '/de/shop/4/plain/x?page=2'), values, expected);
});

describe('in other tables', () => {
  const org = typedUrl('org/:id.int/:view.enum[a,b]=a');
  const net = typedUrl(':net.enum[main,test]=main', {}, { byUrl: true });
  const team = typedUrl('team/:id.int');
  const docs = typedUrl('docs/:version.int/[[...path]]');
  const blocks = [{ path: 'block/:id', component: Page }];
  const routes = [
    { path: 'admin', children: [typed(org, { children: [side, { path: 'x', component: Page }] })] },
    typed(org, { outlet: 'side' }),
    { path: 'team/:id', children: [typed(team.child('members'))] },
    typed(docs),
    typed(lang, { outlet: 'side', children: [{ path: '', component: Page }] }),
  ];

  it.each([
    ['below a plain route', org, '/admin/org/1/x', { view: 'b', id: 2 }, '/admin/org/2/b/x'],
    ['with an outlet after a default', org, '/admin/org/1/b/(side:help)', { view: 'a' }, '/admin/org/1/(side:help)'],
    ['in a named outlet', org, '/team/1/members(side:org/1/b)', { view: 'a' }, '/team/1/members(side:org/1)'],
    ['that is all of an outlet', lang, '/docs/1(side:de)', { lang: 'en' }, '/docs/1(side:en)'],
    ['on a plain parent', team, '/team/1/members', { id: 2 }, '/team/2/members'],
    ['beside a catch-all', docs, '/docs/1/a/b', { version: 2 }, '/docs/2/a/b'],
    ['of a catch-all', docs, '/docs/1', { path: ['a', 'b'] }, '/docs/1/a/b'],
  ])('switches a value %s', async (_, template, url, values, expected) => {
    await expectSwitch(await start(template, routes, url), values, expected);
  });

  it('switches a prefix on plain routes, also before the first page', async () => {
    const app = await start(net, [{ path: 'test', children: blocks }, ...blocks], '/block/7');
    expect([String(app.early), String(app.to({ net: 'test' }))]).toEqual(['/', '/test/block/7']);
    await app.to.navigate({ net: 'test' });
    expect(String(app.to({ net: 'main' }))).toBe('/block/7');
  });
});

it('is null while its template is not active, which is no mistake', async () => {
  const { to, early, errors } = await start(lang, ROUTES, '/login');
  expect([early, to({ lang: 'de' }), to.isActive(), errors]).toEqual([null, null, false, []]);
  await expect(to.navigate({ lang: 'de' })).rejects.toThrow('E_WRONG_ROUTE');
});

it.each([
  [{ lang: 'it' }, 'E_UNWRITABLE'],
  [{ id: null }, 'E_UNWRITABLE'],
  [{ q: 'oak' }, 'E_UNKNOWN_NAME'],
])('is null for %j, and reports %s once', async (values, code) => {
  const { to, errors } = await start(shop, ROUTES, '/de/shop/4');
  expect([to(values), to(values), errors]).toEqual([null, null, [expect.stringContaining(code)]]);
  await expect(to.navigate(values)).rejects.toThrow(code);
});

it('is the same tree while its URL is the same', async () => {
  const { to, go } = await start(lang, ROUTES, '/de/shop/4');
  const first = to({ lang: 'fr' });
  expect(to({ lang: 'fr' })).toBe(first);
  await go('/shop/4');
  expect([to({ lang: 'fr' }) === first, to.isActive({ lang: 'en' }), to.isActive({ lang: 'de' })]).toEqual([
    true,
    true,
    false,
  ]);
  await go('/shop/5');
  expect(String(to({ lang: 'fr' }))).toBe('/fr/shop/5');
});

it('takes the waiting writes along, also one that drops a retained key', async () => {
  const app = await start(lang, ROUTES, '/de/shop/4?tenant=a&theme=b', [provideRetainedKeys(['tenant', 'theme'])]);
  void inApp(() => injectRoute(shop)).patch({ q: 'oak', tenant: null });
  await app.to.navigate({ lang: 'en' });
  expect(app.router.url).toBe('/shop/4?theme=b&q=oak');
});

it('leaves out a value that a check refuses beside the new path, with its resets', async () => {
  const check = ({ lang, currency }) => (lang === 'de' && currency === 'gbp' ? { currency: 'eur' } : undefined);
  const prices = lang.child('prices?currency&page.int=1&q', {}, { check, reset: { page: ['currency'] } });
  const { to } = await start(lang, [typed(lang, { children: [typed(prices)] })], '/prices?currency=gbp&page=2&q=a');
  expect(['de', 'fr'].map((code) => String(to({ lang: code })))).toEqual([
    '/de/prices?q=a',
    '/fr/prices?currency=gbp&page=2&q=a',
  ]);
});
