import { routePath, toRoute, typedUrl, validateUrl } from 'url-ast-angular';
import { page, startApp } from '../fixtures/app';

const component = page();
const network = typedUrl(':~network.enum[testnet,signet]');
const routes = [
  { path: '', pathMatch: 'full', component },
  { path: 'plain/:id', children: [{ path: '', children: [{ path: 'edit', component }] }] },
  { path: 'checked/:n', component, canActivate: [validateUrl(typedUrl('checked/:id.int'))] },
  toRoute(typedUrl('api/v[major.int].x/:~tab'), { component }),
  toRoute(typedUrl('docs/[[...path]]'), { component }),
  { matcher: typedUrl('bare/:id.int?q'), component },
  {
    matcher: (all) => (all[0]?.path.startsWith('@') ? { consumed: all.slice(0, 1) } : null),
    children: [{ path: 'posts', component }],
  },
  { path: 'help/:topic', outlet: 'side', component },
  toRoute(network, { children: [toRoute(network.child('blocks/:page.int=1'), { component })] }),
];

it.each([
  ['/', '/'],
  ['/plain/7;a=b/edit?q=1#top', '/plain/:id/edit'],
  ['/checked/7', '/checked/:n'],
  ['/api/v2.x', '/api/v:major.x'],
  ['/api/v2.x/info', '/api/v:major.x/:tab'],
  ['/docs/a/b', '/docs/**'],
  ['/docs', '/docs'],
  ['/bare/7(side:help/a)', '/bare/:id'],
  ['/@someone/posts', '/**/posts'],
  ['/signet/blocks/2', '/:network/blocks/:page'],
  ['/blocks', '/blocks'],
  ['/no/such/page', '/**'],
])('names %s as %s, from any of its routes', async (url, path) => {
  const { router } = await startApp(routes, { url });
  for (let route = router.routerState.snapshot.root; route; route = route.firstChild)
    expect(routePath(route)).toBe(path);
});

it("goes down from a named outlet's route", async () => {
  const { router } = await startApp(routes, { url: '/bare/7(side:help/a)' });
  expect(routePath(router.routerState.snapshot.root.children[1])).toBe('/help/:topic');
});
