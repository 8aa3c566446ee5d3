import { injectRoute, toRoute, typedUrl } from 'url-ast-angular';
import { thrownBy } from '../../core/src/fixtures/errors';
import { page, startApp } from '../fixtures/app';

const pass = (ms = 1) => jest.advanceTimersByTimeAsync(ms);

async function start(options = {}) {
  const list = typedUrl('list?q&page.int=1&view', {}, { push: { q: 1000, page: 0 }, ...options });
  const Page = page('list', () => injectRoute(list));
  const guard = ({ queryParams }) => queryParams.q !== 'blocked';
  const routes = [toRoute(list, { component: Page, canActivate: [guard], runGuardsAndResolvers: 'always' })];
  const app = await startApp(routes, { url: '/list' });
  const route = Page.last;
  const entries = ['/list'];
  app.location.onUrlChange((url) => {
    if (app.location.urlChanges.at(-1).startsWith('replace')) entries.pop();
    entries.push(url);
  });
  jest.useFakeTimers();
  /** Writes each in turn, or waits for a number of milliseconds. */
  const play = async (...steps) => {
    for (const step of steps) {
      if (typeof step === 'object') void route.patch(step);
      await pass(typeof step === 'number' ? step : 1);
    }
  };
  return { ...app, route, entries, play };
}

afterEach(() => jest.useRealTimers());

describe('push with a time', () => {
  it.each([
    ['an edit that goes on', [{ q: 'a' }, 900, { q: 'ab' }, 900, { q: 'abc' }], ['?q=abc']],
    ['an edit after a pause', [{ q: 'a' }, 1000, { q: 'ab' }], ['?q=a', '?q=ab']],
    ['an edit after a write of another key', [{ q: 'a' }, { view: 'x' }, { q: 'ab' }], ['?q=a&view=x', '?q=ab&view=x']],
    ['each write of a key with no time', [{ page: 2 }, { page: 3 }], ['?page=2', '?page=3']],
    ['a key that only came along', [{ page: 2, q: null }, { q: 'a' }], ['?page=2', '?page=2&q=a']],
    ['an edit whose first write was blocked', [{ q: 'blocked' }, { q: 'a' }], ['?q=a']],
  ])('makes one step of %s', async (_, steps, expected) => {
    const { play, entries } = await start();
    await play(...steps);
    expect(entries).toEqual(['/list', ...expected.map((query) => `/list${query}`)]);
  });

  it('starts a step after any other navigation', async () => {
    const { play, entries, router } = await start();
    await play({ q: 'a' });
    await router.navigateByUrl('/list?q=link');
    await play({ q: 'b' });
    expect(entries).toEqual(['/list', '/list?q=a', '/list?q=link', '/list?q=b']);
  });

  it('does not take steady typing under a debounce for a pause', async () => {
    const { play, entries } = await start({ debounce: 300 });
    await play({ q: 'a' }, 900, ...[...'bcdef'].flatMap((q) => [{ q }, 200]), 1200, { q: 'g' }, 400);
    expect(entries).toEqual(['/list', '/list?q=f', '/list?q=g']);
  });

  it('leaves no entry for an edit that was taken back before it reached the URL', async () => {
    const { play, entries } = await start({ debounce: 300 });
    await play({ q: 'a' }, { q: null, view: 'x' }, 400);
    expect(entries).toEqual(['/list?view=x']);
  });

  it("gives way to a write's own history option", async () => {
    const { route, play, entries } = await start();
    await play({ q: 'a' });
    void route.patch({ q: 'ab' }, { history: 'push' });
    await pass(2000);
    void route.patch({ q: 'abc' }, { history: 'replace' });
    await pass();
    expect(entries).toEqual(['/list', '/list?q=a', '/list?q=abc']);
  });

  it('throws over a name that cannot be written', () => {
    expect(thrownBy(() => typedUrl(':id?q', {}, { push: { id: 1000 } }))).toMatchObject({ code: 'E_UNKNOWN_NAME' });
  });
});
