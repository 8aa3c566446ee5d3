import { TestBed } from '@angular/core/testing';
import { injectLink, toRoute, typedUrl } from 'url-ast-angular';
import { page, startApp } from '../fixtures/app';

const lang = typedUrl(':lang.enum[en,de]=en');
const help = lang.child('help/:id.int');
const docs = lang.child('docs/:product/:~version.int');
const topic = docs.child(':topic?q');
const linkTo = (url, options?) => TestBed.runInInjectionContext(() => injectLink(url, options));
const start = (url) => {
  const children = [
    toRoute(help, { component: page() }),
    toRoute(docs, { children: [toRoute(topic, { children: [] })] }),
  ];
  return startApp([{ path: 'about', children: [] }, toRoute(lang, { children })], { url });
};

describe('a link with no from', () => {
  it.each([
    ['/de/help/1', help, { id: 7 }, '/de/help/7'],
    ['/help/1', help, { id: 7 }, '/help/7'],
    ['/en/help/1', help, { id: 7 }, '/help/7'],
    ['/about', help, { id: 7 }, '/help/7'],
    ['/de/help/1', help, { id: 7, lang: null }, '/help/7'],
    ['/de/help/1', help, { id: 7, lang: 'en' }, '/help/7'],
    ['/help/1', help, { id: 7, lang: 'de' }, '/de/help/7'],
    ['/de/help/1', lang, {}, '/'],
    ['/de/help/1', topic, { product: 'a', topic: 't' }, '/de/docs/a/t'],
    ['/de/docs/a/2/s?q=x', topic, { product: 'a', topic: 't' }, '/de/docs/a/2/t'],
    ['/de/docs/a/2/s', topic, { lang: 'de', product: 'a', topic: 't' }, '/de/docs/a/2/t'],
    ['/de/docs/a/2/s', topic, { product: 'b', topic: 't' }, '/de/docs/b/t'],
    ['/de/docs/a/2/s', topic, { lang: 'en', product: 'a', topic: 't' }, '/docs/a/t'],
    ['/docs/a/2/s', topic, { lang: null, product: 'a', topic: 't' }, '/docs/a/2/t'],
    ['/de/docs/a/2/s', topic, { product: 'a', version: null, topic: 't' }, '/de/docs/a/t'],
  ])('at %s keeps the optional values of an active parent (%#)', async (here, url, values, expected) => {
    await start(here);
    expect(String(linkTo(url)(values))).toBe(expected);
  });

  it('follows the language, in navigate too, while href stays as it is', async () => {
    const { go, router } = await start('/help/1');
    const link = linkTo(help);
    const values = { id: 7 };
    for (let check = 0; check < 3; check++) expect(String(link(values))).toBe('/help/7');
    await go('/de/help/1');
    expect(String(link(values))).toBe('/de/help/7');
    await link.navigate({ id: 8 });
    expect(router.url).toBe('/de/help/8');
    expect(help.href(values)).toBe('/help/7');
  });
});

it('a link whose from is no parent keeps the language too', async () => {
  await start('/de/help/1?id=5');
  expect(String(linkTo(help, { from: typedUrl('?id.int') })())).toBe('/de/help/5');
});

it("a guard's link takes the language of the requested URL before the first page", async () => {
  const login = lang.child('login');
  const children = [
    toRoute(help, { children: [], canActivate: [() => injectLink(login)()] }),
    toRoute(login, { children: [] }),
  ];
  const { router, location, stable } = await startApp([toRoute(lang, { children })], { url: '' });
  location.replaceState('/de/help/1');
  router.initialNavigation();
  await stable();
  expect(router.url).toBe('/de/login');
});

it('a from whose route is not loaded is only inactive, though the URL starts with it', async () => {
  jest.spyOn(console, 'warn').mockImplementation();
  await start('/about');
  const user = typedUrl(':user?tab');
  expect(String(linkTo(user, { from: user })({ user: 'a' }))).toBe('/a');
});
