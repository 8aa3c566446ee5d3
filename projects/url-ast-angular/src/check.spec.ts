import { ErrorHandler, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormGroup } from '@angular/forms';
import {
  injectLink,
  injectMatch,
  injectRoute,
  provideRetainedKeys,
  queryParams,
  routeForm,
  toRedirect,
  toRoute,
  typedUrl,
} from 'url-ast-angular';
import { thrownBy } from '../core/src/fixtures/errors';
import { expectPages, gate, page, sleep, startApp } from './fixtures/app';
import { runEffects } from './fixtures/versions';
import { inDevelopment } from '../core/src/fixtures/mode';

const EXPECTED = 'no less than from';
const check = ({ from, to }) => (to < from ? { to: EXPECTED } : undefined);
const inContext = (run) => TestBed.runInInjectionContext(run);

/** A page with a range, whose bad values go to the fallback. */
async function start(url, options = {}, { route: extra = {}, providers = [], guard = { fallback: '/404' } } = {}) {
  const range = typedUrl('range?from.int&to.int&q', {}, { check, ...options });
  const errors = [];
  const Page = page('range', () => {
    const route = injectRoute(range);
    return { route, form: routeForm(route), link: injectLink(range, { from: range }) };
  });
  const handler = { provide: ErrorHandler, useValue: { handleError: (error) => errors.push(error) } };
  const app = await startApp([toRoute(range, { component: Page, ...extra }, guard)], {
    url,
    providers: [handler, providers],
  });
  return { ...app, ...Page.last, range, errors };
}

describe('a value that a check refuses in the URL', () => {
  it('goes to the fallback, also when only the query changes', async () => {
    const { go } = await start('/range?from=1&to=5');
    await expectPages(go, { '/range?from=9&to=5': '404', '/range?from=9': 'range' });
  });

  it('reads as its default everywhere, with an issue', async () => {
    const { route, range, link, router } = await start('/range?from=9&to=5', {}, { guard: {} });
    const context = {
      params: signal({}),
      queryParams: signal({ from: '9', to: '5' }),
      fragment: signal(null),
      data: {},
    };
    const others = inContext(() => [
      injectMatch(range)(),
      range.read(context),
      range.read(router.routerState.snapshot.root.firstChild),
    ]);
    for (const values of [route.values(), ...others]) expect(values).toEqual({ from: 9 });
    expect(route.query.to()).toBeUndefined();
    expect(route.issues()).toMatchObject([{ code: 'E_INVALID_VALUE', name: 'to', expected: EXPECTED }]);
    expect(String(link({ q: 'a' }))).toBe('/range?from=9&q=a');
  });

  it('stays through a write of another key, as any bad value does, and reaches the signals by key as absent', async () => {
    const range = typedUrl('range?from.int&to.int&q', {}, { check });
    const Page = page('range', () => ({ route: injectRoute(range), query: queryParams(range) }));
    const { router } = await startApp([toRoute(range, { component: Page })], { url: '/range?from=9&to=5' });
    expect(await Page.last.route.patch({ q: 'a' })).toBe(true);
    expect([router.url, Page.last.query()]).toEqual(['/range?from=9&to=5&q=a', { from: 9, q: 'a' }]);
  });

  it('is the business of the route whose template refuses it', async () => {
    const parent = typedUrl('p/:max.int?from.int&to.int', {}, { check });
    const child = parent.child(
      'c',
      {},
      { check: ({ from, max }) => (from > max ? { from: 'at most max' } : undefined) },
    );
    const children = [toRoute(child, { component: page('child'), canMatch: [() => true] }, { fallback: '/404' })];
    const { go } = await startApp([toRoute(parent, { children })]);
    await expectPages(go, { '/p/9/c?from=5&to=2': 'child', '/p/4/c?from=5': '404', '/p/5/c?from=5': 'child' });
  });

  it('is carried over by a redirect, and is a bad value of its target', async () => {
    const range = typedUrl('range?from.int&to.int', {}, { check });
    const routes = [
      toRedirect(typedUrl('old?from.int&to.int'), range),
      toRoute(range, { component: page() }, { fallback: '/404' }),
    ];
    await expectPages((await startApp(routes)).go, { '/old?from=9&to=5': '404', '/old?from=1&to=5': 'page' });
  });
});

