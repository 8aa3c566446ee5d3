import { ChangeDetectionStrategy, Component, ErrorHandler, inject, Injectable } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormArray, FormControl, FormGroup, FormRecord, ReactiveFormsModule, Validators } from '@angular/forms';
import { injectRoute, intBetween, json, listOf, pairs, routeForm, toRoute, typedUrl } from 'url-ast-angular';
import { z } from 'zod';
import { thrownBy } from '../../core/src/fixtures/errors';
import { gate, page, sleep, startApp } from '../fixtures/app';
import { runEffects } from '../fixtures/versions';

const shop = typedUrl('shop?q&size&tags.array&ids&box&rows&zip&zips&name#view=', {
  size: intBetween(1, 9),
  ids: listOf('int'),
  box: json(z.object({ width: z.number(), label: z.string().optional(), depth: z.number().optional() })),
  rows: json(z.array(z.object({ id: z.number(), note: z.string().optional() }))),
  zip: /^(\d{5})(-\d+)?$/,
  zips: listOf(/^(\d)$/),
  name: z.string().trim().max(3),
  view: pairs('vin.int&flow.boolean'),
});
const groupOf = (...names) => new FormGroup(Object.fromEntries(names.map((name) => [name, new FormControl()])));

async function start(query, controls, template = shop) {
  const Page = page('shop', () => injectRoute(template));
  const app = await startApp([toRoute(template, { component: Page })], { url: `/shop${query}` });
  const form = routeForm(Page.last, { injector: Page.injector });
  const group = new FormGroup(controls);
  form.bind(group);
  await app.stable();
  const written = async () => {
    await app.stable();
    return decodeURIComponent(app.router.url).replace('/shop', '');
  };
  return { ...app, ...controls, form, group, written, route: Page.last };
}

describe('a FormArray', () => {
  it('follows the URL from empty to full and back, and is written', async () => {
    const { tags, written, go, navigations } = await start('?tags=a,b', { tags: new FormArray([]) });
    expect([tags.value, navigations]).toEqual([['a', 'b'], []]);
    tags.push(new FormControl('c'));
    tags.removeAt(0);
    expect(await written()).toBe('?tags=b,c');
    await go('/shop');
    expect(tags.value).toEqual([]);
    await go('/shop?tags=x');
    tags.clear();
    expect(await written()).toBe('');
  });

  it('makes new items like its first, even once that is gone, and disabled if it is', async () => {
    const { tags, go } = await start('', { tags: new FormArray([new FormControl('', Validators.minLength(2))]) });
    await go('/shop?tags=ab,c');
    expect(tags.controls.map(({ valid }) => valid)).toEqual([true, false]);
    tags.disable();
    await go('/shop?tags=a,b,c');
    expect([tags.disabled, tags.getRawValue()]).toEqual([true, ['a', 'b', 'c']]);
  });

  it('keeps a row that is still empty, and reads the text of a number', async () => {
    const { tags, ids, form, written } = await start('?ids=1', { tags: new FormArray([]), ids: new FormArray([]) });
    tags.push(new FormControl(''));
    ids.push(new FormControl());
    expect([await written(), tags.value, ids.value]).toEqual(['?ids=1', [''], [1, null]]);
    expect(form.issues()).toEqual([]);
    ids.at(1).setValue('2');
    expect([await written(), ids.value, form.issues()]).toEqual(['?ids=1,2', [1, '2'], []]);
  });

  it('is validated a few times, however many items the URL has', async () => {
    const validator = jest.fn(() => null);
    const { tags, go } = await start(`?tags=${Array(500).fill('a')}`, { tags: new FormArray([], validator) });
    expect(tags.controls.filter(({ parent }) => parent === tags)).toHaveLength(500);
    await go('/shop?tags=b');
    expect(tags.value).toEqual(['b']);
    expect(validator.mock.calls.length).toBeLessThan(10);
  });

  it('keeps the value of a disabled item', async () => {
    const { tags, written } = await start('?tags=a,b', { tags: new FormArray([]) });
    tags.at(0).disable();
    tags.at(1).setValue('c');
    expect(await written()).toBe('?tags=a,c');
  });

  it('of groups keeps the members that each has no control for', async () => {
    const query = '?rows=[{"id":1,"note":"a"},{"id":2,"note":"b"}]';
    const { rows, written } = await start(query, { rows: new FormArray([groupOf('id')]) });
    rows.removeAt(0);
    rows.at(0).patchValue({ id: 3 });
    expect(await written()).toBe('?rows=[{"id":3,"note":"b"}]');
  });

  it('is rendered anew under OnPush', async () => {
    @Component({
      imports: [ReactiveFormsModule],
      changeDetection: ChangeDetectionStrategy.OnPush,
      template: '@for (tag of tags.controls; track tag) { <input [formControl]="tag" /> }',
    })
    class Tags {
      tags = new FormArray([]);
      constructor() {
        routeForm(injectRoute(shop)).bind(new FormGroup({ tags: this.tags }));
      }
    }
    const { go, harness } = await startApp([toRoute(shop, { component: Tags })], { url: '/shop?tags=a' });
    await go('/shop?tags=b,c');
    expect([...harness.routeNativeElement.querySelectorAll('input')].map(({ value }) => value)).toEqual(['b', 'c']);
  });
});

