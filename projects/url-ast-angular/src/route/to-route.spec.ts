import { Component, inject, InjectionToken, Input } from '@angular/core';
import { withComponentInputBinding, withRouterConfig } from '@angular/router';
import { injectRoute, provideValidatedRoutes, toRoute, typedUrl } from 'url-ast-angular';
import { expectPages, page, startApp } from '../fixtures/app';

const product = typedUrl('product/:id.int?tab.enum[a,b]=a');
const docs = typedUrl('docs/[[...path]]');
const list = typedUrl('list/:page.int=1');

describe('toRoute', () => {
  it('uses a path where it can, and confines a matcher under its literals', () => {
    expect(toRoute(product, {})).toEqual({ path: 'product/:id', canMatch: [expect.any(Function)] });
    expect(toRoute(docs, {})).toMatchObject({ path: 'docs', children: [{ matcher: expect.any(Function) }] });
    expect(toRoute(typedUrl(':~lang/about'), {})).toEqual({
      matcher: expect.any(Function),
      canMatch: [expect.any(Function)],
    });
  });

  it('lets a bad path fall through, and reads a bad query as its default, whatever the app default', async () => {
    const Product = page('product', () => injectRoute(product));
    const { go } = await startApp([toRoute(product, { component: Product })], {
      providers: [provideValidatedRoutes({ fallback: '/404' })],
    });
    expect(await go('/product/x')).toBe('wildcard');
    expect(await go('/product/1;id=x')).toBe('wildcard');
    expect(await go('/product/1?tab=x')).toBe('product');
    expect(Product.last.values()).toEqual({ id: 1, tab: 'a' });
    expect(Product.last.issues()).toEqual(product.explain('/product/1?tab=x'));
  });

  it('reads a confined route, and shows no blank page for its bare prefix', async () => {
    const files = typedUrl('files/[...path]');
    const Docs = page('docs', () => injectRoute(docs));
    const { go } = await startApp([toRoute(docs, { component: Docs }), toRoute(files, { component: page('files') })]);
    for (const path of [[], ['docs'], ['a', 'b']]) {
      await go(docs.href({ path }));
      expect(Docs.last.params.path()).toEqual(path);
    }
    expect(await go('/files')).toBe('wildcard');
    expect(await go('/files/a')).toBe('files');
  });

  it.each([product, typedUrl('product/:~id.int')])("keeps the caller's guards, data and providers %#", async (url) => {
    const FLAG = new InjectionToken('flag');
    const flag = { isOn: false };
    const route = {
      component: page('product'),
      data: { isOpen: true },
      providers: [{ provide: FLAG, useValue: flag }],
      canMatch: [({ data }) => data.isOpen && inject(FLAG).isOn],
      canActivate: [jest.fn(() => true)],
    };
    const { go } = await startApp([toRoute(url, route, { fallback: '/404' })]);
    expect(await go('/product/1')).toBe('wildcard');
    flag.isOn = true;
    expect(await go('/product/2')).toBe('product');
    expect(route.canActivate[0]).toHaveBeenCalledTimes(1);
  });

  it('works in a named outlet', async () => {
    const Peek = page('peek', () => injectRoute(docs));
    const children = [toRoute(docs, { component: Peek, outlet: 'side' })];
    const { shown } = await startApp([{ path: 'a', component: page('a'), children }], { url: '/a/(side:docs/x)' });
    expect(shown()).toBe('a peek');
    expect(Peek.last.params.path()).toEqual(['x']);
  });

  it.each([
    ['old', 'new', '/in/old', '/in/new'],
    ['old/:id.int', 'new/:id', '/in/old/1', '/in/new/1'],
    ['old/:~id.int', 'new', '/in/old', '/in/new'],
    ['old/:id.int', '/top/:id', '/in/old/1', '/top/1'],
    ['old/:id.int', ({ params }) => `/top/${params.id}`, '/in/old/1', '/top/1'],
    ['old/:id.int', '/top', '/in/old/x', '/in/old/x'],
  ])('redirects %s to %s', async (template, redirectTo, url, landed) => {
    const children = [toRoute(typedUrl(template), { redirectTo }), { path: '**', component: page() }];
    const { router } = await startApp([{ path: 'in', children }], { url });
    expect(router.url).toBe(landed);
  });

  it('makes a function of a redirect below a matcher, where the server would apply a string to every URL', async () => {
    const lang = typedUrl(':lang.enum[en,de]=en');
    const redirect = toRoute(lang.child('/'), { pathMatch: 'full', redirectTo: 'tickets' });
    expect(redirect).toMatchObject({ path: '', redirectTo: expect.any(Function) });
    expect(toRoute(product.child('old'), { redirectTo: 'new' })).toEqual({ path: 'old', redirectTo: 'new' });
    const children = [redirect, { path: 'tickets', component: page() }];
    const { router } = await startApp([toRoute(lang, { children })], { url: '/de' });
    expect(router.url).toBe('/de/tickets');
  });

  it('refuses a redirect that would make one segment of a catch-all', () => {
    expect(() => toRoute(docs, { redirectTo: 'help/:path' })).toThrow('E_INVALID_ROUTE');
    expect(toRoute(docs, { redirectTo: 'help' })).toHaveProperty('redirectTo');
  });

  it('refuses a redirect beside a fallback', () => {
    expect(() => toRoute(product, { redirectTo: '/' }, { fallback: '/404' })).toThrow('E_INVALID_ROUTE');
  });
});

