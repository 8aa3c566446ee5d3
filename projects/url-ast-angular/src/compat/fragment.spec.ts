import { fragment } from 'url-ast-angular';
import { page, startApp } from '../fixtures/app';

it.each([
  [{ replaceUrl: false }, '/a?q=1#one'],
  [{ replaceUrl: true }, '/before'],
  [{}, '/before'],
])('after a write of fragment(%j), Back leads to %s', async (options, before) => {
  const Page = page('page', () => fragment(options));
  const { go, router, stable, travel } = await startApp([{ path: 'a', component: Page }], { url: '/before' });
  await go('/a?q=1#one');
  Page.last.set('two');
  await stable();
  expect(router.url).toBe('/a?q=1#two');
  await travel(-1);
  expect(router.url).toBe(before);
});
