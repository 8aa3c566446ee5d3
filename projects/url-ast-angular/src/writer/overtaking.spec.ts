import { inject } from '@angular/core';
import { Router } from '@angular/router';
import { injectLink, injectRoute, provideRetainedKeys, toRoute, typedUrl } from 'url-ast-angular';
import { gate, page, sleep, startApp } from '../fixtures/app';

const list = typedUrl('list?q&page.int=1', {}, { debounce: { q: 20 }, reset: { page: ['q'] } });

async function start(url, { canActivate = [], providers = [] } = {}) {
  const slow = gate();
  const List = page('list', () => ({
    ...injectRoute(list),
    link: injectLink(list, { from: list }),
    bare: injectLink(list),
    toPage: injectLink(typedUrl('list?page.int=1')),
  }));
  const routes = [
    toRoute(list, { component: List, runGuardsAndResolvers: 'always', canActivate, resolve: { slow: slow.resolver } }),
    { path: 'help/:n', outlet: 'side', children: [] },
    { path: 'refuses', canActivate: [() => false], children: [] },
    { path: 'throws', canActivate: [() => JSON.parse('{')], children: [] },
    { path: 'redirects', canActivate: [() => inject(Router).parseUrl(inject(Router).url)], children: [] },
    { path: 'navigates', canActivate: [() => inject(Router).navigateByUrl('/list') && false], children: [] },
  ];
  return { ...(await startApp(routes, { url, providers })), ...List.last, slow };
}

describe('a typed link after a debounced write', () => {
  it.each([
    ['clears its key', '/list?page=3', ({ link }) => link.navigate({ q: null, page: 2 }), '/list?page=2'],
    ['clears it, and is to the URL that is shown', '/list', ({ link }) => link.navigate({ q: null }), '/list'],
    ['is a urlTree that clears it', '/list', ({ go }) => go(list.urlTree({ q: null, page: 2 })), '/list?page=2'],
    ['is a urlTree of the page alone', '/list', ({ go }) => go(list.urlTree({ page: 2 })), '/list?page=2'],
    ['keeps its key', '/list?page=3', ({ link }) => link.navigate({ page: 2 }), '/list?q=abc&page=2'],
    ['has no from, and clears it', '/list', ({ bare }) => bare.navigate({ q: null, page: 2 }), '/list?page=2'],
    ['has no from, and leaves it out', '/list', ({ bare }) => bare.navigate({ page: 2 }), '/list?page=2'],
    ['is the bare list, which is shown', '/list', ({ bare }) => bare.navigate(), '/list'],
    ['sets only what it resets', '/list?page=3', ({ toPage }) => toPage.navigate({ page: 2 }), '/list?page=2&q=abc'],
  ])('has the last word where it %s', async (_, url, follow, landed) => {
    const app = await start(url);
    app.query.q.set('abc');
    await follow(app);
    await app.stable();
    expect(app.router.url).toBe(landed);
  });

  it('leaves the write alone if it was rendered before it, as when one click does both', async () => {
    const { query, link, go, router } = await start('/list');
    const rendered = link({ page: 2 });
    query.q.set('abc');
    await go(rendered);
    expect(router.url).toBe('/list?page=2&q=abc');
  });

  it.each([
    [{ page: 2 }, { page: 2, q: undefined }, '/list?page=2'],
    [{ page: 2, q: undefined }, { page: 2 }, '/list?page=2&q=abc'],
  ])('goes by its own values where %j shares its tree', async (other, own, landed) => {
    const { query, link, router, go } = await start('/list');
    for (let check = 0; check < 3; check++) expect(link(other)).toBe(link(own));
    const rendered = link(own);
    query.q.set('abc');
    await go(rendered);
    expect(router.url).toBe(landed);
  });

  it.each([
    ['clear', '/list'],
    ['first', '/list?q=abc'],
  ])('goes by its own values where a view has rendered another to the same URL: %s', async (name, landed) => {
    const { query, link, go, router } = await start('/list?page=3');
    const rendered = { first: link({ page: 1 }), clear: link({ page: 1, q: null }), firstAgain: link({ page: 1 }) };
    query.q.set('abc');
    await go(rendered[name]);
    expect(router.url).toBe(landed);
  });

  it('leaves a retained key to its write', async () => {
    const { query, bare, router, stable } = await start('/list', { providers: [provideRetainedKeys(['q'])] });
    query.q.set('abc');
    await bare.navigate({ page: 2 });
    await stable();
    expect(router.url).toBe('/list?page=2&q=abc');
  });

  it('has it where a retained key is added on the way', async () => {
    const { query, router, stable } = await start('/list?tenant=a', { providers: [provideRetainedKeys(['tenant'])] });
    query.q.set('abc');
    await router.navigateByUrl(list.urlTree({ q: null, page: 2 }));
    await stable();
    expect(router.url).toBe('/list?page=2&tenant=a');
  });

  it('has none if it is refused', async () => {
    const canActivate = [({ queryParams }) => queryParams.page !== '13'];
    const { query, link, router, stable } = await start('/list', { canActivate });
    query.q.set('abc');
    await link.navigate({ q: null, page: 13 });
    await stable();
    expect(router.url).toBe('/list?q=abc');
  });
});

describe('a write in flight', () => {
  it.each(['/refuses', '/throws', '/redirects', '/navigates'])('lands behind a link to %s', async (target) => {
    const { patch, slow, router } = await start('/list');
    slow.hold();
    const written = patch({ page: 2 });
    await sleep(5);
    await router.navigateByUrl(target).catch(() => undefined);
    slow.open();
    expect({ result: await written, url: router.url }).toEqual({ result: true, url: '/list?page=2' });
  });

  it('lands behind many links that open an outlet', async () => {
    const slowGuard = gate();
    const canActivate = [({ queryParams }) => !queryParams.page || slowGuard.resolver()];
    const { patch, router } = await start('/list', { canActivate });
    slowGuard.hold();
    const written = patch({ page: 2 });
    for (let click = 0; click < 6; click++) {
      await sleep(5);
      await router.navigateByUrl(`/list(side:help/${click})`);
    }
    slowGuard.open();
    expect({ result: await written, url: router.url }).toEqual({ result: true, url: '/list(side:help/5)?page=2' });
  });

  it('gives up where its own guard keeps starting a link that is refused', async () => {
    const canActivate = [({ queryParams }) => !queryParams.page || (inject(Router).navigateByUrl('/refuses') && false)];
    const { patch, navigations } = await start('/list', { canActivate });
    expect(await patch({ page: 2 })).toBe(false);
    expect(navigations.filter((url) => url === '/list?page=2')).toHaveLength(4);
  });
});
