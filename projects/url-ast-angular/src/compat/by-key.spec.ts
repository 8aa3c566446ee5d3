import { routeData, routeParam, routeQueryParam } from 'url-ast-angular';
import { page, readEach, record, startApp } from '../fixtures/app';

describe('a string as second argument', () => {
  it('is the fallback while the key is missing', async () => {
    const Page = page('page', () => ({
      sort: routeQueryParam('sort', 'name'),
      q: routeQueryParam('q', ''),
      id: routeParam('id', 'new'),
      tab: routeParam('tab', 'info'),
    }));
    const { go } = await startApp([{ path: 'u/:id', component: Page }], { url: '/u/1' });
    expect(readEach(Page.last)).toEqual({ sort: 'name', q: '', id: '1', tab: 'info' });
    await go('/u/1?sort=&q=a');
    expect(readEach(Page.last)).toMatchObject({ sort: '', q: 'a' });
    await go('/u/1');
    expect(Page.last.sort()).toBe('name');
  });
});

describe('routeData with no key', () => {
  const start = async (setup) => {
    const Page = page('page', setup);
    const resolve = { n: ({ queryParams }) => queryParams.n };
    const route = { path: 'a', component: Page, data: { zero: 0 }, resolve, runGuardsAndResolvers: 'always' };
    return { ...(await startApp([route], { url: '/a?n=1' })), Page };
  };

  it('gives all the data, and notifies only when a member changes', async () => {
    const { go, Page } = await start(() => record(routeData()));
    await go('/a?n=1&other=1');
    await go('/a?n=2');
    expect(Page.last).toEqual([
      { zero: 0, n: '1' },
      { zero: 0, n: '2' },
    ]);
  });

  it('takes an injector and equal as its options', async () => {
    const { go, Page } = await start(() => undefined);
    const data = routeData({ injector: Page.injector, equal: (a, b) => a.zero === b.zero });
    expect(data().n).toBe('1');
    await go('/a?n=2');
    expect(data().n).toBe('1');
  });
});
