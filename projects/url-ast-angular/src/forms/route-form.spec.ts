import { Component, createEnvironmentInjector, EnvironmentInjector, input } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormGroup } from '@angular/forms';
import { injectRoute, listOf, routeForm, toRoute, typedUrl } from 'url-ast-angular';
import { z } from 'zod';
import { page, sleep, startApp } from '../fixtures/app';

const orders = typedUrl(
  'orders/:org?q&page.int=1&min.int&sort.enum[date,total]=date&on.boolean=true&late.boolean&since.date&label=new&tags.array=a&id.uuid#f',
  {},
  { reset: { page: ['q'] } },
);

async function start(url = '/orders/a', { options = {}, template = orders, setup = undefined } = {}) {
  const Page = page('orders', () => {
    const route = injectRoute(template, options);
    const form = routeForm(route);
    setup?.(form);
    return { route, ...form };
  });
  const app = await startApp([toRoute(template, { component: Page })], { url });
  return { ...app, ...Page.last, query: () => app.router.url.split('?')[1] ?? '' };
}

describe('the model', () => {
  it('has a blank for each absent value, and only the query values', async () => {
    const template = typedUrl(
      'all/:id?s&e.enum[a]&u.uuid&d.date&b.boolean&a.array&es.enums[a]&i.int&n.number&g.bigint&t.datetime&z&zi.int&w&l#f',
      { z: z.coerce.number(), zi: z.number(), w: ['a'], l: listOf('int') },
    );
    const { model } = await start('/all/1', { template });
    expect(model()).toStrictEqual({
      ...{ s: '', e: '', u: '', d: '', z: '', w: '' },
      ...{ b: false, a: [], es: [] },
      ...{ i: null, n: null, g: null, t: null, zi: null, l: null },
    });
  });

  it.each([
    ['q', 'x', '', ''],
    ['since', '2026-01-01', '', ''],
    ['late', 'true', false, ''],
    ['page', '2', null, ''],
    ['sort', 'total', '', ''],
    ['on', 'true', false, 'on=false'],
    ['label', 'x', '', 'label='],
    ['tags', 'x', [], 'tags='],
  ])('takes a blank for %s=%s, and goes on showing it', async (name, text, blank, expected) => {
    const { model, stable, query, issues } = await start(`/orders/a?${name}=${text}`);
    model.set({ ...model(), [name]: blank });
    await stable();
    expect({ query: query(), shown: model()[name], issues: issues() }).toEqual({
      query: expected,
      shown: blank,
      issues: [],
    });
  });

  it('removes a key for null, and then shows what is left', async () => {
    const { fields, stable, query } = await start('/orders/a?label=x&on=false&q=a');
    for (const name of ['label', 'on', 'q']) fields[name].set(null);
    await stable();
    expect({ query: query(), label: fields.label(), on: fields.on(), q: fields.q() }).toEqual({
      query: '',
      label: 'new',
      on: true,
      q: '',
    });
  });

  it('writes only the changed keys, so that debounce and reset apply', async () => {
    const { model, navigations } = await start('/orders/a?page=3&tags=b,c', { options: { debounce: { q: 300 } } });
    jest.useFakeTimers();
    model.update((values) => ({ ...values, q: 'oak' }));
    await jest.advanceTimersByTimeAsync(290);
    expect({ navigations, page: model().page }).toEqual({ navigations: [], page: 1 });
    await jest.advanceTimersByTimeAsync(20);
    jest.useRealTimers();
    expect(navigations).toEqual(['/orders/a?tags=b,c&q=oak']);
  });

  it('sees a list that was changed in place', async () => {
    const { model, stable, query } = await start();
    model().tags.push('b');
    model.set({ ...model() });
    await stable();
    expect(query()).toBe('tags=a,b');
  });

  it('keeps the spelling that was typed', async () => {
    const uuid = '3F2504E0-4F89-11D3-9A0C-0305E82C3301';
    const { fields, stable, query } = await start();
    fields.id.set(uuid);
    await stable();
    expect({ shown: fields.id(), query: query() }).toEqual({ shown: uuid, query: `id=${uuid.toLowerCase()}` });
  });
});

