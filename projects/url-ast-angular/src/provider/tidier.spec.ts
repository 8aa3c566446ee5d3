import { inject, NgModule } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Router, RouterModule, withRouterConfig } from '@angular/router';
import { injectRoute, provideRetainedKeys, toRedirect, toRoute, typedUrl, validateUrl } from 'url-ast-angular';
import { failureOf, page, startApp } from '../fixtures/app';
import { lastNavigation } from '../fixtures/versions';
import { isAtLeast } from '../platform/versions/is-at-least';

const Page = page();
const Lost = page('lost');
const product = typedUrl('product/:id.int?n.int');
const typed = (template, route = {}, options = {}) =>
  toRoute(typeof template === 'string' ? typedUrl(template) : template, { component: Page, ...route }, options);

/** Where each URL ends, in the address bar, with the name of a page that is not found after it. */
async function expectEnds({ go, location }, expected: Record<string, string>) {
  const ends = {};
  for (const url of Object.keys(expected)) {
    await go('/404');
    const miss = /wildcard|lost|404/.exec(await go(url))?.[0];
    ends[url] = location.path(true) + (miss ? ` ${miss}` : '');
  }
  expect(ends).toEqual(expected);
}

describe('a path that would end at no page', () => {
  it('goes to the one clean URL of a typed page, with its query, fragment and matrix parameters', async () => {
    const others = [
      'archive/:day.date',
      'offers/:code',
      'v[n.int].json',
      'ids/[...ids.int]',
      'list/:~page.int',
      'post/[id.int]-[slug]',
    ];
    await expectEnds(await startApp([product, ...others].map((one) => typed(one))), {
      '/product/007': '/product/7',
      '/product/4812)': '/product/4812',
      '/PRODUCT;a=1/07;b=2?n=1&x=Y#Top': '/product;a=1/7;b=2?n=1&x=Y#Top',
      '/archive/2026.03.05': '/archive/2026-03-05',
      '/Offers/AbC': '/offers/AbC',
      '/V02.JSON': '/v2.json',
      '/Ids/1/02': '/ids/1/2',
      '/list/02': '/list/2',
      '/post/007-Oak': '/post/7-Oak',
      '/archive/03.05.2026': '/archive/03.05.2026 wildcard',
      '/Product/x': '/Product/x wildcard',
      '/Product/7/more': '/Product/7/more wildcard',
    });
  });

  it('is the last resort, and leaves plain pages, two fits and guards alone', async () => {
    const routes = [
      typed('u/:id.int'),
      typed('u/:slug'),
      { path: 'about', component: Page },
      typed('Sale/:n.int'),
      typed('sale/:n.int'),
      typed('shut/:n.int', { canMatch: [() => false] }),
      typed('guarded/:n.int', { canActivate: [() => inject(Router).parseUrl('/about')] }),
      typed('back/:n.int', { canActivate: [() => inject(Router).parseUrl('/back/01')] }),
    ];
    await expectEnds(await startApp(routes), {
      '/u/007': '/u/007',
      '/About': '/About wildcard',
      '/SALE/1': '/SALE/1 wildcard',
      '/shut/01?a=b': '/shut/01?a=b wildcard',
      '/guarded/01': '/about',
      '/back/01': '/back/01 wildcard',
    });
  });

  it('comes before a fallback, which gets the typed URL if the clean one is refused too', async () => {
    const fallback = jest.fn(() => '/404');
    const routes = [
      typed(product, {}, { fallback, keepUrl: true }),
      typed('PRODUCT/:id.int'),
      typed('lazy/:id.int', { canMatch: [() => true], loadChildren: async () => [] }, { fallback: '/404' }),
      { path: 'hand/:id', component: Page, canActivate: [validateUrl(typedUrl('hand/:id.int'), { fallback: '/404' })] },
    ];
    await expectEnds(await startApp(routes), {
      '/product/7?n=x': '/product/7?n=x 404',
      '/lazy/01': '/lazy/1',
      '/Hand/01': '/hand/1',
      '/hand/01': '/hand/1',
    });
    TestBed.resetTestingModule();
    fallback.mockClear();
    await expectEnds(await startApp(routes.slice(0, 1)), {
      '/product/007': '/product/7',
      '/product/007?n=x': '/product/007?n=x 404',
    });
    expect(fallback.mock.calls.map(([{ url }]) => url.join('/'))).toEqual(['product/007']);
  });

  it.each(['/404', () => '/404'])('comes before a ** that redirects to %p', async (redirectTo) => {
    const routes = [typed(product), { path: '404', component: Lost }, { path: '**', redirectTo }];
    await expectEnds(await startApp(routes), { '/product/007': '/product/7', '/product/x': '/404 lost' });
  });

  it('comes before the error of no route, also in a config that was reset', async () => {
    const { router } = await startApp([]);
    router.resetConfig([typed(product)]);
    expect([await router.navigateByUrl('/product/007'), router.url]).toEqual([true, '/product/7']);
    expect(String(await failureOf(router, '/product/x'))).toContain('NG04002');
  });

  it('is tidied through parents of every kind', async () => {
    const lang = typedUrl(':lang.enum[en,de]=en');
    const team = typedUrl('team/:team.int');
    const routes = [
      { path: 'admin', children: [typed(product), { path: 'plain', component: Page }] },
      { path: 'team/:team', children: [typed(team.child('member/:id.int'))] },
      { path: 'home', children: [typed('/')] },
      typed(lang, { children: [typed(lang.child('shop/:id.int'), { children: [{ path: 'edit', component: Page }] })] }),
    ];
    await expectEnds(await startApp(routes), {
      '/Admin/product/07': '/admin/product/7',
      '/Admin/plain': '/Admin/plain wildcard',
      '/team/01/Member/02': '/team/1/member/2',
      '/Home': '/home',
      '/DE/Shop/01/edit': '/de/shop/1/edit',
      '/Shop/1': '/shop/1',
    });
  });

  it('is tidied before and after redirects', async () => {
    const routes = [
      toRedirect(typedUrl('sku/:id.int'), product),
      { path: 'relative/:id', redirectTo: 'product/:id' },
      { path: 'absolute/:id', redirectTo: '/product/:id' },
      {
        path: 'admin',
        children: [{ path: 'old/:id', redirectTo: 'product/:id' }, typed(product), { path: '**', component: Lost }],
      },
      typed(product),
    ];
    await expectEnds(await startApp(routes), {
      '/SKU/007?a=b': '/product/7?a=b',
      '/relative/007?a=b': '/product/7?a=b',
      '/absolute/007': isAtLeast(21, 2) ? '/product/7' : '/product/007 wildcard',
      '/admin/old/007': '/admin/product/7',
    });
  });

  it('is tidied in and beside named outlets', async () => {
    const chat = () => typed('chat/:id.int', { outlet: 'side' });
    const routes = [
      typed(product, { children: [{ path: 'a', component: Page }, chat()] }),
      chat(),
      typed('u/:id.int'),
      typed('u/:slug'),
    ];
    await expectEnds(await startApp(routes), {
      '/product/07(side:chat/1)': '/product/7(side:chat/1)',
      '/u/007(side:Chat/01)': '/u/007(side:chat/1)',
      '/product/07(side:chat/01)': '/product/7(side:chat/1)',
      '/product/07/(a//side:chat/01)': '/product/7/(a//side:chat/1)',
    });
  });
});

