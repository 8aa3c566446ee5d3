import { ChangeDetectionStrategy, Component, computed, ErrorHandler, inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { ActivatedRoute, RouterLink } from '@angular/router';
import { codec, injectLink, injectRoute, provideRetainedKeys, toRoute, typedUrl } from 'url-ast-angular';
import { page, startApp } from '../fixtures/app';
import { countAlive } from '../fixtures/memory';

const lang = typedUrl(':lang.enum[en,de]');
const list = lang.child('list?page.int=1&q&tag', {}, { reset: { page: ['tag'] } });
const item = lang.child('item/:id.int');
const linkTo = (url, options?) => TestBed.runInInjectionContext(() => injectLink(url, options));

it.each([
  ['the query', list, (number) => `/en/list?page=${number}`],
  ['the path', lang.child('list/:page.int'), (number) => `/en/list/${number}`],
])('lets old resolver data go as a table is paged by %s', async (_, url, urlOf) => {
  @Component({
    imports: [RouterLink],
    changeDetection: ChangeDetectionStrategy.OnPush,
    template: `@for (id of ids(); track $index) {
      <a [routerLink]="toItem({ id })" [class.on]="toItem.isActive({ id })">Open</a>
      <a [routerLink]="toPage({ page: id })">Page</a>
    }`,
  })
  class Table {
    readonly route = inject(ActivatedRoute);
    readonly page = injectRoute(url).values;
    readonly ids = computed(() => [0, 1, 2].map((row) => this.page().page * 3 + row));
    readonly toItem = injectLink(item, { from: lang });
    readonly toPage = injectLink(url, { from: url });
  }
  const results = [];
  const rows = () => {
    const result = {};
    results.push(new WeakRef(result));
    return result;
  };
  const route = toRoute(url, { component: Table, resolve: { rows }, runGuardsAndResolvers: 'always' });
  const { go, harness } = await startApp([toRoute(lang, { children: [route] })]);
  for (let number = 1; number <= 30; number++) await go(urlOf(number));
  expect(harness.routeNativeElement.querySelector('a').getAttribute('href')).toBe('/en/item/90');
  // With plain routes too, the router holds the last two results, or three on Angular 20.
  expect(await countAlive(results.slice(0, -3))).toBe(0);
});

describe('a write', () => {
  const start = async () => {
    const List = page('list', () => injectRoute(list));
    const app = await startApp([toRoute(lang, { children: [toRoute(list, { component: List })] })], {
      url: '/en/list?page=2&tenant=a',
      providers: [provideRetainedKeys(['tenant'])],
    });
    return { ...app, patch: List.last.patch };
  };

  it.each([
    ['a plain link', item, undefined, { lang: 'de', id: 1 }, { q: 'oak' }],
    ['a link to another page', item, lang, { id: 1 }, { q: 'oak' }],
    ['a link that gives the written value', list, list, { page: 5 }, { page: 3 }],
    ['a link with no path that gives it', typedUrl('?page.int=1'), undefined, { page: 5 }, { page: 3 }],
  ])('does not wake the reader of %s', async (_, url, from, values, written) => {
    const { patch } = await start();
    const link = linkTo(url, { from });
    const read = jest.fn(() => link(values));
    const view = computed(read);
    const before = view();
    const landed = patch(written);
    view();
    expect(await landed).toBe(true);
    expect(view()).toBe(before);
    expect(read).toHaveBeenCalledTimes(1);
  });

  it('reaches each link that it changes, at once, also one whose call is repeated', async () => {
    const { patch, go } = await start();
    const [toList, toItem, inList] = [
      linkTo(list, { from: list }),
      linkTo(item, { from: lang }),
      linkTo(typedUrl('?n')),
    ];
    const calls = { page: { page: 5 }, tag: { tag: 'new' }, item: { id: 1 }, n: { n: 'x' } };
    const view = computed(() =>
      [toList(calls.page), toList(calls.tag), toItem(calls.item), inList(calls.n)].map(String),
    );
    view();

    const landed = patch({ q: 'oak', tag: 'new', page: 4 });
    expect(view()).toEqual([
      '/en/list?page=5&q=oak&tag=new&tenant=a',
      '/en/list?page=4&q=oak&tag=new&tenant=a',
      '/en/item/1?tenant=a',
      '/en/list?n=x&page=4&tenant=a&q=oak&tag=new',
    ]);
    await landed;
    await go('/en/list?page=3&tag=old&tenant=b&utm=1');
    expect(view().slice(1, 3)).toEqual(['/en/list?tag=new&tenant=b&utm=1', '/en/item/1?tenant=b']);
  });

  it('reaches a link at once with a retained key, and again when that write is turned down', async () => {
    const tenant = typedUrl('?tenant');
    const canActivate = [({ queryParams }) => queryParams.tenant !== 'closed'];
    const children = [toRoute(list, { component: page(), canActivate, runGuardsAndResolvers: 'always' })];
    await startApp([toRoute(lang, { children })], {
      url: '/en/list?tenant=a',
      providers: [provideRetainedKeys(['tenant'])],
    });
    const { patch } = TestBed.runInInjectionContext(() => injectRoute(tenant));
    const link = linkTo(item, { from: lang });
    const view = computed(() => String(link({ id: 1 })));
    view();
    for (const [written, pending, settled] of [
      ['closed', '?tenant=closed', '?tenant=a'],
      ['b', '?tenant=b', '?tenant=b'],
      [null, '', ''],
    ]) {
      const done = patch({ tenant: written });
      expect(view()).toBe(`/en/item/1${pending}`);
      await done;
      expect(view()).toBe(`/en/item/1${settled}`);
    }
  });

  it("resets another template's key only while the given value is a new one", async () => {
    const { go } = await start();
    const link = linkTo(typedUrl('?tag'));
    const values = { tag: 'a' };
    for (const [tag, expected] of [
      ['a', '/en/list?tag=a&page=2&tenant=a'],
      ['b', '/en/list?tag=a&tenant=a'],
    ]) {
      await go(`/en/list?page=2&tag=${tag}`);
      for (let check = 0; check < 3; check++) expect(String(link(values))).toBe(expected);
    }
  });

  it('keeps the object of a link whose reset no longer applies', async () => {
    const { patch } = await start();
    const link = linkTo(list, { from: list });
    const before = link({ tag: 'a' });
    await patch({ tag: 'a' });
    expect(link({ tag: 'a' })).toBe(before);
  });

  it('tells kept values apart by their text, since a class may hide its contents', async () => {
    class Code {
      #text;
      constructor(text) {
        this.#text = text;
      }
      toString() {
        return this.#text;
      }
    }
    const coded = typedUrl('coded?code&n', { code: codec({ parse: (text) => new Code(text), format: String }) });
    const { go } = await startApp([toRoute(coded, { component: page() })]);
    const link = linkTo(coded, { from: coded });
    for (const code of ['a', 'b']) {
      await go(`/coded?code=${code}`);
      expect(String(link({ n: '1' }))).toBe(`/coded?code=${code}&n=1`);
    }
  });
});

describe('a link that opens a child template in an outlet', () => {
  const start = async (routesOf) => {
    const handleError = jest.fn();
    const providers = [{ provide: ErrorHandler, useValue: { handleError } }];
    const product = typedUrl('product/:id.int');
    const help = product.child('help');
    const app = await startApp([toRoute(product, { component: page(), ...routesOf(help) })], {
      url: '/404',
      providers,
    });
    const link = linkTo(help, { outlet: 'side' });
    return { ...app, handleError, help, link, read: computed(() => String(link({ id: 7 }))) };
  };
  const side = { component: page('help'), outlet: 'side' };

  it('is null, with one error, until its route is loaded', async () => {
    const { go, read, link, handleError } = await start((help) => ({
      loadChildren: async () => [toRoute(help, side)],
    }));
    expect([read(), link({ id: 8 })]).toEqual(['null', null]);
    expect(handleError.mock.calls).toEqual([[expect.objectContaining({ code: 'E_WRONG_ROUTE' })]]);
    await expect(link.navigate({ id: 7 })).rejects.toThrow('E_WRONG_ROUTE');
    await go('/product/1/(side:help)');
    expect(read()).toBe('/product/7/(side:help)');
  });

  it('hears of a route that is loaded with no navigation', async () => {
    const { read, help } = await start(() => ({}));
    expect(read()).toBe('null');
    toRoute(help, side);
    expect(read()).toBe('/product/7/(side:help)');
  });

  it.each([
    ['toRoute', (help) => ({ children: [toRoute(help, side)] })],
    ['hand', (help) => ({ children: [{ matcher: help, ...side }] })],
  ])('finds a route that was declared by %s', async (_, routesOf) => {
    const { go, read, handleError } = await start(routesOf);
    await go('/product/7');
    expect(read()).toBe('/product/7/(side:help)');
    expect(handleError).not.toHaveBeenCalled();
  });
});
