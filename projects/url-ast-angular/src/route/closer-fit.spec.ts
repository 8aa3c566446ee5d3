import { toRedirect, typedUrl } from 'url-ast-angular';
import { failureOf, startApp } from '../fixtures/app';

describe.each([false, true])('with ngServerMode %s', (ngServerMode) => {
  beforeEach(() => Object.assign(globalThis, { ngServerMode }));
  afterEach(() => delete globalThis.ngServerMode);

  it.each([
    ['docs/[...path]', 'docs/v2/[...path]', undefined, '/docs/a/b', '/docs/v2/a/b'],
    ['docs/[...path]', 'docs/v2/[...path]', undefined, '/docs/v2/a', '/docs/v2/a'],
    ['docs/[[...path]]', 'docs/v2/[[...path]]', undefined, '/docs', '/docs/v2'],
    ['docs/[...path]', 'docs/:v.int/[...path]', () => ({ v: 2 }), '/docs/a', '/docs/2/a'],
    ['docs/[...path]', 'docs/:slug', ({ path }) => ({ slug: path.join('-') }), '/docs/a/b', '/docs/a-b'],
    ['u/:name', 'u/:id.int', ({ name }) => ({ id: name.length }), '/u/ash', '/u/3'],
    ['u/:name', 'u/@[name]', undefined, '/u/ash', '/u/@ash'],
    ['u/:id.int', 'u/0', undefined, '/u/7', '/u/0'],
    ['list/:~page.int', 'list?page.int', undefined, '/list/2', '/list?page=2'],
    ['[...path]', 'en/[...path]', undefined, '/a/b', '/en/a/b'],
    ['about-us', '[...path]', () => ({ path: ['about'] }), '/about-us', '/about'],
    // The first segment that they take differently decides.
    ['old/:x', ':section/new', () => ({ section: 'a' }), '/old/new', '/a/new'],
  ])('%s to %s ends (%#)', async (from, to, map, url, expected) => {
    const { router } = await startApp([toRedirect(typedUrl(from), typedUrl(to), map)], { url });
    expect(router.url).toBe(expected);
  });

  it('counts the parents, and not what stands before them', async () => {
    const lang = typedUrl(':lang.enum[en,de]');
    const children = [
      toRedirect(lang.child('docs/[...path]'), lang.child('docs/v2/[...path]')),
      { path: '**', children: [] },
    ];
    const { router } = await startApp([{ path: 'help/:lang', children }], { url: '/help/de/docs/a' });
    expect(router.url).toBe('/help/de/docs/v2/a');
  });

  it('is still a loop where both have the same shape', async () => {
    const { router } = await startApp([toRedirect(typedUrl('a/:x'), typedUrl('a/:y'), ({ x }) => ({ y: x }))]);
    expect(await failureOf(router, '/a/1')).toMatchObject({ code: 'E_REDIRECT_LOOP' });
  });
});