describe('a nested group', () => {
  it('for JSON leaves out an empty optional member, and removes the key once all are empty', async () => {
    const { box, written, navigations } = await start('', { box: groupOf('width', 'label') });
    expect([box.value, navigations]).toEqual([{ width: null, label: null }, []]);
    box.patchValue({ width: 2 });
    expect(await written()).toBe('?box={"width":2}');
    box.setValue({ width: null, label: '' });
    expect([await written(), box.value]).toEqual(['', { width: null, label: '' }]);
  });

  it('keeps the members that it lacks, and those that are disabled', async () => {
    const { box, written } = await start('?box={"width":1,"label":"a","depth":3}', { box: groupOf('width', 'label') });
    box.controls.label.disable();
    box.patchValue({ width: 2 });
    expect(await written()).toBe('?box={"width":2,"label":"a","depth":3}');
  });

  const text = z.string();
  it.each([
    ['adds no empty list', { a: text, tags: z.array(text).optional() }, { a: 'x' }, { a: 'y' }, { a: 'y' }],
    ['leaves out an erased text', { a: text, b: text.min(1).optional() }, { a: 'x', b: 'y' }, { b: '' }, { a: 'x' }],
    [
      'keeps a null that it lacks',
      { a: text, b: text.optional(), c: z.null() },
      { a: 'x', c: null },
      { a: 'y' },
      { a: 'y', c: null },
    ],
    ['gives a required checkbox its blank', { a: text, on: z.boolean() }, undefined, { a: 'y' }, { a: 'y', on: false }],
    ['removes the key with its last tick', { on: z.boolean().optional() }, { on: true }, { on: false }, undefined],
    ['removes the key with its required members', { n: z.number(), c: text }, { n: 1, c: 'm' }, { n: null }, undefined],
    [
      'says no against a default',
      { on: z.boolean().default(true), n: z.number() },
      { n: 1 },
      { on: false },
      { n: 1, on: false },
    ],
  ])('%s', async (_, shape, before, change, after) => {
    const controls = {
      a: new FormControl(''),
      b: new FormControl(),
      n: new FormControl(),
      on: new FormControl(false),
      tags: new FormArray([]),
    };
    const f = new FormGroup(Object.fromEntries(Object.entries(controls).filter(([name]) => name in shape)));
    const query = before ? `?f=${JSON.stringify(before)}` : '';
    const { route, form, written, navigations } = await start(
      query,
      { f },
      typedUrl('shop?f', { f: json(z.object(shape)) }),
    );
    expect(navigations).toEqual([]);
    f.patchValue(change);
    await written();
    expect([route.values().f, form.issues()]).toEqual([after, []]);
  });

  it('writes an empty text against a default', async () => {
    const { f, written } = await start(
      '',
      { f: groupOf('a') },
      typedUrl('shop?f={"a":"x"}', { f: json(z.object({ a: text })) }),
    );
    f.setValue({ a: '' });
    expect(await written()).toBe('?f={"a":""}');
  });

  it('stays empty over a value of another shape, which it leaves alone', async () => {
    const template = typedUrl('shop?q&f', { f: json(z.union([z.object({ a: text }), text])) });
    const { q, written } = await start('?q=1&f="s"', { q: new FormControl(), f: groupOf('a') }, template);
    q.setValue(`${q.value}2`);
    expect(await written()).toBe('?q=12&f="s"');
  });

  it('says which of the pairs is at fault', async () => {
    const { view, form } = await start('', { view: groupOf('vin') });
    view.setValue({ vin: 1.5 });
    expect(form.issues()).toMatchObject([{ name: 'view', expected: 'a whole number, 0 or more for vin' }]);
  });

  it('may have some of the pairs, and controls of its own', async () => {
    const { view, written, go } = await start('#vin=1&flow=false&other', { view: groupOf('vin', 'own') });
    view.setValue({ vin: 2, own: 'mine' });
    expect(await written()).toBe('#vin=2&flow=false&other');
    await go('/shop');
    expect(view.value).toEqual({ vin: null, own: 'mine' });
  });
});