describe.each([
  ['no **', []],
  ['a **', [{ path: '**', component: Lost }]],
  ['a ** that redirects', [{ path: '**', redirectTo: '/404' }]],
])('a lazy table with %s', (_, last) => {
  const table = [
    typed(product),
    { path: 'plain', component: Page },
    { path: 'Deep', loadChildren: async () => [typed(product)] },
    ...last,
  ];
  const LazyModule = NgModule({ imports: [RouterModule.forChild(table)] })(class {});

  it.each([
    ['/admin/Product/07', '/admin/product/7'],
    ['/Admin/product/07', '/admin/product/7'],
    ['/ADMIN/deep/Product/7', '/admin/Deep/product/7'],
    ['/Admin/plain', '/Admin/plain'],
    ['/Admin/nothing', '/Admin/nothing'],
  ])('takes %s to %s, whether it is loaded or not', async (url, end) => {
    for (const loaded of [table, LazyModule]) {
      TestBed.resetTestingModule();
      const { router, go } = await startApp([{ path: 'admin', loadChildren: async () => loaded }]);
      expect([await router.navigateByUrl(url), router.url]).toEqual([true, end]);
      await go('/404');
      expect([await router.navigateByUrl(url), router.url]).toEqual([true, end]);
    }
  });

  it('is not loaded past its guard', async () => {
    const loadChildren = jest.fn(async () => table);
    await expectEnds(await startApp([{ path: 'admin', canMatch: [() => false], loadChildren }]), {
      '/Admin/product/7': '/Admin/product/7 wildcard',
    });
    expect(loadChildren).not.toHaveBeenCalled();
  });
});

describe('a ** that is no miss', () => {
  it.each([false, true])('leaves a URL to later routes unless its canMatch gives %p', async (isTaken) => {
    const guard = jest.fn(async () => isTaken);
    const app = await startApp([
      typed('u/:id.int'),
      typed('v/:id.int'),
      { path: '**', canMatch: [guard], component: Lost },
      typed('u/:slug'),
    ]);
    await app.go('/u/007');
    expect(app.router.url).toBe(isTaken ? '/u/7' : '/u/007');
    await app.go('/v/007');
    expect(app.router.url).toBe('/v/7');
    expect(app.router.config.find(({ path }) => path === '**').canMatch).toEqual([guard]);
  });

  it("is a typed page's default child, or stands in another outlet", async () => {
    const routes = [
      typed('tabs/:id.int', {
        children: [
          { path: 'info', component: Page },
          { path: '**', redirectTo: 'info' },
        ],
      }),
      typed(product),
      { path: '**', outlet: 'side', component: Page },
    ];
    await expectEnds(await startApp(routes), {
      '/tabs/01': '/tabs/1/info',
      '/product/07(side:x)': '/product/7(side:x)',
    });
  });
});

