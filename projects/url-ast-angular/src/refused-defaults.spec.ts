import { injectLink, injectRoute, provideRetainedKeys, queryParams, typedUrl } from 'url-ast-angular';
import { thrownBy } from '../core/src/fixtures/errors';
import { expectPages } from './fixtures/app';
import { inApp, open } from './fixtures/open';
import { inDevelopment } from '../core/src/fixtures/mode';

const check = ({ lo, hi }) => (hi < lo ? { hi: 'at least lo' } : undefined);
const rangeWith = (options = {}) => typedUrl('range?lo.int=0&hi.int=100&q', {}, { check, ...options });
const range = rangeWith();
const UNWRITABLE = { code: 'E_UNWRITABLE', message: expect.stringMatching(`"hi".*${inDevelopment('at least lo')}`) };

describe('a default that a check refuses', () => {
  it('is an issue, which disables no other write or link', async () => {
    const { route, link, landed, injector } = await open(range, '/range?lo=200');
    expect([route.values(), route.issues()]).toMatchObject([{ lo: 200, hi: 100 }, [{ name: 'hi' }]]);
    expect([range.href(route.values()), String(link({ q: 'a' }))]).toEqual(['/range?lo=200', '/range?lo=200&q=a']);
    route.query.q.set('a');
    expect(await landed()).toBe('/range?lo=200&q=a');
    const query = queryParams(range, { injector, schema: { parse: (values) => values } });
    expect(query.value()).toEqual({ lo: 200, hi: 100, q: 'a' });
  });

  it('goes to the fallback', async () => {
    const { go } = await open(range, '/range', { guard: { fallback: '/404' } });
    await expectPages(go, { '/range?lo=200': '404', '/range?lo=200&hi=200': 'page' });
  });

  it.each([
    ['?lo=200', { hi: 100 }],
    ['?lo=200&hi=300', { hi: 100 }],
    ['?lo=200&hi=300', { hi: null }],
    ['', { lo: 200 }],
    ['', { q: 'a', lo: 200, hi: 100 }],
    ['?hi=150', { lo: 200 }],
    ['?lo=50&hi=20', { lo: 200 }],
  ])('makes unwritable, at %p, a write or a link of %j', async (query, values) => {
    const { route, link, errors, landed } = await open(range, `/range${query}`);
    expect(thrownBy(() => route.patch(values))).toMatchObject(UNWRITABLE);
    expect([link(values), errors]).toMatchObject([null, [UNWRITABLE]]);
    expect(await landed()).toBe(`/range${query}`);
  });

  it("is brought by no reset, and by no other template's write", async () => {
    const { route, link } = await open(rangeWith({ reset: { hi: ['q'] } }), '/range?lo=200&hi=300');
    const box = inApp(() => injectRoute(typedUrl('?hi')));
    expect(thrownBy(() => route.query.q.set('a'))).toMatchObject(UNWRITABLE);
    expect(thrownBy(() => box.query.hi.set(''))).toMatchObject(UNWRITABLE);
    expect(link({ q: 'a' })).toBeNull();
  });

  it('disables a link once the URL no longer has it', async () => {
    const { link, go } = await open(range, '/range?lo=200');
    const values = { lo: 200 };
    for (let call = 0; call < 3; call++) expect(link(values)).not.toBeNull();
    await go('/range');
    expect(link(values)).toBeNull();
  });

  it('takes the waiting write along that another needs', async () => {
    const { route, landed, navigations } = await open(rangeWith({ debounce: { hi: 300 } }), '/range');
    route.query.hi.set(300);
    route.query.lo.set(200);
    await landed();
    expect(navigations).toEqual(['/range?hi=300&lo=200']);
  });

  it('drops just the waiting write that would bring it after a navigation', async () => {
    const { route, go, landed } = await open(rangeWith({ debounce: 30 }), '/range?hi=300');
    const results = [route.patch({ lo: 200 }), route.patch({ q: 'a' })];
    await go('/range');
    expect([await Promise.all(results), await landed()]).toEqual([[false, true], '/range?q=a']);
  });

  it('keeps what was typed in a form, until the other value makes it good', async () => {
    const { form, landed } = await open(range, '/range');
    form.model.set({ lo: 200, hi: 100, q: 'a' });
    expect([await landed(), form.fields.lo()]).toEqual(['/range?q=a', 200]);
    expect(form.issues()).toMatchObject([{ name: 'hi', expected: 'at least lo' }]);
    form.fields.hi.set(300);
    expect([await landed(), form.issues()]).toEqual(['/range?q=a&hi=300&lo=200', []]);
  });

  it('makes a link from another page leave out the value that it kept', async () => {
    const other = typedUrl('other?lo.int&q');
    const { errors } = await open(other, '/other?lo=200&q=a');
    expect([String(inApp(() => injectLink(range, { from: other }))()), errors]).toEqual(['/range?q=a', []]);
  });

  it('costs a urlTree no retained key', async () => {
    const { go, router } = await open(range, '/range?tenant=a', { providers: [provideRetainedKeys(['tenant'])] });
    await go(range.urlTree({ lo: 200 }));
    expect(router.url).toBe('/range?lo=200&tenant=a');
  });
});

describe('a value that a check removes', () => {
  const inside = (outer, inner) => inner && !inner.startsWith(outer) && 'a part of it';
  const places = typedUrl(
    'places?country&region&city&page.int=1',
    {},
    {
      check: ({ country, region, city }) => ({ region: inside(country, region), city: inside(region, city) }),
      reset: { page: ['city'] },
      debounce: { country: 20 },
    },
  );
  const FULL = '/places?country=de&region=de1&city=de12&page=3';

  it('takes the next with it, for signals, isActive and links alike', async () => {
    const { route, link } = await open(places, '/places?country=fr&region=de1&city=de12');
    expect(route.values()).toEqual({ country: 'fr', page: 1 });
    expect([link.isActive({ city: 'de12' }), link.isActive({ region: null, city: null })]).toEqual([false, true]);
    expect([String(link()), places.href(route.values())]).toEqual(['/places?country=fr', '/places?country=fr']);
  });

  it('does not come back with the write that would make it good', async () => {
    const { route, link, landed } = await open(places, '/places?country=fr&region=de1&city=de12');
    expect(String(link({ country: 'de' }))).toBe('/places?country=de');
    route.query.country.set('de');
    expect(await landed()).toBe('/places?country=de');
  });

  it('sets off its resets, in a write and in a link', async () => {
    const { route, link, landed } = await open(places, FULL);
    expect(String(link({ country: 'fr' }))).toBe('/places?country=fr');
    expect(String(link({ country: 'fr', page: 2 }))).toBe('/places?country=fr&page=2');
    route.query.country.set('fr');
    expect([route.query.page(), await landed()]).toEqual([1, '/places?country=fr']);
  });

  it.each([
    ['with it', (route) => route.patch({ country: 'fr', page: 3 })],
    ['after it', (route) => [route.query.country.set('fr'), route.query.page.set(3)]],
  ])('does not reset a key that is written %s', async (_, write) => {
    const { route, landed } = await open(places, FULL);
    write(route);
    expect(await landed()).toBe('/places?country=fr&page=3');
  });

  it('resets nothing if it never reached the URL', async () => {
    const { route, landed } = await open(places, '/places?country=de&region=de1&page=3');
    route.query.city.set('de12');
    route.query.region.set('de2');
    expect(await landed()).toBe('/places?country=de&region=de2&page=3');
  });
});