describe('a value that cannot be written', () => {
  it('stays in the form as an issue, while the URL keeps its last good one and the others go on', async () => {
    const { model, fields, issues, stable, query } = await start('/orders/a', { options: { debounce: 5 } });
    fields.min.set(1);
    model.set({ ...model(), min: 1.5, late: true });
    await stable();
    expect({ query: query(), min: model().min }).toEqual({ query: 'min=1&late=true', min: 1.5 });
    expect(issues()).toMatchObject([
      { code: 'E_UNWRITABLE', name: 'min', text: '1.5', expected: 'a whole number, 0 or more' },
    ]);
    fields.min.set(1);
    expect(issues()).toEqual([]);
  });

  it('says why its spelling is ambiguous', async () => {
    const { fields, issues } = await start();
    fields.since.set('03/05/2026');
    expect(issues()).toMatchObject([{ name: 'since', detail: expect.stringContaining('may be swapped') }]);
  });

  it('may be one that leaves the URL no room', async () => {
    const { fields, issues, stable, query } = await start();
    fields.q.set('é'.repeat(50_000));
    await stable();
    expect({ query: query(), issues: issues().map(({ name }) => name) }).toEqual({ query: '', issues: ['q'] });
  });

  it.each([
    ['a link that changes its key', ({ go }) => go('/orders/a?page=4'), 4],
    ['Back', ({ travel }) => travel(-1), 3],
    ['a patch that names it', ({ route }) => route.patch({ page: 2 }), 2],
    ['a reset', ({ fields }) => fields.q.set('a'), 1],
    ['a link that leaves its key alone', ({ go }) => go('/orders/a?page=2&min=1'), 2.5],
    ['a patch of another key', ({ route }) => route.patch({ min: 1 }), 2.5],
  ])('after %s, leaves the form with %#', async (_, act, shown) => {
    const app = await start('/orders/a?page=3');
    await app.go('/orders/a?page=2');
    app.fields.page.set(2.5);
    await act(app);
    await app.stable();
    expect({ shown: app.fields.page(), issues: app.issues().length }).toEqual({ shown, issues: shown === 2.5 ? 1 : 0 });
  });
});

describe('bind', () => {
  const newGroup = () =>
    new FormGroup({
      q: new FormControl('initial'),
      page: new FormControl(9),
      sort: new FormControl(''),
      tags: new FormControl([]),
      other: new FormControl('mine'),
    });
  async function startBound(url) {
    const group = newGroup();
    return { group, ...(await start(url, { setup: (form) => form.bind(group) })) };
  }

  it('lets the URL win, and follows it with no echo', async () => {
    const { group, go, navigations } = await startBound('/orders/a?page=2');
    expect(group.value).toEqual({ q: '', page: 2, sort: 'date', tags: ['a'], other: 'mine' });
    await go('/orders/a?q=oak&page=3&tags=b');
    expect(group.value).toMatchObject({ q: 'oak', page: 3, tags: ['b'] });
    expect({ navigations: navigations.length, pristine: group.pristine }).toEqual({ navigations: 1, pristine: true });
  });

  it('writes a change, shows its reset, and does not set the control that was typed in', async () => {
    const { group, stable, navigations } = await startBound('/orders/a?page=2');
    group.controls.q.setValue('oak');
    const setValue = jest.spyOn(group.controls.q, 'setValue');
    await stable();
    expect({ navigations, page: group.value.page }).toEqual({ navigations: ['/orders/a?q=oak'], page: 1 });
    expect(setValue).not.toHaveBeenCalled();
  });

  it('keeps an emptied or unwritable number, and clears every key on reset', async () => {
    const { group, stable, query } = await startBound('/orders/a?page=2&sort=total&q=a');
    for (const page of [2.5, null]) {
      group.patchValue({ page });
      await stable();
      expect(group.value.page).toBe(page);
    }
    for (let times = 0; times < 2; times++) {
      group.reset();
      await stable();
      expect({ query: query(), sort: group.value.sort }).toEqual({ query: '', sort: 'date' });
    }
  });

  it('stops when its owner is destroyed', async () => {
    const { route, stable, query, go } = await start('/orders/a?q=a');
    const injector = createEnvironmentInjector([], TestBed.inject(EnvironmentInjector));
    const group = newGroup();
    routeForm(route, { injector }).bind(group);
    await stable();
    injector.destroy();
    group.patchValue({ page: 5 });
    await go('/orders/a?q=b');
    expect({ query: query(), q: group.value.q }).toEqual({ query: 'q=b', q: 'a' });
  });

  it('waits for a prefix that is a required input', async () => {
    @Component({ selector: 'test-filter', template: '' })
    class Filter {
      readonly prefix = input.required<string>();
      readonly group = newGroup();
      constructor() {
        routeForm(injectRoute(typedUrl('?q'), { prefix: this.prefix })).bind(this.group);
      }
    }
    @Component({ imports: [Filter], template: '<test-filter prefix="a." />' })
    class Host {}
    const { harness } = await startApp([{ path: 'host', component: Host }], { url: '/host?a.q=oak' });
    expect(harness.routeDebugElement.children[0].componentInstance.group.value.q).toBe('oak');
  });
});

