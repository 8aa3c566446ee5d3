import { Location } from '@angular/common';
import { inject, REQUEST, RESPONSE_INIT, VERSION } from '@angular/core';
import { Router } from '@angular/router';
import { canonicalRedirect, toRedirect, toRoute, typedUrl } from 'url-ast-angular';
import { page, sleep, startApp } from '../fixtures/app';

beforeEach(() => Object.assign(globalThis, { ngServerMode: true }));
afterEach(() => delete globalThis.ngServerMode);

const Page = page();
const leavingFor = (url) =>
  page('leaving', () => {
    const router = inject(Router);
    void sleep().then(() => router.navigateByUrl(url));
  });
const [Leaving, Returning] = [leavingFor('/login'), leavingFor('/return')];
const post = typedUrl('post/:slug');
const permanent = { permanent: true };

function routes() {
  let returns = 0;
  const moved = (from, to, options = permanent) => toRedirect(typedUrl(from), typedUrl(to), options);
  const resolve = { slug: (route) => canonicalRedirect(post, route, { slug: 'new' }) };
  const withLanguage = ({ queryParams }, { url }) => 'lang' in queryParams || inject(Router).parseUrl(`${url}?lang=en`);
  return [
    toRoute(post, { component: Page, resolve }),
    { path: 'login', component: Page },
    { path: 'private', canActivate: [() => inject(Router).parseUrl('/login')], children: [] },
    { path: 'account', redirectTo: () => '/login' },
    { path: 'detour', redirectTo: () => '/moved/new' },
    { path: 'guarded', canActivate: [() => inject(Router).parseUrl('/post/old')], children: [] },
    { path: 'worded', canActivate: [withLanguage], component: Page },
    { path: 'leaving', component: Leaving },
    { path: 'returning', component: Returning },
    { path: 'return', canMatch: [() => returns++ > 0], component: Page },
    moved('return', 'returning'),
    moved('moved/:slug', 'post/:slug'),
    moved('older/:slug', 'moved/:slug'),
    moved('plain/:slug', 'post/:slug', {}),
    moved('to-plain/:slug', 'plain/:slug'),
    toRedirect(typedUrl('mapped/:id.int'), post, () => ({ slug: 'new' }), permanent),
    ...['private', 'account', 'worded', 'leaving'].map((path) => moved(`to-${path}`, path)),
    moved('plain-to-private', 'private', {}),
    toRoute(typedUrl('string/:slug'), { redirectTo: '/post/:slug' }),
    toRoute(typedUrl('string-to-account/:x'), { redirectTo: '/account' }),
  ];
}

async function answerTo(url, status?) {
  const response = { status };
  const providers = [
    Location,
    { provide: REQUEST, useValue: { url: `https://example.com${url}` } },
    { provide: RESPONSE_INIT, useValue: response },
  ];
  const { location } = await startApp(routes(), { url, providers });
  await sleep(10);
  const hasLeft = location.path() !== url;
  // Later engines set the header themselves.
  expect(response.headers?.get('Location') ?? undefined).toBe(
    VERSION.major === '19' && hasLeft ? location.path() : undefined,
  );
  return `${response.status} ${location.path()}`;
}

it.each([
  ['/moved/new?ref=a', '301 /post/new?ref=a'],
  ['/mapped/7', '301 /post/new'],
  ['/post/old', '301 /post/new'],
  ['/Older/old', '301 /post/new'],
  ['/plain/new', '302 /post/new'],
  ['/plain/old', '302 /post/new'],
  ['/to-plain/new', '302 /post/new'],
  ['/detour', '302 /moved/new'],
  ['/guarded', '302 /post/new'],
  ['/to-private', '302 /login'],
  ['/To-Private', '302 /login'],
  ['/to-account', '302 /login'],
  ['/to-leaving', '302 /login'],
  ['/to-worded', '302 /worded?lang=en'],
  ['/return', 'undefined /return'],
])('answers %s with %s', async (url, expected) => {
  expect(await answerTo(url)).toBe(expected);
});

it.each([
  ['/plain/new', 301, '301 /post/new'],
  ['/plain/old', 308, '308 /post/new'],
  ['/plain/new', 307, '307 /post/new'],
  ['/string/old', 301, '301 /post/new'],
  ['/moved/new', 404, '301 /post/new'],
  ['/plain/new', 404, '302 /post/new'],
  ['/to-plain/new', 301, '302 /post/new'],
  ['/plain-to-private', 301, '302 /login'],
  ['/string-to-account/x', 301, '302 /login'],
])('answers %s, whose row has the status %i, with %s', async (url, status, expected) => {
  expect(await answerTo(url, status)).toBe(expected);
});
