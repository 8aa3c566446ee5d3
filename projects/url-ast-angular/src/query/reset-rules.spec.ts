import { injectLink, injectRoute, toRoute, typedUrl } from 'url-ast-angular';
import { page, startApp } from '../fixtures/app';
import { inApp } from '../fixtures/open';

async function start({ onParent = {}, onChild = {}, given = {}, at = '/shop/items?page=3' }) {
  const shop = typedUrl('shop?page.int=1&q&edit#section', {}, onParent);
  const items = shop.child('items?colour&tab', {}, onChild);
  const routes = [toRoute(shop, { component: page(), children: [toRoute(items, { component: page() })] })];
  const app = await startApp(routes, { url: at });
  const route = inApp(() => injectRoute(items, { ...given, optional: true }));
  /** The names whose writes return the page to 1. */
  const triggers = async () => {
    const found = [];
    for (const name of ['q', 'edit', 'colour', 'tab', 'section']) {
      await app.go(at);
      await route.patch({ [name]: 'x' });
      if (route.values().page === 1) found.push(name);
    }
    return found.join();
  };
  return { ...app, shop, items, triggers };
}

const resets = (page) => ({ reset: { page } });

it.each([
  [{ onParent: resets('*') }, 'q,edit,colour,tab'],
  [{ onChild: resets('*') }, 'q,edit,colour,tab'],
  [{ given: resets('*') }, 'q,edit,colour,tab'],
  [{ onParent: resets({ except: ['edit'] }) }, 'q,colour,tab'],
  [{ onParent: resets({ except: ['edit'] }), onChild: resets({ except: ['tab'] }) }, 'q,colour'],
  [{ onParent: resets({ except: ['edit'] }), onChild: resets(['edit', 'section']) }, 'q,edit,colour,tab,section'],
  [{ onParent: resets('*'), onChild: resets([]) }, ''],
  [{ onParent: resets('*'), given: resets(['q']) }, 'q'],
  [{ onParent: resets(['edit']), given: resets({ except: ['edit'] }) }, 'q,colour,tab'],
])('under %j, the page is reset by %j', async (options, expected) => {
  expect(await (await start(options)).triggers()).toBe(expected);
});

it("covers a child's key that another template writes, but only while that child is active", async () => {
  const app = await start({ onParent: resets('*') });
  const box = inApp(() => injectRoute(typedUrl('?colour&other')));
  await box.patch({ other: 'x' });
  expect(app.router.url).toBe('/shop/items?page=3&other=x');
  await box.patch({ colour: 'red' });
  expect(app.router.url).toBe('/shop/items?other=x&colour=red');
  await app.go('/shop?page=3');
  await box.patch({ colour: 'red' });
  expect(app.router.url).toBe('/shop?page=3&colour=red');
});

it('holds for links, and spares a page that is given too', async () => {
  const app = await start({ onParent: resets({ except: ['edit'] }) });
  const link = inApp(() => injectLink(app.items, { from: app.items }));
  expect([{ colour: 'red' }, { edit: 'a' }, { q: 'a', page: 2 }].map((values) => String(link(values)))).toEqual([
    '/shop/items?colour=red',
    '/shop/items?page=3&edit=a',
    '/shop/items?page=2&q=a',
  ]);
});

it('keeps to its own prefix', async () => {
  const app = await start({ at: '/shop?a.page=2&b.page=2' });
  const paging = typedUrl('?page.int=1', {}, resets('*'));
  const table = paging.child('?sort');
  const [first] = ['a.', 'b.'].map((prefix) => inApp(() => injectRoute(table, { prefix })));
  await first.patch({ sort: 'name' });
  expect(app.router.url).toBe('/shop?b.page=2&a.sort=name');
});

it.each([
  [{ except: ['eidt'] }, 'E_UNKNOWN_NAME'],
  [{ expect: ['edit'] }, 'E_INVALID_OPTION'],
  [{ except: 'edit' }, 'E_INVALID_OPTION'],
  ['edit', 'E_INVALID_OPTION'],
  [null, 'E_INVALID_OPTION'],
])('refuses the entry %j with %s', (entry, code) => {
  expect(() => typedUrl('?page.int=1&edit', {}, resets(entry))).toThrow(code);
});