it('lets a bound group emit the values of a new URL last', async () => {
  const url = typedUrl('l?country&city');
  const group = new FormGroup({ country: new FormControl(''), city: new FormControl('') });
  const app = await startApp([toRoute(url, { component: page('l', () => routeForm(injectRoute(url)).bind(group)) })], {
    url: '/l?country=de&city=berlin',
  });
  const seen = [];
  group.valueChanges.subscribe((value) => seen.push(value));
  await app.go('/l?country=fr&city=paris');
  expect(seen.at(-1)).toEqual({ country: 'fr', city: 'paris' });
});
it('lets a bound group emit a reset last', async () => {
  const url = typedUrl('l?q&page.int=1', {}, { reset: { page: ['q'] } });
  const group = new FormGroup({ q: new FormControl(''), page: new FormControl(1) });
  const app = await startApp([toRoute(url, { component: page('l', () => routeForm(injectRoute(url)).bind(group)) })], {
    url: '/l?page=3',
  });
  const seen = [];
  group.valueChanges.subscribe((value) => seen.push(value));
  group.controls.q.setValue('a');
  await app.stable();
  expect(seen.at(-1)).toEqual({ q: 'a', page: 1 });
});

describe('a form does not hold on to', () => {
  it('a write that was dropped while the page was away', async () => {
    const url = typedUrl('l?q');
    const app = await startApp([toRoute(url, { component: page('l') })], { url: '/l' });
    const { fields } = TestBed.runInInjectionContext(() => routeForm(injectRoute(url)));
    await app.go('/other');
    fields.q.set('x');
    await app.go('/l');
    expect(fields.q()).toBe('');
  });
  it('a write that was held back, so it can be tried again', async () => {
    const url = typedUrl('l?page.int=1');
    let isOpen = true;
    const app = await startApp(
      [toRoute(url, { component: page('l'), runGuardsAndResolvers: 'always', canActivate: [() => isOpen] })],
      { url: '/l?page=50' },
    );
    const { fields } = TestBed.runInInjectionContext(() => routeForm(injectRoute(url)));
    isOpen = false;
    for (let i = 0; i < 4; i++) {
      fields.page.set(10);
      await app.stable();
    }
    isOpen = true;
    await sleep(1100);
    fields.page.set(10);
    await app.stable();
    expect(app.router.url).toBe('/l?page=10');
  });
  it('an unwritable list that is put right in place', async () => {
    const url = typedUrl('l?ids', { ids: listOf('int') });
    const app = await startApp([toRoute(url, { component: page('l') })], { url: '/l' });
    const { fields } = TestBed.runInInjectionContext(() => routeForm(injectRoute(url)));
    fields.ids.set([1.5]);
    fields.ids.update((list) => ((list[0] = 2), [...list]));
    await app.stable();
    expect(app.router.url).toBe('/l?ids=2');
  });
});

it('keeps the sign of a half-typed negative number', async () => {
  const { fields, stable } = await start('/all', { template: typedUrl('all?price.number') });
  fields.price.set(-0);
  await stable();
  expect(fields.price()).toBe(-0);
});

it('reads the text that a select gives as the URL would', async () => {
  const { fields, stable, query, issues } = await start();
  fields.min.set('7');
  fields.page.set('x');
  await stable();
  expect({ query: query(), issues: issues().map(({ name }) => name) }).toEqual({ query: 'min=7', issues: ['page'] });
});
