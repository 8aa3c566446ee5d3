import { Location } from '@angular/common';
import { inject, REQUEST, RESPONSE_INIT, VERSION } from '@angular/core';
import { Router } from '@angular/router';
import { markNotFound, toRedirect, toRoute, typedUrl } from 'url-ast-angular';
import { page, sleep, startApp } from '../fixtures/app';

const Page = page();
const typed = (template, route = {}, options = {}) => toRoute(template, { component: Page, ...route }, options);
const product = typedUrl('product/:id.int');
const year = typedUrl(':year.int');
const team = typedUrl('team/:id.int');
const withStatus = (status) => page('own', () => Object.assign(inject(RESPONSE_INIT), { status }));
const Leaving = page('leaving', () =>
  sleep().then(
    (
      (router) => () =>
        router.navigateByUrl('/product/1')
    )(inject(Router)),
  ),
);

const routes = [
  typed(product),
  { matcher: typedUrl('bare/:id.int'), component: Page },
  typed(typedUrl('list/:~page.int')),
  typed(typedUrl('[id.int]-[slug]')),
  typed(year, { children: [typed(year.child('archive'))] }),
  { path: 'team/:id', children: [typed(team.child('members'))] },
  toRedirect(typedUrl('sku/:id.int'), product),
  typed(typedUrl('kept/:id.int?n.int'), {}, { fallback: '/product/1', keepUrl: true }),
  typed(typedUrl('moved/:id.int'), {}, { fallback: '/nothing' }),
  typed(typedUrl('shut/:id.int'), { canMatch: [() => false] }),
  typed(typedUrl('private/:id.int'), { canActivate: [() => product.urlTree({ id: 1 })] }),
  typed(typedUrl('u/:id.int')),
  { path: 'u/:slug', component: Page },
  { path: 'alias/:id', redirectTo: 'product/:id' },
  { path: 'gone', children: [typed(product), { path: '**', component: withStatus(410) }] },
  { path: 'cms', children: [typed(product), { path: '**', component: withStatus(200) }] },
  { path: 'leaving', children: [typed(product), { path: '**', component: Leaving }] },
  { path: 'order', loadChildren: async () => [typed(typedUrl(':id.int'))] },
  { path: 'blog', children: [typed(year), { path: '**', component: Page }] },
  { path: 'marked', component: page('marked', markNotFound) },
];

async function answerTo(url, shown = url) {
  const response = {};
  const providers = [
    Location,
    { provide: REQUEST, useValue: { url: `https://example.com${url}` } },
    { provide: RESPONSE_INIT, useValue: response },
  ];
  await startApp(routes, { url: shown, providers });
  await sleep(5);
  return response;
}

it.each([
  '/product/x',
  '/product/1;id=2',
  '/bare/x',
  '/order/x',
  '/list/x',
  '/x/archive',
  '/team/x/members',
  '/sku/x',
  '/kept/x',
  '/kept/1?n=x',
  '/kept/01?n=x',
])('gives the refused %s the status 404', async (url) => {
  expect((await answerTo(url)).status).toBe(404);
});

it.each([
  '/about',
  '/about-us',
  '/blog/about',
  '/product',
  '/product/1',
  '/u/x',
  '/shut/1',
  '/moved/x',
  '/leaving/product/x',
])('leaves the status of %s to the engine', async (url) => {
  expect((await answerTo(url)).status).toBeUndefined();
});

it.each([
  ['/gone/product/x', 410],
  ['/cms/product/x', 200],
])("lets the app's own status win at %s", async (url, status) => {
  expect((await answerTo(url)).status).toBe(status);
});

it.each(['/Product/007', '/kept/01'])('gives the tidied %s the status 301', async (url) => {
  const { status, headers } = await answerTo(`${url}?a=b`);
  expect(status).toBe(301);
  // Later engines set the header themselves.
  expect(headers?.get('Location')).toBe(
    VERSION.major === '19' ? `${url.toLowerCase().replace(/0/g, '')}?a=b` : undefined,
  );
});

it('holds markNotFound where the engine has stripped an index.html', async () => {
  expect((await answerTo('/marked/index.html?x=1', '/marked?x=1')).status).toBe(404);
});
