import { inject, Injector } from '@angular/core';
import { ActivatedRoute, convertToParamMap, RouteReuseStrategy } from '@angular/router';
import { firstValueFrom, of } from 'rxjs';
import {
  getTypedParams,
  injectLink,
  injectRoute,
  queryParams,
  routeData,
  routeForm,
  toRoute,
  typedUrl,
} from 'url-ast-angular';
import { page, startApp } from '../fixtures/app';
import { PagePerParams, Stack } from '../fixtures/stack-outlet';

const item = typedUrl('item/:id.int?page.int=1&q');

async function start(providers = [{ provide: RouteReuseStrategy, useClass: PagePerParams }]) {
  const pages = [];
  const Item = page('item', () => {
    const route = injectRoute(item);
    const link = injectLink(item, { from: item });
    const [query, data, form] = [queryParams(), routeData('page'), routeForm(route)];
    const read = () => ({ ...route.values(), byKey: query().page, data: data(), field: form.fields.page() });
    pages.push({ ...route, link, read, injector: inject(Injector) });
  });
  const resolve = { page: (snapshot) => item.read(snapshot).page };
  const children = [toRoute(item, { component: Item, resolve, runGuardsAndResolvers: 'always' })];
  return { ...(await startApp([{ path: '', component: Stack, children }], { url: '/item/1', providers })), pages };
}

const at = (id, page) => ({ id, page, byKey: page, data: page, field: page });

describe('in an outlet that gives each page a proxy of its route', () => {
  it('signals and links follow each write', async () => {
    const { pages } = await start();
    for (const page of [2, 3]) {
      expect(await pages[0].patch({ page })).toBe(true);
      expect(pages[0].read()).toEqual(at(1, page));
    }
    expect(String(pages[0].link({ q: 'a' }))).toBe('/item/1?page=3&q=a');
  });

  it('so do those that are made after the proxy has gone stale', async () => {
    const { pages } = await start();
    await pages[0].patch({ page: 2 });
    const late = injectRoute(item, { injector: pages[0].injector });
    expect(late.query.page()).toBe(2);
    expect(await late.patch({ page: 3 })).toBe(true);
  });

  it('a page that is kept holds its last values, writes nothing, and follows again once it is shown', async () => {
    const { pages, go, router } = await start();
    await pages[0].patch({ page: 2 });
    await go('/item/2?page=5');
    expect(pages.map(({ read }) => read())).toEqual([at(1, 2), at(2, 5)]);
    expect(await pages[0].patch({ page: 9 })).toBe(false);

    // An app reads its signals at any time, also before the outlet has brought the proxy up to date.
    router.routerState.root.queryParams.subscribe(() => pages[0].read());
    await go('/item/1?page=7');
    expect(pages.map(({ read }) => read())).toEqual([at(1, 7), at(2, 5)]);
    for (const page of [8, 9]) expect(await pages[0].patch({ page })).toBe(true);
  });

  it('a page that the router reuses for other params follows them', async () => {
    const { pages, go } = await start([]);
    await go('/item/2?page=5');
    expect(pages.map(({ read }) => read())).toEqual([at(2, 5)]);
    const proxy = pages[0].injector.get(ActivatedRoute);
    expect(await firstValueFrom(of(convertToParamMap({})).pipe(getTypedParams(proxy)))).toEqual({ id: 2 });
    expect(await pages[0].patch({ page: 6 })).toBe(true);
  });
});
