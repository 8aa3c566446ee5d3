import { APP_BASE_HREF, HashLocationStrategy, Location, LocationStrategy, PathLocationStrategy } from '@angular/common';
import { ChangeDetectionStrategy, Component, ErrorHandler, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { RouterLink, RouterLinkActive } from '@angular/router';
import { injectLink, injectRoute, toRoute, typedUrl } from 'url-ast-angular';
import { z } from 'zod';
import { page, startApp } from '../fixtures/app';

const lang = typedUrl(':lang.enum[en,de]=en');
const products = lang.child('shop/:category?page.int=1&q&tags.array#section', {}, { reset: { page: ['q'] } });
const product = lang.child('product/:id.int?tab=info');
const reviews = product.child('reviews/:n.int');
const help = typedUrl('help/:topic');
const linkTo = (url, options?) => TestBed.runInInjectionContext(() => injectLink(url, options));

async function startShop(url, { component = page('shop'), providers = [] } = {}) {
  const handleError = jest.fn();
  const children = [
    toRoute(products, { component }),
    toRoute(product, {
      component: page('product'),
      children: [toRoute(reviews, { component: page(), outlet: 'side' })],
    }),
  ];
  const routes = [toRoute(help, { component: page('help'), outlet: 'side' }), toRoute(lang, { children })];
  const app = await startApp(routes, {
    url,
    providers: [{ provide: ErrorHandler, useValue: { handleError } }, providers],
  });
  return { ...app, handleError };
}

describe('a link with from', () => {
  const here = '/de/shop/lamps?page=3&q=oak&utm=1#top';

  it.each([
    ['keeps a parent value', product, lang, { id: 7 }, '/de/product/7'],
    ['takes a given value before a kept one', product, lang, { id: 7, lang: 'en' }, '/product/7'],
    [
      'keeps every value, and undeclared keys on the same path',
      products,
      products,
      { page: 2 },
      '/de/shop/lamps?page=2&q=oak&utm=1#top',
    ],
    [
      'drops undeclared keys on another path',
      products,
      products,
      { category: 'rugs' },
      '/de/shop/rugs?page=3&q=oak#top',
    ],
    ['takes declared keys only from from or the call', products, lang, { category: 'lamps' }, '/de/shop/lamps?utm=1'],
    [
      'clears with null and undefined',
      products,
      products,
      { page: null, section: undefined },
      '/de/shop/lamps?q=oak&utm=1',
    ],
    ['obeys reset', products, products, { q: 'elm' }, '/de/shop/lamps?q=elm&utm=1#top'],
    ['resets nothing for the same value', products, products, { q: 'oak' }, here],
    [
      'does not reset a given value',
      products,
      products,
      { q: 'elm', page: 3 },
      '/de/shop/lamps?page=3&q=elm&utm=1#top',
    ],
    [
      'keeps the rest of the URL if it has no path',
      typedUrl('?page.int=1&n.int'),
      undefined,
      { n: 1 },
      '/de/shop/lamps?page=3&n=1&q=oak&utm=1#top',
    ],
    ['keeps only the language without from', products, undefined, { category: 'lamps' }, '/de/shop/lamps'],
  ])('%s', async (_, url, from, values, expected) => {
    await startShop(here);
    expect(String(linkTo(url, { from })(values))).toBe(expected);
  });

  it("obeys the reset of the page's template when it has no path, as a write does", async () => {
    await startShop('/shop/lamps?page=3&utm=1');
    expect(String(linkTo(typedUrl('?q'))({ q: 'elm' }))).toBe('/shop/lamps?q=elm&utm=1');
  });

  it('counts another spelling of the path as the current one', async () => {
    await startShop('/en/shop/lamps;view=wide?utm=1');
    expect(String(linkTo(products, { from: products })({ page: 2 }))).toBe('/en/shop/lamps;view=wide?page=2&utm=1');
  });

  it('counts pending writes, so that text typed before a click is not lost', async () => {
    const Shop = page('shop', () => injectRoute(products, { debounce: 60_000 }));
    const { router, stable } = await startShop('/shop/lamps?page=3', { component: Shop });
    Shop.last.query.q.set('oak');
    await linkTo(products, { from: products }).navigate({ category: 'rugs' });
    await stable();
    expect(router.url).toBe('/shop/rugs?q=oak');
  });

  it('keeps only the language while from is not active, and is then null with no error if it lacks a value', async () => {
    const { go, handleError } = await startShop('/de/product/7');
    const link = linkTo(products, { from: products });
    expect(link({ page: 2 })).toBeNull();
    expect(String(link({ category: 'rugs' }))).toBe('/de/shop/rugs');
    await go('/de/shop/lamps');
    expect(String(link({ page: 2 }))).toBe('/de/shop/lamps?page=2');
    expect(handleError).not.toHaveBeenCalled();
  });

  it('keeps a value that a schema cannot write back', async () => {
    const search = typedUrl('search?words&page.int=1', { words: z.string().transform((text) => text.split(' ')) });
    await startApp([toRoute(search, { component: page() })], { url: '/search?words=a%20b' });
    expect(String(linkTo(search, { from: search })({ page: 2 }))).toBe('/search?words=a%20b&page=2');
  });
});

describe('a feature that is mounted twice', () => {
  const list = typedUrl('list');
  const report = typedUrl('report/:id.int');
  const List = page('list', () => injectLink(report, { from: list }));
  const feature = [toRoute(list, { component: List }), toRoute(report, { component: page('report') })];
  const routes = [
    { path: 'org/:org', children: ['sales', 'hr'].map((path) => ({ path, children: feature })) },
    { path: 'peek', outlet: 'side', children: feature },
  ];

  it.each([
    ['/org/a/sales/list', '/org/a/sales/report/7'],
    ['/org/a%2Fb;m=1/hr/list', '/org/a%2Fb;m=1/hr/report/7'],
    ['/404(side:peek/list)', '/404(side:peek/report/7)'],
  ])('links from %s to %s, in the component and in a shell', async (url, expected) => {
    await startApp([{ path: '', component: page(), children: [...routes, { path: '404', children: [] }] }], { url });
    expect(String(List.last({ id: 7 }))).toBe(expected);
    expect(String(linkTo(report, { from: list })({ id: 7 }))).toBe(expected);
  });

  it('is null, with an error, if from stands above its route', async () => {
    const handleError = jest.fn();
    const providers = [{ provide: ErrorHandler, useValue: { handleError } }];
    await startApp([toRoute(lang, { children: routes })], { url: '/de/org/a/hr/list', providers });
    expect(String(linkTo(list, { from: list })())).toBe('/de/org/a/hr/list');
    expect(linkTo(list, { from: lang })()).toBeNull();
    expect(handleError.mock.calls).toEqual([[expect.objectContaining({ code: 'E_WRONG_ROUTE' })]]);
  });

  it('stays in its own outlet while two show it', async () => {
    const Side = page('side', () => injectLink(report, { from: list }));
    const side = { path: 'peek', outlet: 'side', children: [toRoute(list, { component: Side })] };
    const { harness } = await startApp([{ path: '', component: page(), children: [routes[0], side] }], {
      url: '/org/a/hr/list(side:peek/list)',
    });
    harness.detectChanges();
    expect(String(List.last({ id: 7 }))).toBe('/org/a/hr/report/7(side:peek/list)');
    expect(String(Side.last({ id: 7 }))).toBe('/org/a/hr/list(side:peek/report/7)');
  });
});

describe('outlets', () => {
  it.each(['/shop/lamps(side:help/a)', '/product/7/(side:reviews/1)'])(
    'stay at %s as with a plain link',
    async (url) => {
      const { router } = await startShop(url);
      for (const id of [7, 8])
        expect(String(linkTo(product)({ id }))).toBe(String(router.createUrlTree(['/product', id])));
    },
  );

  it.each([
    ['/shop/lamps?page=2#top', help, undefined, { topic: 'a/b' }, '/shop/lamps(side:help/a%2Fb)?page=2#top'],
    ['/shop/lamps(side:help/a)', help, help, { topic: 'b' }, '/shop/lamps(side:help/b)'],
    ['/de/product/7?tab=specs', reviews, product, { n: 2 }, '/de/product/7/(side:reviews/2)?tab=specs'],
  ])('open beside %s, and keep the rest', async (here, url, from, values, expected) => {
    const { router } = await startShop(here);
    const link = linkTo(url, { from, outlet: 'side' });
    expect(link.isActive(values)).toBe(false);
    await link.navigate(values);
    expect(router.url).toBe(expected);
    expect(link.isActive(values)).toBe(true);
  });
});

describe('a call', () => {
  it('gives the same object while its URL is the same', async () => {
    const { go } = await startShop('/de/shop/lamps');
    const link = linkTo(product, { from: lang });
    const first = link({ id: 7 });
    await go('/de/shop/rugs?page=2');
    expect(link({ id: 7, tab: 'info' })).toBe(first);
    await go('/shop/rugs');
    expect(String(link({ id: 7 }))).toBe('/product/7');
  });

  it('sees a change that was made in place', async () => {
    await startShop('/shop/lamps');
    const link = linkTo(products);
    const values = { category: 'a', page: 2 };
    for (let check = 0; check < 3; check++) link(values);
    values.page = 3;
    for (let check = 0; check < 3; check++) expect(String(link(values))).toBe('/shop/a?page=3');
    delete values.page;
    expect(String(link(values))).toBe('/shop/a');
    values.tags = ['x'];
    link(values);
    values.tags.push('y');
    expect(String(link(values))).toBe('/shop/a?tags=x,y');
  });
});

describe('isActive', () => {
  it.each([
    ['/shop/lamps?page=2', [2]],
    ['/shop/lamps', [1]],
    ['/shop/lamps?page=x', [1]],
    ['/product/7', []],
  ])('at %s is true for the pages %j', async (url, pages) => {
    await startShop(url);
    const link = linkTo(products, { from: products });
    expect([1, 2, 2.5].filter((number) => link.isActive({ page: number }))).toEqual(pages);
    expect(link.isActive()).toBe(pages.length > 0);
  });

  it('compares lists by content, and takes null for absent', async () => {
    await startShop('/shop/lamps?tags=a&tags=b');
    const link = linkTo(products);
    expect(link.isActive({ tags: ['a', 'b'], q: null, category: 'lamps' })).toBe(true);
    expect(link.isActive({ tags: null })).toBe(false);
  });
});

describe('navigate', () => {
  it('takes extras, and rejects over a bad value', async () => {
    const { location, handleError } = await startShop('/shop/lamps');
    expect(await linkTo(product).navigate({ id: 7 }, { state: { from: 'test' } })).toBe(true);
    expect(location.getState()).toMatchObject({ from: 'test' });
    await expect(linkTo(product).navigate({ id: 1.5 })).rejects.toMatchObject({ code: 'E_UNWRITABLE' });
    expect(handleError).not.toHaveBeenCalled();
  });
});

describe('in a view', () => {
  @Component({
    imports: [RouterLink, RouterLinkActive],
    changeDetection: ChangeDetectionStrategy.OnPush,
    template: `
      @for (number of pages; track number) {
        <a
          [routerLink]="toList({ page: number })"
          routerLinkActive="lit"
          [class.on]="toList.isActive({ page: number })"
          >{{ number }}</a
        >
      }
    `,
  })
  class Pager {
    readonly pages = [2, 2.5, 3];
    readonly toList = injectLink(products, { from: products });
  }
  const anchors = ({ harness }) => [...harness.routeNativeElement.querySelectorAll('a')];

  it.each([
    [PathLocationStrategy, '/app/', '/app/'],
    [HashLocationStrategy, '', '#/'],
  ])('follows navigation under %p', async (strategy, base, lead) => {
    const providers = [
      Location,
      { provide: LocationStrategy, useClass: strategy },
      { provide: APP_BASE_HREF, useValue: base },
    ];
    const app = await startShop('/de/shop/lamps', { component: Pager, providers });
    await app.go('/de/shop/rugs?q=oak');
    anchors(app)[2].click();
    await app.stable();
    expect(anchors(app).map((anchor) => [anchor.getAttribute('href'), [...anchor.classList].sort().join()])).toEqual([
      [`${lead}de/shop/rugs?page=2&q=oak`, ''],
      [null, ''],
      [`${lead}de/shop/rugs?page=3&q=oak`, 'lit,on'],
    ]);
  });

  it('disables one bad link, and reports it once, to a handler that may set a signal', async () => {
    const errors = signal([]);
    const handleError = (error) => errors.update((all) => [...all, error.code]);
    const providers = [{ provide: ErrorHandler, useValue: { handleError } }];
    const app = await startShop('/shop/lamps', { component: Pager, providers });
    await app.go('/shop/rugs');
    expect(anchors(app).map((anchor) => anchor.hasAttribute('href'))).toEqual([true, false, true]);
    expect(errors()).toEqual(['E_UNWRITABLE']);
  });
});

it.each(['/product/7', '/en/product/7'])('opens an outlet below an optional parent, at %s', async (url) => {
  const help = lang.child('help/:t');
  const children = [
    toRoute(lang.child('product/:id.int'), { component: page('product') }),
    toRoute(help, { component: page('help'), outlet: 'side' }),
  ];
  const app = await startApp([toRoute(lang, { component: page('lang'), children })], { url });
  await TestBed.runInInjectionContext(() => injectLink(help, { from: lang, outlet: 'side' })).navigate({ t: 'x' });
  expect(app.router.url).toBe('/en/(product/7//side:help/x)');
});
it.each(['/archive/03/f', '/archive/3;m=1/f'])('keeps the primary child beside an outlet, at %s', async (url) => {
  const archive = typedUrl('archive/:n.number');
  const mail = archive.child('mail');
  await startApp(
    [
      toRoute(archive, {
        children: [{ path: 'f', component: page('f') }, toRoute(mail, { component: page('m'), outlet: 'side' })],
      }),
    ],
    { url },
  );
  expect(String(TestBed.runInInjectionContext(() => injectLink(mail, { from: archive, outlet: 'side' }))())).toContain(
    '(f//side:mail)',
  );
});

it('starts at the root for a from with no path, also in a named outlet', async () => {
  const list = typedUrl('list?q');
  const Side = page('side', () => injectLink(list, { from: typedUrl('?q') }));
  const children = [
    toRoute(list, { component: page('list') }),
    { path: 'a', component: page('a') },
    { path: 's', outlet: 'side', component: Side },
  ];
  await startApp([{ path: '', component: page('shell'), children }], { url: '/a(side:s)?q=x' });
  expect(String(Side.last())).toBe('/list(side:s)?q=x');
});

it('keeps a page that took no segment beside the outlet that it opens', async () => {
  const home = toRoute(lang, { children: [{ path: '', component: page('home') }] });
  const { router } = await startApp([toRoute(help, { component: page('help'), outlet: 'side' }), home], { url: '/' });
  await linkTo(help, { outlet: 'side' }).navigate({ topic: 'a' });
  expect(router.url).toBe('/en(side:help/a)');
  expect(router.routerState.snapshot.root.children.map(({ outlet }) => outlet)).toEqual(['primary', 'side']);
});
