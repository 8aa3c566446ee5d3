import { toRedirect, toRoute, typedUrl } from 'url-ast-angular';
import { expectPages, page, startApp } from '../fixtures/app';

beforeEach(() => Object.assign(globalThis, { ngServerMode: true }));
afterEach(() => delete globalThis.ngServerMode);

const product = typedUrl('product/:id.int?page.int=1');
const team = typedUrl('team/:id.int');

it.each([
  ['/p/7?p=2&ref=a#top', '/product/7?page=2&ref=a#top'],
  ['/p/x', '/p/x'],
  ['/p/7/more', '/p/7/more'],
  ['/shop/p/7(side:help)', '/shop/product/7(side:help)'],
  ['/team/7/old', '/product/7'],
  ['/team/x/old', '/team/x/old'],
  ['/wiki/a/b', '/docs/a/b'],
  ['/wiki', '/wiki'],
  ['/', '/shop/home'],
  ['/item/7', '/product/7'],
  ['/item/x', '/item/x'],
])('the form that a redirect has on the server takes %s to %s', async (url, landed) => {
  const redirect = toRedirect(typedUrl('p/:id.int?p.int'), product, ({ p }) => ({ page: p }));
  const { router } = await startApp(
    [
      { path: '', pathMatch: 'full', redirectTo: 'shop' },
      redirect,
      {
        path: 'shop',
        children: [redirect, toRedirect(typedUrl(''), typedUrl('home')), { path: '**', component: page() }],
      },
      { path: 'team/:id', children: [toRedirect(team.child('old'), product)] },
      toRedirect(typedUrl('wiki/[...path]'), typedUrl('docs/[...path]')),
      toRoute(typedUrl('item/:id.int'), { redirectTo: '/product/:id' }),
      { path: 'help', outlet: 'side', component: page() },
    ],
    { url },
  );
  expect(router.url).toBe(landed);
});

it('a loop of redirects ends on the server too', async () => {
  const [a, b] = [typedUrl('a'), typedUrl('b')];
  const { router } = await startApp([toRedirect(a, b), toRedirect(b, a)]);
  // A redirect by a guard would leave a rejection unhandled at each step, which ends a Node process.
  await expect(router.navigateByUrl('/a')).rejects.toMatchObject({ code: 'E_REDIRECT_LOOP' });
});

it.each(['post/[id.int]-[slug]', '[id.int]-[slug]'])('the routes that give %s a row match nothing', async (text) => {
  const children = [{ path: 'edit', component: page('edit') }];
  const { go } = await startApp([toRoute(typedUrl(text), { component: page('post'), children })]);
  const path = text.replace('[id.int]-[slug]', '7-a');
  await expectPages(go, { [path]: 'post', [`${path}/edit`]: 'post edit', [`${path}/other`]: 'wildcard' });
});
