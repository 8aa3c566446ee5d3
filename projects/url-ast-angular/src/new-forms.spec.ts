// Several values in a segment, pairs, and values that are rounded: on the router, in signals, links and forms.
import { FormControl, FormGroup } from '@angular/forms';
import {
  injectLink,
  injectRoute,
  listOf,
  localDate,
  pairs,
  rounded,
  routeForm,
  routePath,
  toCommands,
  toRedirect,
  toRoute,
  typedUrl,
} from 'url-ast-angular';
import { expectPages, page, startApp } from './fixtures/app';
import { runEffects } from './fixtures/versions';

async function open(template, url, options) {
  const Page = page('page', () => {
    const route = injectRoute(template);
    return { route, form: routeForm(route), link: injectLink(template, { from: template }) };
  });
  const app = await startApp([toRoute(template, { component: Page }, options)], { url });
  return { ...app, ...Page.last };
}

describe('several values in a segment', () => {
  const post = typedUrl('post/[id.int]-[slug]');

  it('are read, linked and named one by one', async () => {
    const { route, link, router } = await open(post, '/post/42-oak-table');
    expect(route.values()).toEqual({ id: 42, slug: 'oak-table' });
    expect(router.routerState.snapshot.root.firstChild.firstChild.params).toEqual({ id: '42', slug: 'oak-table' });
    expect(String(link({ slug: 'ash' }))).toBe('/post/42-ash');
    expect([link.isActive({ id: 42 }), link.isActive({ id: 4 })]).toEqual([true, false]);
    expect(toCommands(post, { id: 7, slug: 1 })).toEqual(['/post', '7-1']);
    expect([post.path, routePath(router.routerState.snapshot.root)]).toEqual([undefined, '/post/:id-:slug']);
  });

  it('send a bad value to the fallback, and let another shape pass', async () => {
    const { go } = await open(post, '', { fallback: '/404' });
    await expectPages(go, { '/post/x-oak': '404', '/post/42': 'wildcard', [`/post/1-${'a'.repeat(254)}`]: 'wildcard' });
  });

  it('carry over in a redirect', async () => {
    const { go, router } = await startApp([
      toRedirect(typedUrl('old/[slug].[id.int]'), post),
      toRoute(post, { component: page() }),
    ]);
    await go('/old/a.b.7');
    expect(router.url).toBe('/post/7-a.b');
  });
});

describe('pairs in the fragment', () => {
  const tx = typedUrl('tx/:id?q#view=', { view: pairs('vin.int&flow.boolean&note') });

  it('are updated key by key, and keep those that are not declared', async () => {
    const { route, link, stable, location } = await open(tx, '/tx/a#flow&vin=3&other');
    route.fragment.update((view) => ({ ...view, vin: 4 }));
    expect(String(link({ id: 'b' }))).toBe('/tx/b#vin=4&flow');
    await stable();
    expect(location.path(true)).toBe('/tx/a#vin=4&flow&other');
    expect(await route.patch({ view: {} })).toBe(true);
    expect([location.path(true), route.fragment()]).toEqual(['/tx/a#other', {}]);
  });

  it('give any text back after a reload', async () => {
    const { route, go, location } = await open(tx, '/tx/a');
    const note = 'a&flow=1 #%26+é';
    await route.patch({ view: { note } });
    const address = location.path(true);
    await go('/tx/a');
    await go(address);
    expect(route.fragment()).toEqual({ note });
  });

  const noDefault = typedUrl('tx/:id#view', { view: pairs('vin.int&flow.boolean&note') });

  it.each([tx, noDefault])('bind to a nested group, with blanks for absent keys %#', async (template) => {
    const { form, stable, go, location } = await open(template, '/tx/a#vin=3');
    const view = new FormGroup({ vin: new FormControl(), flow: new FormControl(), note: new FormControl() });
    form.bind(new FormGroup({ view }));
    runEffects();
    expect(view.value).toEqual({ vin: 3, flow: false, note: '' });
    view.patchValue({ vin: '4', flow: true });
    await stable();
    expect(location.path(true)).toBe('/tx/a#vin=4&flow');
    await go('/tx/a');
    expect([view.value, location.path(true)]).toEqual([{ vin: null, flow: false, note: '' }, '/tx/a']);
  });
});

it("does not take an app's codec for pairs because it has a member named members", async () => {
  const role = { members: ['admin', 'guest'], parse: (text) => text, format: String };
  const { form } = await open(typedUrl('team?role', { role }), '/team');
  expect(form.model()).toEqual({ role: null });
});

describe('values that controls give', () => {
  const map = typedUrl('map?lat&day&page.int=1', { lat: rounded(2), day: localDate() }, { reset: { page: ['lat'] } });

  it('reach the signal as they are written', async () => {
    const { route, router } = await open(map, '/map');
    const landed = route.patch({ lat: 11.37532, day: new Date(2026, 0, 2, 18) });
    expect([route.query.lat(), route.query.day()]).toEqual([11.38, new Date(2026, 0, 2)]);
    expect([await landed, router.url]).toEqual([true, '/map?lat=11.38&day=2026-01-02']);
  });

  it('change nothing while they round to what the URL has', async () => {
    const { route, link, navigations } = await open(map, '/map?lat=11.38&page=2');
    expect(await route.patch({ lat: 11.381 })).toBe(true);
    expect([navigations, link.isActive({ lat: 11.381 })]).toEqual([[], true]);
  });

  it('follow the URL inside a list, where two texts round alike', async () => {
    const { route, go } = await open(typedUrl('map?at', { at: listOf(rounded(1)) }), '/map?at=1.21,2');
    expect(route.query.at()).toEqual([1.21, 2]);
    await go('/map?at=1.24,2');
    expect(route.query.at()).toEqual([1.24, 2]);
  });

  it('are kept by a link, and are active, as they were read', async () => {
    const { route, link } = await open(map, '/map?lat=11.37532');
    expect(String(link({ page: 2 }))).toBe('/map?lat=11.37532&page=2');
    expect(link.isActive({ lat: route.query.lat() })).toBe(true);
  });

  it('are handed back to a form as the very Date that it gave, which may be changed in place', async () => {
    const { form, stable, router } = await open(map, '/map');
    const typed = new Date(2026, 0, 2);
    form.fields.day.set(typed);
    await stable();
    expect(form.model().day).toBe(typed);
    form.fields.day.update((day) => (day.setDate(3), day));
    await stable();
    expect(router.url).toBe('/map?day=2026-01-03');
  });

  it('stay in a form as they were typed', async () => {
    const { form, stable, router } = await open(map, '/map');
    form.fields.lat.set(11.375_32);
    form.fields.day.set('2026-01-02');
    await stable();
    expect([form.fields.lat(), form.issues(), router.url]).toEqual([11.375_32, [], '/map?lat=11.38&day=2026-01-02']);
  });
});

it('reads a value that has picked up a second ?, and a write cleans it', async () => {
  const list = typedUrl('list?page.int=1');
  const { route, router } = await open(list, '/list?page=2?utm_medium=mail', { fallback: '/404' });
  expect(route.values()).toEqual({ page: 2 });
  await route.patch({ page: 3 });
  expect(router.url).toBe('/list?page=3');
});
