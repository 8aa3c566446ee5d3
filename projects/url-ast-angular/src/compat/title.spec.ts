import { Title } from '@angular/platform-browser';
import { title } from 'url-ast-angular';
import { page, startApp } from '../fixtures/app';

async function start(url, route = {}) {
  document.title = 'Shop';
  const Page = page('page', () => {
    const signal = title();
    return { signal, first: signal() };
  });
  const app = await startApp([{ path: 'p/:id', component: Page, ...route }], { url });
  return { ...app, ...Page.last };
}

it("gives the route's title from the constructor on, and follows its resolver", async () => {
  const { first, signal, go } = await start('/p/1', { title: ({ params }) => `Item ${params.id}` });
  expect(first).toBe('Item 1');
  await go('/p/2');
  expect(signal()).toBe('Item 2');
});

it("gives the document's title on a route that has none", async () => {
  expect((await start('/p/1')).first).toBe('Shop');
});

it("follows the document's title as child routes set it", async () => {
  const children = ['a', 'b'].map((path) => ({ path, title: `Tab ${path}`, component: page() }));
  const { signal, go } = await start('/p/1/a', { children });
  expect(signal()).toBe('Tab a');
  await go('/p/1/b');
  expect(signal()).toBe('Tab b');
});

it("sets the document's title when it is written", async () => {
  const { signal } = await start('/p/1', { title: 'Item' });
  signal.update((text) => `(3) ${text}`);
  expect({ signal: signal(), document: document.title }).toEqual({ signal: '(3) Item', document: '(3) Item' });
});

it.each([
  ['Item', { title: 'Item' }],
  ['Written', {}],
])('agrees with the document on %j after a write and a navigation', async (expected, route) => {
  const { signal, go } = await start('/p/1', route);
  signal.set('Written');
  await go('/p/1?page=2');
  expect({ signal: signal(), document: document.title }).toEqual({ signal: expected, document: expected });
});

it("reads and writes through the app's Title service", async () => {
  const service = { getTitle: () => 'Mocked', setTitle: jest.fn() };
  const Page = page('page', title);
  await startApp([{ path: 'p', component: Page }], { url: '/p', providers: [{ provide: Title, useValue: service }] });
  expect(Page.last()).toBe('Mocked');
  Page.last.set('Written');
  expect(service.setTitle.mock.calls).toEqual([['Written']]);
});