describe('a write', () => {
  it('is unwritable if a value that it gives is refused, beside pending ones too', async () => {
    const { route, stable, router } = await start('/range?from=3');
    expect(thrownBy(() => route.patch({ to: 2, q: 'a' }))).toMatchObject({
      code: 'E_UNWRITABLE',
      message: expect.stringContaining(inDevelopment(EXPECTED)),
    });
    route.query.from.set(8);
    expect(thrownBy(() => route.query.to.set(5))).toMatchObject({ code: 'E_UNWRITABLE' });
    await stable();
    expect(router.url).toBe('/range?from=8');
  });

  it('removes a value that it makes refused, at once and in the same navigation', async () => {
    const { route, navigations } = await start('/range?from=1&to=5');
    const other = inContext(() => injectRoute(typedUrl('?to')));
    const landed = route.patch({ from: 9 });
    expect([route.query.to(), other.query.to()]).toEqual([undefined, undefined]);
    expect([await landed, navigations]).toEqual([true, ['/range?from=9']]);
  });

  it('goes on removing until nothing is refused', async () => {
    const chain = (values) => check(values) ?? (values.q && !values.to ? { q: 'only with to' } : undefined);
    const { route, navigations } = await start('/range?from=1&to=5&q=a', { check: chain });
    await route.patch({ from: 9 });
    expect(navigations).toEqual(['/range?from=9']);
  });

  it('obeys the check of the page through any other template', async () => {
    const { navigations } = await start('/range?from=3&to=5');
    const [other, link] = inContext(() => [injectRoute(typedUrl('?from&to')), injectLink(typedUrl('?from'))]);
    expect(String(link({ from: '9' }))).toBe('/range?from=9');
    expect(thrownBy(() => other.query.to.set('2'))).toMatchObject({ code: 'E_UNWRITABLE' });
    await other.patch({ from: '9' });
    expect(navigations).toEqual(['/range?from=9']);
  });

  it('obeys the check of a template with no route, under its prefix', async () => {
    const { router } = await start('/range?a.from=1&a.to=5&to=5');
    await inContext(() => injectRoute(typedUrl('?from.int&to.int', {}, { check }), { prefix: 'a.' })).patch({
      from: 9,
    });
    expect(router.url).toBe('/range?a.from=9&to=5');
  });

  it.each([
    ['the start that its end needs', '/range?from=10&to=20', { from: 300 }, { from: 1, to: 5 }, ['/range?from=1&to=5']],
    ['the end that its start needs', '/range?from=1&to=5', { to: 300 }, { to: 20, from: 10 }, ['/range?from=10&to=20']],
    ['an end that it displaces', '/range?to=20', { to: 300 }, { to: 7, from: 10 }, ['/range?from=10']],
    ['nothing else', '/range?from=1&to=5', { q: 200 }, { q: 'a', from: 9 }, ['/range?from=9', '/range?from=9&q=a']],
    [
      'nothing, if it has no part in the check',
      '/range?to=5',
      { from: 200 },
      { from: 9, q: 'a' },
      ['/range?to=5&q=a', '/range?q=a&from=9'],
    ],
  ])('takes a delayed write along: %s', async (_, url, debounce, writes, expected) => {
    const { route, stable, navigations } = await start(url, { debounce });
    for (const [name, value] of Object.entries(writes)) route.query[name].set(value);
    await stable();
    expect(navigations).toEqual(expected);
  });

  it('leaves a value alone that it would have displaced only on its way', async () => {
    const { route, stable, navigations } = await start('/range?from=1&to=5', { debounce: 10 });
    route.query.from.set(30);
    route.query.from.set(3);
    await stable();
    expect(navigations).toEqual(['/range?from=3&to=5']);
  });

  it('gives way if a navigation makes it refused while it waits', async () => {
    const { route, go, router } = await start('/range?from=1&to=20', { debounce: 50 });
    const landed = route.patch({ to: 5 });
    await go('/range?from=10&to=20');
    expect([await landed, router.url]).toEqual([false, '/range?from=10&to=20']);
  });

  it('keeps a value that is good once an earlier write has removed another', async () => {
    const chain = ({ from, to, q }) => ({ ...check({ from, to }), q: Number(q) < to ? 'no less than to' : undefined });
    const { route, stable, navigations } = await start('/range?from=2&to=4&q=6', { check: chain });
    route.query.from.set(6);
    route.query.q.set('3');
    await stable();
    expect(navigations).toEqual(['/range?from=6&q=3']);
  });

  it('is judged with what a script has put in the address bar', async () => {
    const { route, location, navigations } = await start('/range?from=1&to=9');
    location.replaceState('/range?from=1&to=3');
    await route.patch({ from: 5 });
    expect(navigations).toEqual(['/range?from=5']);
  });

  it("removes a value that was bad for a parent, and would now be so for its child's fallback", async () => {
    const parent = typedUrl('p?from.int&to.int&x.int', {}, { check });
    const child = parent.child('c', {}, { check: ({ x, to }) => (to < x ? { to: 'no less than x' } : undefined) });
    const Page = page('child', () => injectRoute(child));
    const children = [toRoute(child, { component: Page }, { fallback: '/404' })];
    const { navigations } = await startApp([toRoute(parent, { children })], { url: '/p/c?from=9&to=5&x=7' });
    await Page.last.patch({ from: 1 });
    expect(navigations).toEqual(['/p/c?from=1&x=7']);
  });

  it('adds no history entry for a key that a later write displaces', async () => {
    const { route, location } = await start('/range?from=1', { push: ['to'], debounce: { to: 30 } });
    route.query.to.set(5);
    await route.patch({ from: 9 });
    expect(location.urlChanges.at(-1)).toBe('replace: /range?from=9');
  });

  it('is judged with one that is in flight', async () => {
    const slow = gate();
    const route = { resolve: { slow: slow.resolver }, runGuardsAndResolvers: 'always' };
    const app = await start('/range?from=10&to=20', {}, { route });
    slow.hold();
    app.route.query.from.set(1);
    await sleep(5);
    app.route.query.to.set(5);
    slow.open();
    await app.stable();
    expect(app.navigations).toEqual(['/range?from=1&to=20', '/range?from=1&to=5']);
  });
});

