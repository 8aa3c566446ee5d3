import { TestBed } from '@angular/core/testing';
import { ActivatedRoute } from '@angular/router';
import {
  canonicalRedirect,
  injectLink,
  injectRoute,
  injectSwitch,
  provideRetainedKeys,
  translated,
  typedUrl,
} from 'url-ast-angular';
import { provideTestRoute, TestRoute } from 'url-ast-angular/testing';

const inApp = (create) => TestBed.runInInjectionContext(create);

describe.each(['before', 'after'])('with provideRetainedKeys %s it', (order) => {
  const list = typedUrl('list?page.int=1&tenant=main');

  function start() {
    const providers = [provideRetainedKeys(['tenant']), provideTestRoute(list, { tenant: 'a' })];
    TestBed.configureTestingModule({ providers: order === 'before' ? providers : providers.reverse() });
    return TestBed.inject(TestRoute);
  }

  it('a link has the key from the start', async () => {
    const route = start();
    const link = inApp(() => injectLink(typedUrl('other')));
    expect(String(link())).toBe('/other?tenant=a');
    await link.navigate();
    expect(route.url()).toBe('/other?tenant=a');
  });

  it.each([undefined, 'main'])('set keeps the key, and clears it for %s', async (tenant) => {
    const route = start();
    await route.set({ page: 2 });
    expect(route.url()).toBe('/list?tenant=a&page=2');
    await route.set({ tenant });
    expect(route.url()).toBe('/list?page=2');
  });
});

describe('a link to an outlet', () => {
  const org = typedUrl('org/:org');
  const team = org.child('team');
  const list = team.child('list?page.int=1');

  it.each([
    ['at the root', typedUrl('help'), '/org/a/team/list(side:help)'],
    ['below a grandparent', org.child('help'), '/org/a/(team/list//side:help)'],
    ['below the parent', team.child('help'), '/org/a/team/(list//side:help)'],
    ['below the page', list.child('help'), '/org/a/team/list/(side:help)'],
  ])('opens it %s, and the page goes on working', async (_, help, path) => {
    TestBed.configureTestingModule({ providers: [provideTestRoute(list, { org: 'a', page: 2 })] });
    const { patch, values } = inApp(() => injectRoute(list));
    const route = TestBed.inject(TestRoute);
    expect(await inApp(() => injectLink(help, { outlet: 'side', from: list })).navigate()).toBe(true);
    expect(route.url()).toBe(`${path}?page=2`);
    expect(await patch({ page: 3 })).toBe(true);
    await route.set({ page: 4 });
    expect({ url: route.url(), ...values() }).toEqual({ url: `${path}?page=4`, org: 'a', page: 4 });
  });
});

it('judges the values that set is given together with those that it keeps', async () => {
  const check = ({ from, to }) => (to < from ? { to: 'no less than from' } : undefined);
  const range = typedUrl('range?from.int=5&to.int', {}, { check });
  TestBed.configureTestingModule({ providers: [provideTestRoute(range, { from: 1 })] });
  const route = TestBed.inject(TestRoute);
  await route.set({ to: 2 });
  expect(route.url()).toBe('/range?from=1&to=2');
  await route.set({ from: 9, to: 9 });
  await expect(route.set({ to: 6 })).rejects.toMatchObject({ code: 'E_UNWRITABLE' });
});

describe('an everyday page', () => {
  const lang = typedUrl(':lang.enum[en,de]=en');
  const [home, all] = [lang.child(''), lang.child('all?page.int=1')];
  const byTag = lang.child('tag/:tag?page.int=1&q', {}, { debounce: 60_000 });

  function start() {
    TestBed.configureTestingModule({ providers: [provideTestRoute(byTag, { lang: 'de', tag: 'oak', page: 2 })] });
    return TestBed.inject(TestRoute);
  }

  it('finds its template in a list from the start, and can clear and send at once', async () => {
    const test = start();
    const route = inApp(() => injectRoute([home, all, byTag]));
    expect([route.template(), route.values()]).toEqual([byTag, { lang: 'de', tag: 'oak', page: 2 }]);
    await route.patch({ q: 'a' }, { immediate: true });
    expect(test.url()).toBe('/de/tag/oak?page=2&q=a');
    await route.clear();
    expect(test.url()).toBe('/de/tag/oak');
  });

  it('has a switch and a canonical redirect from the start', async () => {
    const test = start();
    const { snapshot } = TestBed.inject(ActivatedRoute);
    expect(String(canonicalRedirect(byTag, snapshot, { tag: 'ash' }).redirectTo)).toBe('/de/tag/ash?page=2');
    const toLanguage = inApp(() => injectSwitch(lang));
    expect(String(toLanguage({ lang: 'en' }))).toBe('/tag/oak?page=2');
    await toLanguage.navigate({ lang: 'en' });
    expect([test.url(), String(toLanguage({ lang: 'de' }))]).toEqual(['/tag/oak?page=2', '/de/tag/oak?page=2']);
  });

  it('may be a first tab', () => {
    TestBed.configureTestingModule({ providers: [provideTestRoute(home, { lang: 'de' })] });
    expect(inApp(() => injectRoute([all, home]).template())).toBe(home);
  });
});

it('starts at a translated path, and follows a switch of language', async () => {
  const lang = typedUrl(':lang.enum[en,de]=en', {}, { words: translated('lang', { de: { product: 'produkt' } }) });
  const product = lang.child('product/:id.int?tab');
  TestBed.configureTestingModule({ providers: [provideTestRoute(product, { lang: 'de', id: 7 })] });
  const test = TestBed.inject(TestRoute);
  const [route, toLanguage] = inApp(() => [injectRoute(product), injectSwitch(lang)]);
  expect([test.url(), route.values()]).toEqual(['/de/produkt/7', { lang: 'de', id: 7 }]);
  await route.patch({ tab: 'a' });
  expect(test.url()).toBe('/de/produkt/7?tab=a');
  await toLanguage.navigate({ lang: 'en' });
  expect([test.url(), route.params.lang()]).toEqual(['/product/7?tab=a', 'en']);
  await test.set({ lang: 'de', id: 8 });
  expect(test.url()).toBe('/de/produkt/8?tab=a');
});
