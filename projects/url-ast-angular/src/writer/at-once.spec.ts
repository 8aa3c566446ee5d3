import { FormControl, FormGroup } from '@angular/forms';
import { injectRoute, pairs, provideRetainedKeys, typedUrl } from 'url-ast-angular';
import { gate, sleep } from '../fixtures/app';
import { open } from '../fixtures/open';

const NEVER = 60_000;
const listWith = (options = {}) =>
  typedUrl('list?q&page.int=1&min.int=5&tenant#section', {}, { debounce: NEVER, ...options });

describe('clear', () => {
  it('removes each key in one navigation, with no delay, and leaves the rest of the URL', async () => {
    const app = await open(listWith(), '/list?q=oak&ref=mail&page=3#top');
    const cleared = app.route.clear();
    expect([app.route.query.q(), app.route.query.page()]).toEqual([undefined, 1]);
    expect(await cleared).toBe(true);
    expect(app.navigations).toEqual(['/list?ref=mail#top']);
  });

  it('removes bad texts, older keys and other spellings', async () => {
    const app = await open(listWith({ keys: { q: ['q', 'search'] } }), '/list?search=a&page=x&MIN=7&min=5');
    expect(await app.route.clear()).toBe(true);
    expect([app.router.url, app.route.issues()]).toEqual(['/list', []]);
  });

  it.each([{}, { reset: { tenant: '*', section: ['q'] } }])(
    'leaves a retained key and the fragment, under %j',
    async (options) => {
      const app = await open(listWith(options), '/list?q=a&tenant=b#top', {
        providers: [provideRetainedKeys(['tenant'])],
      });
      await app.route.clear();
      expect(app.router.url).toBe('/list?tenant=b#top');
    },
  );

  it("replaces a waiting write and a form's drafts", async () => {
    const app = await open(listWith(), '/list');
    const group = new FormGroup({ q: new FormControl(), page: new FormControl(), min: new FormControl() });
    app.form.bind(group);
    await app.stable();
    group.setValue({ q: 'oak', page: 1.5, min: null });
    expect(app.form.issues()).toHaveLength(1);
    expect(await app.route.clear()).toBe(true);
    expect([await app.landed(), group.value, app.form.issues()]).toEqual(['/list', { q: '', page: 1, min: 5 }, []]);
    expect(app.navigations).toEqual([]);
  });

  it('touches only the keys under its prefix', async () => {
    const app = await open(listWith(), '/list?page=2&t.page=3&t.tenant=a&tenant=b', {
      providers: [provideRetainedKeys(['tenant'])],
    });
    await injectRoute(typedUrl('?page.int=1&tenant'), { prefix: 't.', injector: app.injector }).clear();
    expect(app.router.url).toBe('/list?page=2&tenant=b');
  });

  it('leaves the undeclared keys of pairs', async () => {
    const app = await open(typedUrl('list?view', { view: pairs('a') }), '/list?view=a%3D1%26b%3D2');
    await app.route.clear();
    expect(app.router.url).toBe('/list?view=b%3D2');
  });

  it('can be undone by Back', async () => {
    const app = await open(listWith(), '/list?q=a');
    await app.route.clear({ history: 'push' });
    await app.travel(-1);
    expect(app.router.url).toBe('/list?q=a');
  });

  it('throws where a check refuses the defaults, and over an option that it lacks', async () => {
    const app = await open(listWith({ check: ({ q }) => (q ? undefined : { q: 'a text' }) }), '/list?q=a');
    expect(() => app.route.clear()).toThrow(/E_UNWRITABLE.*"q"/);
    expect(() => app.route.clear({ immediate: true })).toThrow('E_INVALID_OPTION');
  });
});

describe('an immediate patch', () => {
  it('skips its delay, and takes along the waiting writes of every template', async () => {
    const app = await open(listWith(), '/list');
    injectRoute(typedUrl('?box'), { debounce: NEVER, injector: app.injector }).query.box.set('x');
    app.route.fragment.set('top');
    await sleep();
    expect(await app.route.patch({ q: 'oak' }, { immediate: true })).toBe(true);
    expect(app.navigations).toEqual(['/list?box=x&q=oak#top']);
  });

  it('with no values, resolves once the waiting writes and their resets have landed', async () => {
    const slow = gate();
    const route = { runGuardsAndResolvers: 'always', resolve: { slow: slow.resolver } };
    const app = await open(listWith({ reset: { page: ['q'] } }), '/list?page=2', { route });
    app.route.query.page.set(3);
    await sleep();
    app.route.query.q.set('oak');
    slow.hold();
    const sent = app.route.patch({}, { immediate: true }).then((isDone) => [isDone, app.router.url]);
    await sleep(5);
    slow.open();
    expect(await sent).toEqual([true, '/list?q=oak']);
  });

  it('resolves at once, with no navigation, when nothing waits', async () => {
    const app = await open(listWith(), '/list?q=a');
    expect([await app.route.patch({}, { immediate: true, history: 'push' }), app.navigations]).toEqual([true, []]);
  });

  it.each([
    ['push', {}, '/list?q=a'],
    ['replace', { push: ['q'] }, '/list'],
    [undefined, { push: ['q'] }, '/list?q=a'],
  ])('has the history %s count for the waiting writes, under %j', async (history, options, before) => {
    const app = await open(listWith(options), '/list');
    await app.go('/list?q=a');
    app.route.query.q.set('b');
    await app.route.patch({}, { immediate: true, history });
    await app.travel(-1);
    expect(app.router.url).toBe(before);
  });

  it('resolves to false if a guard blocks a write that it took along', async () => {
    const route = { runGuardsAndResolvers: 'always', canActivate: [({ queryParams }) => !queryParams.q] };
    const app = await open(listWith(), '/list', { route });
    app.route.query.q.set('oak');
    expect(await app.route.patch({}, { immediate: true })).toBe(false);
  });

  it('is not held up when the same text is written again, as by a change event after Enter', async () => {
    const app = await open(listWith(), '/list');
    app.route.query.q.set('oak');
    const sent = app.route.patch({}, { immediate: true });
    app.route.query.q.set('oak');
    expect([await sent, app.router.url]).toEqual([true, '/list?q=oak']);
  });

  it('sends nothing if its own value cannot be written', async () => {
    const app = await open(listWith(), '/list');
    app.route.query.q.set('oak');
    expect(() => app.route.patch({ page: 1.5 }, { immediate: true })).toThrow('E_UNWRITABLE');
    await sleep(5);
    expect(app.navigations).toEqual([]);
  });
});
