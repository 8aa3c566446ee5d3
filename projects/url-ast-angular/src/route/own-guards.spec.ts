import { Component, Injectable, Input } from '@angular/core';
import { withComponentInputBinding } from '@angular/router';
import { injectRoute, toRoute, typedUrl, validateUrl } from 'url-ast-angular';
import { expectPages, page, startApp } from '../fixtures/app';

const SHAPES = ['product/:id.int?n.int', 'product/:~id.int?n.int', '[kind].html/:id.int?n.int'];
const urlFor = (template, rest) => (template.startsWith('[') ? `/a.html/${rest}` : `/product/${rest}`);

describe.each(SHAPES)("the route's own guards, on %s", (template) => {
  const start = async (options?) => {
    const canMatch = jest.fn(() => true);
    const canActivate = jest.fn(() => true);
    const route = { component: page('page'), canMatch: [canMatch], canActivate: [canActivate], pathMatch: 'full' };
    const { go } = await startApp([toRoute(typedUrl(template), route, options)]);
    return async (rest) => {
      const shown = await go(urlFor(template, rest));
      return { shown, canMatch: canMatch.mock.calls.length, canActivate: canActivate.mock.calls.length };
    };
  };

  it('are not called over a value that falls through', async () => {
    const visit = await start();
    expect(await visit('x')).toEqual({ shown: 'wildcard', canMatch: 0, canActivate: 0 });
    expect(await visit('1?n=x')).toEqual({ shown: 'page', canMatch: 1, canActivate: 1 });
  });

  it('are not called over a value that goes to the fallback', async () => {
    const visit = await start({ fallback: '/404' });
    expect(await visit('x')).toEqual({ shown: '404', canMatch: 0, canActivate: 0 });
    expect(await visit('1?n=x')).toEqual({ shown: '404', canMatch: 0, canActivate: 0 });
  });

  it.each([
    ['falls through', undefined, 'wildcard'],
    ['goes to the fallback', { fallback: '/404' }, '404'],
  ])('are not asked about a query over the limit, which %s', async (_, options, shown) => {
    const visit = await start(options);
    expect((await visit('1')).shown).toBe('page');
    expect(await visit(`1?q=${'x'.repeat(262_144)}`)).toMatchObject({ shown, canActivate: 1 });
  });
});

it('still asks guards that are classes, and obeys them', async () => {
  @Injectable({ providedIn: 'root' })
  class OnlyOdd {
    readonly odd = /[13579]$/;
    canMatch(_, segments) {
      return segments.join() !== 'product,5';
    }
    canActivate(_, { url }) {
      return this.odd.test(url);
    }
  }
  const route = { component: page('page'), canMatch: [OnlyOdd], canActivate: [OnlyOdd] };
  const { go } = await startApp([toRoute(typedUrl('product/:id.int'), route, { fallback: '/404' })], { url: '/404' });
  await expectPages(go, { '/product/2': '404', '/product/1': 'page', '/product/5': 'wildcard' });
});

it('refuses a query over the limit on a matcher route with no guards, and by validateUrl', async () => {
  const about = typedUrl(':~lang.enum[de]/about?q');
  const { go } = await startApp([
    toRoute(about, { component: page('about') }),
    { path: 'hand', component: page('hand'), canActivate: [validateUrl(typedUrl('hand'), { fallback: '/404' })] },
  ]);
  const long = `?q=${'x'.repeat(262_144)}`;
  expect({ matcher: await go(`/about${long}`), guard: await go(`/hand${long}`) }).toEqual({
    matcher: 'wildcard',
    guard: '404',
  });
});

it('puts the data of a nested route on one level, where canMatch and the component see it', async () => {
  const canMatch = jest.fn(({ data }) => data.crumb === 'Docs');
  const route = { component: page('docs'), data: { crumb: 'Docs' }, canMatch: [canMatch] };
  const { router } = await startApp([toRoute(typedUrl('docs/[...path]'), route)], { url: '/docs/a/b' });
  const leaf = router.routerState.snapshot.root.firstChild.firstChild;
  expect(leaf.pathFromRoot.flatMap(({ data }) => data.crumb ?? [])).toEqual(['Docs']);
  expect(leaf.data.crumb).toBe('Docs');
});

describe('inputs: true', () => {
  const list = typedUrl('list/:id?page.int=1');

  @Component({ template: '' })
  class List {
    @Input() page;
    readonly route = injectRoute(list);
  }

  it.each([
    [undefined, 0, 2],
    ['always', 1, 1],
  ])('under the policy %s, asks canDeactivate %d times about a write', async (runGuardsAndResolvers, asked, landed) => {
    const canDeactivate = jest.fn(() => false);
    const resolver = jest.fn();
    const route = { component: List, canDeactivate: [canDeactivate], resolve: { resolver }, runGuardsAndResolvers };
    const { harness, router, stable } = await startApp([toRoute(list, route, { inputs: true })], {
      url: '/list/a',
      features: [withComponentInputBinding()],
    });
    const component = harness.routeDebugElement.componentInstance;
    await component.route.patch({ page: 2 });
    await stable();
    expect({
      asked: canDeactivate.mock.calls.length,
      page: component.page,
      resolved: resolver.mock.calls.length,
    }).toEqual({
      asked,
      page: landed,
      resolved: landed,
    });
    for (const url of ['/list/b', '/404']) expect(await router.navigateByUrl(url)).toBe(false);
  });

  it("refuses a plain child's param that the parent's value would hide, in lazy code too", async () => {
    const children = [{ path: 'a/:other', children: [{ path: 'item/:id', children: [] }] }];
    expect(() => toRoute(list, { children }, { inputs: true })).toThrow('E_DUPLICATE_PARAM');
    const { router } = await startApp([toRoute(list, { loadChildren: async () => children }, { inputs: true })]);
    for (const before of ['/404', '/list/1']) {
      await router.navigateByUrl(before);
      await expect(router.navigateByUrl('/list/1/a/2/item/3')).rejects.toMatchObject({ code: 'E_DUPLICATE_PARAM' });
    }
  });
});

describe('validateUrl on hand-written routes', () => {
  it.each([
    [':lang/[...path]', [':lang', '**'], '/en/guide/intro', { lang: 'en', path: ['guide', 'intro'] }],
    [':lang/[...path]', [':locale', '**'], '/en/guide/intro', { lang: 'en', path: ['guide', 'intro'] }],
    [':lang/[...path]', ['admin', ':lang', '**'], '/admin/en/guide', { lang: 'en', path: ['guide'] }],
    ['[...path]', ['org/:org', '**'], '/org/a/b/c', { path: ['b', 'c'] }],
    [':~a/:~b', [':a', ':b'], '/x/y', { a: 'x', b: 'y' }],
    [':~lang.enum[de]/about', [':org', 'about'], '/acme/about', {}],
    ['b/:~id.int', ['a/b/:id'], '/a/b/1', { id: 1 }],
  ])('finds %s on %j', async (template, paths, target, values) => {
    const url = typedUrl(template);
    const Page = page('page', () => injectRoute(url).values());
    const leaf = { path: paths.at(-1), component: Page, canActivate: [validateUrl(url, { fallback: '/404' })] };
    await startApp([paths.slice(0, -1).reduceRight((child, path) => ({ path, children: [child] }), leaf)], {
      url: target,
    });
    expect(Page.last).toEqual(values);
  });
});