it.each([
  ['q', new FormArray([])],
  ['size', groupOf('a')],
  ['tags', groupOf('a')],
  ['view', new FormArray([])],
  ['box', new FormRecord({})],
  ['view', groupOf('other')],
])('bind throws over a control that cannot hold %s, case %#', async (name, control) => {
  const { form } = await start('', { other: new FormArray([]) });
  expect(thrownBy(() => form.bind(new FormGroup({ [name]: control })))).toMatchObject({
    code: 'E_INVALID_TYPE',
    message: expect.stringContaining(`"${name}"`),
  });
});

it('writes a list each time that it is changed in place and set again', async () => {
  const { tags, written } = await start('?tags=a', { tags: new FormControl() });
  for (const tag of ['b', 'c', 'd']) {
    tags.value.push(tag);
    tags.setValue(tags.value);
    if (tag !== 'c') await written();
  }
  expect(await written()).toBe('?tags=a,b,c,d');
});

it('shows the text of a regex, and writes it', async () => {
  const { zip, form, written } = await start('?zip=12345&zips=1,2', { zip: new FormControl() });
  expect([zip.value, form.fields.zip(), form.model().zips]).toEqual(['12345', '12345', ['1', '2']]);
  zip.setValue('54321-7');
  expect([await written(), zip.value]).toEqual(['?zip=54321-7&zips=1,2', '54321-7']);
  zip.setValue('');
  expect([await written(), zip.value]).toEqual(['?zips=1,2', '']);
});

it('keeps spaces that a schema trims in the control, and says what a schema expects', async () => {
  const { name, form, written } = await start('', { name: new FormControl() });
  name.setValue('a ');
  expect([await written(), name.value, form.issues()]).toEqual(['?name=a', 'a ', []]);
  name.setValue('abcd');
  expect(form.issues()).toMatchObject([{ name: 'name', expected: 'a valid value', detail: expect.any(String) }]);
});

it('bind in a store that a slow guard made waits for the page', async () => {
  @Injectable({ providedIn: 'root' })
  class Store {
    group = groupOf('q');
    constructor() {
      routeForm(injectRoute(shop)).bind(this.group);
    }
  }
  const slow = gate();
  const errors = [];
  const canActivate = [() => inject(Store) && slow.resolver()];
  const { go, stable, router } = await startApp([toRoute(shop, { component: page(), canActivate })], {
    url: '/404',
    providers: [{ provide: ErrorHandler, useValue: { handleError: (error) => errors.push(error) } }],
  });
  slow.hold();
  const arrival = go('/shop?q=oak');
  await sleep(5);
  runEffects();
  slow.open();
  await arrival;
  const { group } = TestBed.inject(Store);
  expect([group.value, errors]).toEqual([{ q: 'oak' }, []]);
  group.setValue({ q: 'ash' });
  await stable();
  expect(router.url).toBe('/shop?q=ash');
});