describe('toRoute with a fallback', () => {
  it('sends any bad value there, also on a query-only change, and steals no other URL', async () => {
    const { go } = await startApp([
      toRoute(product, { component: page('product') }, { fallback: '/404' }),
      toRoute(list, { component: page('list') }, { fallback: '/404' }),
      { path: 'product/:id/edit', component: page('edit') },
    ]);
    await expectPages(go, {
      '/product/x': '404',
      '/product/1': 'product',
      '/product/1?tab=x': '404',
      '/product/x/edit': 'edit',
      '/product': 'wildcard',
      '/list/x': '404',
      '/list': 'list',
    });
  });

  it('judges the query that a redirect led to, not the one before it', async () => {
    const { go } = await startApp([
      { path: 'to-bad', redirectTo: '/product/1?tab=x' },
      { path: 'to-good', redirectTo: '/product/1?tab=b' },
      toRoute(product, { component: page('product') }, { fallback: '/404' }),
    ]);
    expect(await go('/to-bad?tab=a')).toBe('404');
    expect(await go('/to-good?tab=x')).toBe('product');
  });

  it('tries the typed match first', async () => {
    const children = [{ path: 'new', component: page('new') }];
    const { go } = await startApp([toRoute(list, { component: page('list'), children }, { fallback: '/404' })]);
    expect(await go('/list/new')).toBe('list new');
  });

  it("checks only the route's own names", async () => {
    const child = toRoute(product.child('r?n.int'), { component: page('r') }, { fallback: '/404' });
    const { go } = await startApp([toRoute(product, { component: page('product'), children: [child] })]);
    expect(await go('/product/1/r?tab=x')).toBe('product r');
    expect(await go('/product/1/r?n=x')).toBe('404');
  });

  it.each([
    undefined,
    'always',
    'pathParamsChange',
    'pathParamsOrQueryParamsChange',
    'paramsOrQueryParamsChange',
    (from, to) => from.fragment !== to.fragment,
  ])('reruns resolvers as a plain route does under %s', async (runGuardsAndResolvers) => {
    const runs = { plain: [], product: [] };
    const route = (name) => ({
      component: page(),
      runGuardsAndResolvers,
      resolve: { n: (_, { url }) => runs[name].push(url.replace(name, '')) },
    });
    const children = [
      { path: 'plain/:id', ...route('plain') },
      toRoute(product, route('product'), { fallback: '/404' }),
    ];
    const { go } = await startApp([{ path: ':org', component: page(), children }]);
    for (const name of ['plain', 'product']) {
      for (const url of ['a/$/1', 'a/$/1?tab=b', 'a/$/1;m=1?tab=b', 'a/$/2?tab=b', 'b/$/2?tab=b', 'b/$/2?tab=b#f']) {
        await go('/' + url.replace('$', name));
      }
    }
    expect(runs.product).toEqual(runs.plain);
  });
});

describe('toRoute with inputs', () => {
  @Component({ template: '' })
  class Inputs {
    @Input() id;
    @Input() slug;
    @Input() page;
    @Input() tags;
    @Input() own;
  }
  const url = typedUrl('p/:id.int/:~slug?page.int=1&tags.array');

  it.each(['emptyOnly', 'always'])('casts them and keeps them current under %s', async (strategy) => {
    const route = toRoute(url, { component: Inputs, resolve: { own: () => 'mine' } }, { inputs: true });
    const { go, harness } = await startApp([{ path: '', resolve: { id: () => 'parent' }, children: [route] }], {
      url: '/p/1?slug=x&page=x',
      features: [withComponentInputBinding(), withRouterConfig({ paramsInheritanceStrategy: strategy })],
    });
    const inputs = harness.routeDebugElement.componentInstance;
    expect(inputs).toEqual(expect.objectContaining({ id: 1, slug: undefined, page: 1, tags: undefined, own: 'mine' }));
    await go('/p/2/s?page=3&tags=a,b');
    expect(inputs).toMatchObject({ id: 2, slug: 's', page: 3, tags: ['a', 'b'] });
    await go('/p/2/s?page=3&tags=b,a');
    expect(inputs.tags).toEqual(['b', 'a']);
  });
});
