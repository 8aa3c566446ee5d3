import { inject, Injectable } from '@angular/core';
import { FormControl, FormGroup } from '@angular/forms';
import { injectRoute, routeForm, selectValues, toRoute, typedUrl } from 'url-ast-angular';
import { page, record, startApp } from '../fixtures/app';
import { inApp } from '../fixtures/open';

const Page = page();
const blog = typedUrl('blog');
const all = blog.child('?page.int=1&q&ids.array&tag', {}, { reset: { page: '*' } });
const byTag = blog.child('tag/:tag?page.int=1&sort.enum[new,top]=new&ids.array#part', {}, { keys: { page: 'p' } });
const typed = (url, route = {}) => toRoute(url, { component: Page, ...route });
const children = [typed(all), typed(byTag), { path: 'about', component: Page }];

/** The list is read by the parent's component, which stays while its children change. */
async function start(url, options = {}) {
  const Blog = page('blog', () => {
    const route = injectRoute([all, byTag], options);
    return { route, form: routeForm(route), ids: record(selectValues(route, ['ids'])) };
  });
  const app = await startApp([toRoute(blog, { component: Blog, children })], { url });
  return { ...app, ...Blog.last, Blog };
}

describe('reading', () => {
  it('follows the template that is active below', async () => {
    const { route, go, Blog } = await start('/blog?page=2&q=oak');
    expect([route.template(), route.values(), route.query.sort()]).toEqual([all, { page: 2, q: 'oak' }, undefined]);
    await go('/blog/tag/news?p=3&q=oak&sort=x#top');
    expect([route.template(), route.values()]).toEqual([byTag, { tag: 'news', page: 3, sort: 'new', part: 'top' }]);
    expect([route.query.q(), route.fragment(), route.issues(), Blog.built]).toMatchObject([
      undefined,
      'top',
      [{ name: 'sort' }],
      1,
    ]);
  });

  it('reads a name wherever the active template has it', async () => {
    const { route, go } = await start('/blog?tag=a');
    expect([route.params.tag(), route.query.tag()]).toEqual(['a', 'a']);
    await go('/blog/tag/b');
    expect([route.params.tag(), route.query.tag()]).toEqual(['b', 'b']);
    expect(() => route.query.tag.set('c')).toThrow(/E_UNKNOWN_NAME.*"tag"/);
  });

  it('does not notify of a list that stays the same as the template changes', async () => {
    const { ids, go } = await start('/blog?ids=a,b');
    await go('/blog/tag/x?ids=a,b');
    await go('/blog?ids=a');
    expect(ids).toEqual([{ ids: ['a', 'b'] }, { ids: ['a'] }]);
  });

  it("prefers the component's own route to an earlier template in another outlet, and takes that where there is none", async () => {
    const [main, side] = [typedUrl('main/:id.int'), typedUrl('side/:id.int')];
    const Both = page('both', () => injectRoute([main, side]));
    const routes = [
      typed(main),
      toRoute(side, { component: Both, outlet: 'side' }),
      { path: 'plain', component: Both, outlet: 'side' },
    ];
    const app = await startApp([{ path: '', component: Page, children: routes }], { url: '/main/1(side:side/2)' });
    expect(Both.last.params.id()).toBe(2);
    await app.go('/main/1(side:plain)');
    expect(Both.last.params.id()).toBe(1);
  });

  it('takes the first that is listed, where several are active', async () => {
    await start('/blog/tag/a');
    expect(inApp(() => [injectRoute([byTag, blog]).template(), injectRoute([blog, byTag]).template()])).toEqual([
      byTag,
      blog,
    ]);
  });
});