describe('a link', () => {
  it('drops a kept value that it makes refused, and is null over one that it gives', async () => {
    const { link, errors } = await start('/range?from=1&to=5&ref=x');
    expect(String(link({ from: 9 }))).toBe('/range?from=9&ref=x');
    expect(link({ from: 9, to: 5 })).toBeNull();
    expect(errors).toMatchObject([{ code: 'E_UNWRITABLE', message: expect.stringContaining(inDevelopment(EXPECTED)) }]);
    await expect(link.navigate({ to: 0 })).rejects.toMatchObject({ code: 'E_UNWRITABLE' });
  });

  it('counts pending writes, and overrules one that it drops', async () => {
    const { link, route, stable, router } = await start('/range', { debounce: 20 });
    route.query.to.set(5);
    expect(String(link({ from: 2 }))).toBe('/range?from=2&to=5');
    await link.navigate({ from: 9 });
    await stable();
    expect(router.url).toBe('/range?from=9');
  });

  it('leaves out a retained key that would be refused', async () => {
    const { range, router, go } = await start('/elsewhere?to=5', {}, { providers: [provideRetainedKeys(['to'])] });
    const link = inContext(() => injectLink(range));
    for (const tree of [() => link({ from: 9 }), () => range.urlTree({ from: 9 })]) {
      await go('/elsewhere?to=5');
      await go(tree());
      expect(router.url).toBe('/range?from=9');
    }
    await go('/elsewhere?to=5');
    await go(range.urlTree({ from: 2 }));
    expect(router.url).toBe('/range?from=2&to=5');
  });
});

