import { TestBed } from '@angular/core/testing';
import { FormControl, FormGroup } from '@angular/forms';
import { ActivatedRoute, provideRouter, RouteReuseStrategy } from '@angular/router';
import { injectRoute, routeForm, selectValues, toRoute, typedUrl } from 'url-ast-angular';
import { page, readEach, record, startApp } from '../fixtures/app';
import { PagePerParams, Stack } from '../fixtures/stack-outlet';

const edit = typedUrl('editor/:slug/:step.int=1?rev.int=1&q#part');
const INACTIVE = { slug: undefined, step: undefined, rev: 1, q: undefined, part: undefined };
const inApp = (create) => TestBed.runInInjectionContext(create);
const injectEdit = () => injectRoute(edit, { optional: true });
const routesWith = (component) => [{ path: 'editor', component }, toRoute(edit, { component })];

it('serves a page that has the template, and one that has not', async () => {
  const Editor = page('editor', injectEdit);
  const { go, router } = await startApp(routesWith(Editor), { url: '/editor?rev=x&q=a#b' });
  const { isActive, values, issues, params, query, fragment, patch } = Editor.last;
  expect(readEach({ isActive, values, issues })).toStrictEqual({ isActive: false, values: INACTIVE, issues: [] });
  expect(await patch({ ...values(), rev: 2 })).toBe(false);
  expect(readEach({ ...params, ...query, part: fragment })).toEqual(INACTIVE);
  expect(router.url).toBe('/editor?rev=x&q=a#b');

  await go('/editor/intro?q=a');
  expect(await Editor.last.patch({ rev: 2 })).toBe(true);
  expect(Editor.last.isActive()).toBe(true);
  expect(Editor.last.values()).toEqual({ slug: 'intro', step: 1, rev: 2, q: 'a' });
});

it('follows the template in and out from a layout, with a form and selected values', async () => {
  const group = new FormGroup({ rev: new FormControl() });
  const Layout = page('layout', () => {
    const route = injectEdit();
    routeForm(route).bind(group);
    return record(selectValues(route, ['slug', 'rev']));
  });
  const { go, stable, router } = await startApp([{ path: '', component: Layout, children: routesWith(page()) }], {
    url: '/editor',
  });
  await go('/editor/a?rev=2');
  group.patchValue({ rev: 3 });
  await stable();
  await go('/editor?rev=9');
  group.patchValue({ rev: 4 });
  await stable();
  expect({ url: router.url, control: group.value.rev }).toEqual({ url: '/editor?rev=9', control: 1 });
  expect(Layout.last).toEqual([{ rev: 1 }, { slug: 'a', rev: 2 }, { slug: 'a', rev: 3 }, { rev: 1 }]);
});

it("prefers the owner's own route to another outlet's", async () => {
  const Side = page('side', injectEdit);
  await startApp(
    [
      {
        path: 'desk',
        component: page(),
        children: [...routesWith(page()), toRoute(edit, { component: Side, outlet: 'side' })],
      },
    ],
    {
      url: '/desk/(editor/a//side:editor/b)',
    },
  );
  expect([Side.last.params.slug(), inApp(injectEdit).params.slug()]).toEqual(['b', 'a']);
});

it('drops a pending write when the template leaves', async () => {
  const { go, router } = await startApp([toRoute(edit, { component: page(), outlet: 'side' })], {
    url: '/404(side:editor/b)',
  });
  const written = inApp(() => injectRoute(edit, { optional: true, debounce: 20 })).patch({ q: 'x' });
  await go('/404');
  expect({ result: await written, url: router.url }).toEqual({ result: false, url: '/404' });
});

it('on a cached page, is active as injectMatch is, prefers its own values, and drops writes', async () => {
  const Editor = page('editor', injectEdit);
  const providers = [{ provide: RouteReuseStrategy, useClass: PagePerParams }];
  const { go } = await startApp([{ path: '', component: Stack, children: routesWith(Editor) }], {
    url: '/editor',
    providers,
  });
  const ofNew = Editor.last;
  await go('/editor/a');
  const ofA = Editor.last;
  await go('/editor/b');
  expect([ofNew.params.slug(), ofA.params.slug()]).toEqual(['b', 'a']);
  expect([await ofNew.patch({ q: 'x' }), await ofA.patch({ q: 'x' })]).toEqual([false, false]);
  await go('/editor');
  expect([ofNew.isActive(), ofA.isActive()]).toEqual([false, false]);
});

it('drops what a form could not write when the template leaves, and takes nothing while it is away', async () => {
  const { go } = await startApp(routesWith(page()), { url: '/editor/a' });
  const { fields, issues } = inApp(() => routeForm(injectEdit()));
  fields.rev.set(1.5);
  expect(issues()).toHaveLength(1);
  await go('/editor');
  fields.rev.set(2.5);
  expect({ rev: fields.rev(), issues: issues() }).toEqual({ rev: 1, issues: [] });
});

it('still says that a stub is no router', () => {
  TestBed.configureTestingModule({
    providers: [provideRouter([]), { provide: ActivatedRoute, useValue: { snapshot: {} } }],
  });
  expect(() => inApp(injectEdit)).toThrow('E_NO_CONTEXT');
});