describe('writing', () => {
  it('goes to the active template, under its keys and options', async () => {
    const { route, go, router } = await start('/blog?page=2', { reset: { page: ['q', 'sort'] } });
    await route.patch({ q: 'oak' });
    expect(router.url).toBe('/blog?q=oak');
    await go('/blog/tag/a');
    await route.patch({ ...route.values(), page: 2, ids: ['a'] });
    route.query.ids.update((ids) => (ids.push('b'), ids));
    route.fragment.set('top');
    await route.patch({}, { immediate: true });
    expect(router.url).toBe('/blog/tag/a?p=2&ids=a,b#top');
    await route.patch({ sort: 'top' });
    expect(router.url).toBe('/blog/tag/a?ids=a,b&sort=top#top');
    await route.clear();
    expect(router.url).toBe('/blog/tag/a#top');
  });

  it('throws over a key that the active template lacks, and writes nothing', async () => {
    const { route, stable, navigations } = await start('/blog');
    expect(() => route.patch({ page: 2, sort: 'top' })).toThrow(/E_UNKNOWN_NAME.*"sort"/);
    expect(() => route.fragment.set('top')).toThrow(/E_UNKNOWN_NAME.*"part"/);
    await stable();
    expect(navigations).toEqual([]);
  });

  it('works under a prefix', async () => {
    const { route, router } = await start('/blog/tag/a', { prefix: 't.' });
    await route.patch({ page: 2 });
    expect(router.url).toBe('/blog/tag/a?t.p=2');
  });

  it('lands on the page of a guard whose store writes', async () => {
    const Store = Injectable({ providedIn: 'root' })(
      class {
        route = injectRoute([all, byTag]);
      },
    );
    let written;
    const guard = () => Boolean((written = inject(Store).route.patch({ page: 2 })));
    const app = await startApp([typed(blog, { children, canActivate: [guard] })], { url: '/blog/tag/a' });
    expect([await written, app.router.url]).toEqual([true, '/blog/tag/a?p=2']);
  });
});

describe('while none is active', () => {
  it('keeps the last values, and drops writes', async () => {
    const { route, go, router } = await start('/blog');
    await go('/blog/tag/a?p=2');
    await go('/blog/about');
    expect([route.template(), route.params.tag(), route.query.page()]).toEqual([byTag, 'a', 2]);
    expect([await route.patch({ q: 'a' }), await route.clear(), router.url]).toEqual([false, false, '/blog/about']);
    expect(() => route.patch({ qq: 'a' })).toThrow('E_UNKNOWN_NAME');
  });

  it('reads the defaults if it is optional', async () => {
    const { route, go } = await start('/blog/about?page=2', { optional: true });
    expect([route.isActive(), route.template(), route.values()]).toEqual([false, undefined, { page: 1 }]);
    await go('/blog/tag/a');
    expect([route.isActive(), route.template()]).toEqual([true, byTag]);
  });

  it('is an error that names them all, unless it is optional', async () => {
    await startApp([typed(blog, { children })], { url: '/blog/about' });
    expect(() => inApp(() => injectRoute([all, byTag]))).toThrow(/E_WRONG_ROUTE.*blog\?page.*blog\/tag/);
  });
});

it.each([
  [[], {}, 'E_INVALID_OPTION'],
  [[all, byTag], { push: ['pgae'] }, 'E_UNKNOWN_NAME'],
])('refuses a mistake in its arguments (%#)', async (urls, options, code) => {
  await start('/blog');
  expect(() => inApp(() => injectRoute(urls, options))).toThrow(code);
});

describe('a form', () => {
  it('shows a key that the template lacks as blank, and does not write it', async () => {
    const { form, stable, router } = await start('/blog?sort=top');
    expect(form.model()).toEqual({ page: 1, q: '', ids: [], tag: '', sort: '' });
    form.model.update((model) => ({ ...model, q: 'oak', sort: 'new' }));
    await stable();
    expect([router.url, form.fields.sort(), form.issues()]).toEqual(['/blog?sort=top&q=oak', '', []]);
  });

  it('keeps a bound group in step as the template changes, and leaves its drafts behind', async () => {
    const { form, stable, go, router } = await start('/blog?q=oak');
    const group = new FormGroup({ page: new FormControl(), q: new FormControl(), sort: new FormControl() });
    form.bind(group);
    await stable();
    group.patchValue({ page: 1.5, sort: 'top' });
    await stable();
    expect([group.value, form.issues().length]).toEqual([{ page: 1.5, q: 'oak', sort: '' }, 1]);
    await go('/blog/tag/a?q=oak');
    expect([group.value, form.issues()]).toEqual([{ page: 1, q: '', sort: 'new' }, []]);
    group.patchValue({ page: '2', q: 'ash' });
    await stable();
    expect(router.url).toBe('/blog/tag/a?q=oak&p=2');
    await go('/blog');
    expect([group.value, form.issues()]).toEqual([{ page: 1, q: '', sort: '' }, []]);
  });
});