describe('a refused value in a form', () => {
  it('stays as typed, with its issue, and is written once the other field makes it good', async () => {
    const { form, stable, navigations } = await start('/range?from=10&to=20');
    form.fields.to.set(5);
    await stable();
    expect([form.fields.to(), navigations]).toEqual([5, []]);
    expect(form.issues()).toMatchObject([{ code: 'E_UNWRITABLE', name: 'to', expected: EXPECTED }]);
    form.model.update((model) => ({ ...model, from: 1 }));
    await stable();
    expect([form.issues(), navigations]).toEqual([[], ['/range?from=1&to=5']]);
  });

  it('stays when the other field is what makes it refused, though its key goes', async () => {
    const { form, stable, router } = await start('/range?from=1&to=5');
    const group = new FormGroup({ from: new FormControl(), to: new FormControl() });
    form.bind(group);
    runEffects();
    group.controls.from.setValue(30);
    await stable();
    expect([router.url, group.value, form.issues().length]).toEqual(['/range?from=30', { from: 30, to: 5 }, 1]);
    group.controls.from.setValue(3);
    await stable();
    expect([router.url, group.value, form.issues().length]).toEqual(['/range?from=3&to=5', { from: 3, to: 5 }, 0]);
  });

  it('stays when the value that it is refused beside was itself waiting', async () => {
    const chain = ({ from, to, q }) => ({ ...check({ from, to }), q: Number(q) < to ? 'no less than to' : undefined });
    const { form, stable, router } = await start('/range?from=7&q=3', { check: chain });
    form.fields.to.set(5);
    form.fields.from.set(4);
    await stable();
    expect([router.url, form.model()]).toEqual(['/range?from=4&to=5', { from: 4, to: 5, q: '3' }]);
  });

  it('does not hold up the other values of the same change', async () => {
    const { form, stable, router } = await start('/range?from=10');
    form.model.set({ from: 10, to: 5, q: 'a' });
    await stable();
    expect(router.url).toBe('/range?from=10&q=a');
  });

  it.each([
    ['a patch', ({ route }) => route.patch({ from: 1 })],
    ['a link', ({ link }) => link.navigate({ from: 1 })],
  ])('is written when %s makes it good', async (_, act) => {
    const app = await start('/range?from=10');
    app.form.fields.to.set(5);
    await act(app);
    await app.stable();
    expect([app.router.url, app.form.issues()]).toEqual(['/range?from=1&to=5', []]);
  });

  it.each([
    ['a patch', ({ route }) => route.patch({ from: 9 })],
    ['a navigation', ({ router }) => router.navigateByUrl('/range?from=9&to=20')],
  ])('stays when %s makes it refused before it has landed', async (_, act) => {
    const app = await start('/range?from=1&to=20', { debounce: { to: 50 } });
    app.form.fields.to.set(7);
    await act(app);
    await app.stable();
    expect([app.form.model(), app.form.issues().length]).toEqual([{ from: 9, to: 7, q: '' }, 1]);
  });

  it('stays when a guard blocks the write that made it good', async () => {
    const route = { canActivate: [({ queryParams }) => queryParams.from !== '0'], runGuardsAndResolvers: 'always' };
    const { form, stable } = await start('/range?from=5&to=8', {}, { route });
    form.fields.to.set(2);
    form.fields.from.set(0);
    await stable();
    await sleep(5);
    expect([form.model(), form.issues().length]).toEqual([{ from: 5, to: 2, q: '' }, 1]);
  });

  it.each([
    ['Back', ({ travel }) => travel(-1)],
    ['a plain link', ({ go }) => go('/range')],
    ['a link that clears it', ({ link }) => link.navigate({ from: null, to: null })],
  ])('gives way to %s', async (_, act) => {
    const app = await start('/range');
    await app.go('/range?from=10');
    app.form.fields.to.set(5);
    await act(app);
    await app.stable();
    expect([app.router.url, app.form.fields.to(), app.form.issues()]).toEqual(['/range', null, []]);
  });

  it('loses its issue when a guard blocks the write that displaced it', async () => {
    const route = { canActivate: [({ queryParams }) => queryParams.from !== '13'], runGuardsAndResolvers: 'always' };
    const { form, stable, router } = await start('/range?from=1&to=5', {}, { route });
    form.fields.from.set(13);
    await stable();
    await sleep(5);
    expect([router.url, form.model(), form.issues()]).toEqual(['/range?from=1&to=5', { from: 1, to: 5, q: '' }, []]);
  });
});