it('does not ask a guarded table about the start of a page that is at hand', async () => {
  const toLogin = () => inject(Router).parseUrl('/404');
  const routes = [typed('admin/help/:n.int'), { path: 'admin', canMatch: [toLogin], loadChildren: async () => [] }];
  await expectEnds(await startApp(routes), { '/Admin/help/01': '/admin/help/1' });
});

it('lets a guard add a route before the last, and keeps none of its own in that copy', async () => {
  const addPlugin = () => {
    const router = inject(Router);
    const config = [...router.config];
    config.splice(-1, 0, { path: 'plugins/a', component: Page });
    router.resetConfig(config.filter(({ path }) => path !== 'plugins'));
    return router.parseUrl('/plugins/a');
  };
  const app = await startApp([{ path: 'plugins', canMatch: [addPlugin], children: [] }]);
  await expectEnds(app, { '/plugins/a': '/plugins/a' });
  expect(app.router.config.map(({ path }) => path)).toEqual(['404', 'plugins/a', '**']);
});

it('counts the fit in a lazy table beside one that is at hand', async () => {
  const routes = [{ path: 'Shop', loadChildren: async () => [typed(':id.int')] }, typed('shop/:id.int')];
  await expectEnds(await startApp(routes), { '/SHOP/1': '/SHOP/1 wildcard' });
});

describe.each(['deferred', 'eager'])('with %s URL updates', (urlUpdateStrategy) => {
  const features = [withRouterConfig({ urlUpdateStrategy })];

  it.each([{}, { fallback: '/404' }])(
    'Back skips the untidy address, and the state and retained keys stay: %j',
    async (options) => {
      const providers = [provideRetainedKeys(['tenant'])];
      const { go, travel, location, router } = await startApp([typed(product, {}, options)], {
        url: '/404?tenant=a',
        features,
        providers,
      });
      await go('/product/007', { state: { from: 'mail' }, info: 'i' });
      expect([location.path(), location.getState()]).toEqual([
        '/product/7?tenant=a',
        expect.objectContaining({ from: 'mail' }),
      ]);
      expect(lastNavigation(router).extras.info).toBe('i');
      await travel(-1);
      expect(location.path()).toBe('/404?tenant=a');
    },
  );

  it('replaces an untidy entry that Back leads to', async () => {
    const { go, travel, location } = await startApp([typed(product)], { url: '/404', features });
    location.go('/product/007');
    await go('/product/1');
    await travel(-1);
    expect(location.path()).toBe('/product/7');
    await travel(-1);
    expect(location.path()).toBe('/404');
  });
});

it('takes one navigation for a write on the page that is not found', async () => {
  const routes = [typed('shut/:n.int', { canMatch: [() => false] })];
  const { navigations, router } = await startApp(routes, { url: '/shut/01' });
  await TestBed.runInInjectionContext(() => injectRoute(typedUrl('?q'))).patch({ q: 'a' });
  expect([navigations, router.url]).toEqual([['/shut/01?q=a'], '/shut/01?q=a']);
});

it("leaves the router's tables as they were, also where a guard resets them", async () => {
  const addRoute = () => {
    const router = inject(Router);
    router.resetConfig([typed('u/:slug'), ...router.config]);
    return router.parseUrl('/u/007');
  };
  const lazy = { path: 'lazy', loadChildren: async () => [{ path: '**', component: Lost }] };
  const app = await startApp([
    lazy,
    { path: 'never', loadChildren: async () => [] },
    { path: 'add', canMatch: [addRoute], children: [] },
    typed('u/:id.int'),
  ]);
  const layout = () => app.router.config.map(({ path }) => path);
  const before = layout();
  await expectEnds(app, { '/lazy/x': '/lazy/x lost', '/U/01': '/u/1' });
  expect(layout()).toEqual(before);
  expect(app.router.config[0]._loadedRoutes).toHaveLength(1);
  expect('_loadedRoutes' in app.router.config[1]).toBe(false);
  await expectEnds(app, { '/add': '/u/007' });
});

it('does not let lenient change what the router matches', async () => {
  const routes = [typed(typedUrl('u/:id.int', {}, { lenient: true })), { path: 'u/:slug', component: Lost }];
  await expectEnds(await startApp(routes), { '/u/007': '/u/007 lost' });
});
