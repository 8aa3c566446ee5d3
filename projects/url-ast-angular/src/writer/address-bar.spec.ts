import { Location, LocationStrategy, PathLocationStrategy } from '@angular/common';
import { MockLocationStrategy } from '@angular/common/testing';
import { inject, VERSION } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  DefaultUrlSerializer,
  Router,
  UrlHandlingStrategy,
  UrlSerializer,
  UrlTree,
  withRouterConfig,
} from '@angular/router';
import { injectLink, injectRoute, provideRetainedKeys, toRoute, typedUrl } from 'url-ast-angular';
import { gate, page, sleep, startApp } from '../fixtures/app';
import { lastNavigation } from '../fixtures/versions';
import { hiddenUrlState } from '../platform/versions/hidden-url';

const list = typedUrl('list?q&page.int=1');

/** A guard acts on `q`: it refuses `no`, sends `away` to another page, and `LOUD` to `quiet`. */
function checkQuery({ queryParams: { q } }) {
  if (q === 'away') return inject(Router).parseUrl('/404');
  return q === 'LOUD' ? inject(Router).parseUrl('/list?q=quiet') : q !== 'no';
}

describe.each(['deferred', 'eager'])('with %s URL updates', (urlUpdateStrategy) => {
  async function start(url, { setup = undefined, providers = [], hasProvider = true } = {}) {
    const slow = gate();
    const wiring = { runGuardsAndResolvers: 'always', canActivate: [checkQuery], resolve: { slow: slow.resolver } };
    const routes = [
      toRoute(list, { component: page('list', setup), ...wiring }),
      { path: 'help', outlet: 'side', component: page() },
      { path: 'closed', canActivate: [() => false], children: [] },
    ];
    const app = await startApp(routes, {
      hasProvider,
      url,
      providers,
      features: [withRouterConfig({ urlUpdateStrategy })],
    });
    return {
      ...app,
      slow,
      // The writer is made only now, as it is where a dialog makes the app's first write.
      write: (values, options?) => TestBed.runInInjectionContext(() => injectRoute(list)).patch(values, options),
      urls: () => ({ bar: app.location.path(true), router: app.router.url }),
      setOutlet: (side) =>
        app.router.navigate([{ outlets: { side } }], { queryParamsHandling: 'preserve', skipLocationChange: true }),
    };
  }
  const both = (url) => ({ bar: url, router: url });

  describe('a write after other code has changed the address bar', () => {
    it.each([
      ['/list?code=1&state=2&page=2', '/list?page=2', both('/list?page=2&q=a')],
      ['/list#token=1', '/list', both('/list?q=a')],
      ['/list?page=2', '/list?page=3&utm=1&utm=2#top', both('/list?page=3&utm=1&utm=2&q=a#top')],
      ['/list?q=a', '/list?q=b', both('/list?q=a')],
      ['/list?code=1', '/tidy', { bar: '/tidy?q=a', router: '/list?q=a' }],
    ])('from %s to %s takes that over', async (url, changed, expected) => {
      const { location, write, urls } = await start(url);
      location.replaceState(changed);
      expect(await write({ q: 'a' })).toBe(true);
      expect(urls()).toEqual(expected);
      await write({ q: 'b' });
      await write({ q: 'a' });
      expect(urls()).toEqual(expected);
    });

    it("takes over a constructor's change, and a retained key's removal", async () => {
      const setup = () => {
        injectRoute(list);
        inject(Location).replaceState('/list');
      };
      const { write, urls } = await start('/list?code=1&tenant=a', {
        setup,
        providers: [provideRetainedKeys(['tenant'])],
      });
      await write({ q: 'a' });
      expect(urls()).toEqual(both('/list?q=a'));
    });

    it.each([{ browserUrl: '/list?utm=1' }, { skipLocationChange: true }])(
      'keeps a key that %j hides',
      async (extras) => {
        const { go, location, write, urls } = await start('/list?utm=1');
        await go('/list?secret=1&utm=1', extras);
        location.replaceState('/list?new=1');
        await write({ q: 'a' });
        expect(urls()).toEqual({ bar: '/list?new=1&q=a', router: '/list?secret=1&new=1&q=a' });
      },
    );

    it('takes nothing from a URL that cannot be read', async () => {
      const { location, write, urls } = await start('/list?page=2', { hasProvider: false });
      location.replaceState('/list?page=2&off=50%');
      await write({ q: 'a' });
      expect(urls()).toEqual(both('/list?page=2&q=a'));
    });

    it('keeps history.state, and changes the URL once', async () => {
      const providers = [
        { provide: LocationStrategy, useClass: PathLocationStrategy },
        { provide: Location, useFactory: () => new Location(inject(LocationStrategy)) },
      ];
      const { location, write } = await start('/list?code=1', { providers });
      location.replaceState('/tidy', '', { mine: 1 });
      const changes = [];
      location.onUrlChange((url) => changes.push(url));
      await write({ q: 'a' });
      expect(changes).toEqual(['/tidy?q=a']);
      expect(location.getState()).toMatchObject({ mine: 1 });
      expect(location.getState()).not.toHaveProperty('isProbe');
    });

    it('goes by a hidden navigation that has changed the same key since', async () => {
      const { location, go, write, urls } = await start('/list', { setup: () => injectRoute(list) });
      location.replaceState('/list?page=3&utm=1');
      await go('/list?page=5', { skipLocationChange: true });
      await write({ q: 'a' });
      expect(urls().router).toBe('/list?page=5&utm=1&q=a');
    });

    it('leaves the bar and its state as they were if it is refused', async () => {
      const { location, write, urls } = await start('/list?code=1');
      location.replaceState('/list?utm=1', '', { mine: 1 });
      expect(await write({ q: 'no' })).toBe(false);
      expect({ bar: urls().bar, state: location.getState() }).toEqual({ bar: '/list?utm=1', state: { mine: 1 } });
      await write({ q: 'a' });
      expect(urls()).toEqual(both('/list?utm=1&q=a'));
    });

    it('still takes it over once a refused link has interrupted it', async () => {
      const { location, write, urls, slow, router } = await start('/list?code=1');
      location.replaceState('/list?utm=1');
      slow.hold();
      const written = write({ q: 'a' });
      await sleep(5);
      await router.navigateByUrl('/closed');
      slow.open();
      expect(await written).toBe(true);
      expect(urls()).toEqual(both('/list?utm=1&q=a'));
    });
  });

  it.each([[[]], [[provideRetainedKeys(['tenant'])]]])(
    'a link that keeps the rest of the query takes over what has changed in it',
    async (providers) => {
      const setup = () => injectRoute(list);
      const { location, urls } = await start('/list?tenant=a&code=1', { setup, providers });
      const link = TestBed.runInInjectionContext(() => injectLink(list, { from: list }));
      location.replaceState('/list?tenant=a&utm=1&page=9');
      await link.navigate({ page: 2 });
      expect(urls()).toEqual(both('/list?page=2&tenant=a&utm=1'));
    },
  );

  it('loses no key where the browser ignores the router', async () => {
    const { location, write, go, urls } = await start('/list');
    await write({ page: 2 });
    const ignored = ['go', 'replaceState'].map((name) => jest.spyOn(location, name).mockImplementation());
    await go('/list?page=3&x=1');
    await write({ q: 'a' });
    for (const spy of ignored) spy.mockRestore();
    await write({ q: 'b' });
    expect(urls()).toEqual(both('/list?page=3&x=1&q=b'));
  });

  it.each(['', '/list', '/host/page?theirs=1'])(
    'loses no key in an embedded app whose bar stays at "%s"',
    async (path) => {
      class Embedded extends MockLocationStrategy {
        path = () => path;
        pushState() {}
        replaceState() {}
      }
      const providers = [
        { provide: LocationStrategy, useValue: new Embedded() },
        { provide: Location, useFactory: () => new Location(inject(LocationStrategy)) },
      ];
      const { write, urls } = await start('/list?page=2', { setup: () => injectRoute(list), providers });
      for (const q of ['a', 'b']) {
        await write({ q });
        expect(urls().router).toBe(`/list?page=2&q=${q}`);
      }
    },
  );

  it("keeps the key of another framework, which the app's strategy merges, beside a hidden key", async () => {
    const keysOf = ({ queryParams }, areLegacy) =>
      Object.fromEntries(Object.entries(queryParams).filter(([key]) => (key === 'legacy') === areLegacy));
    const strategy = {
      shouldProcessUrl: () => true,
      extract: (url) => new UrlTree(url.root, keysOf(url, false)),
      merge: ({ root, queryParams }, raw) => new UrlTree(root, { ...keysOf(raw, true), ...queryParams }),
    };
    const { go, write, urls } = await start('/list?legacy=1', {
      providers: [{ provide: UrlHandlingStrategy, useValue: strategy }],
    });
    await go('/list?secret=1', { skipLocationChange: true });
    await write({ q: 'a' });
    expect(urls()).toEqual({ bar: '/list?legacy=1&q=a', router: '/list?secret=1&q=a' });
  });

  it('follows the bar where the serializer adds a trailing slash', async () => {
    class WithSlash extends DefaultUrlSerializer {
      serialize = (tree) => super.serialize(tree).replace(/\/?(\?|$)/, '/$1');
    }
    const { location, write } = await start('/list?page=2', {
      providers: [{ provide: UrlSerializer, useClass: WithSlash }],
    });
    for (const q of ['a', 'b']) {
      expect(await write({ q })).toBe(true);
      expect(Location.stripTrailingSlash(location.path())).toBe(`/list?page=2&q=${q}`);
    }
  });

  it('takes an outlet out of the bar that skipLocationChange has closed', async () => {
    const { setOutlet, write, urls } = await start('/list(side:help)');
    await setOutlet(null);
    await write({ q: 'a' });
    expect(urls()).toEqual(both('/list?q=a'));
  });

  describe('a write beside an outlet that skipLocationChange has opened', () => {
    it('shows in the bar, and the outlet does not', async () => {
      const { setOutlet, write, urls } = await start('/list');
      await setOutlet('help');
      for (const q of ['a', 'b']) {
        await write({ q });
        expect(urls()).toEqual({ bar: `/list?q=${q}`, router: `/list(side:help)?q=${q}` });
      }
      await setOutlet(null);
      await write({ q: 'c' });
      expect(urls()).toEqual(both('/list?q=c'));
    });

    it('shows in the bar once it was closed in the same way', async () => {
      const { setOutlet, write, urls } = await start('/list?page=2');
      await setOutlet('help');
      await setOutlet(null);
      await write({ q: 'a' });
      expect(urls()).toEqual(both('/list?page=2&q=a'));
    });

    it('leaves it out too if the bar had it before it was closed in the same way', async () => {
      const { setOutlet, write, urls } = await start('/list(side:help)');
      await setOutlet(null);
      await setOutlet('help');
      await write({ q: 'a' });
      expect(urls()).toEqual({ bar: '/list?q=a', router: '/list(side:help)?q=a' });
    });

    it('does not bring it back with Back', async () => {
      const { setOutlet, write, urls, go, travel } = await start('/list');
      await setOutlet('help');
      await write({ q: 'a' }, { history: 'push' });
      await setOutlet(null);
      await go('/404');
      await travel(-1);
      expect(urls()).toEqual(both('/list?q=a'));
    });
  });

  describe("a guard's redirect of a write", () => {
    it.each([{}, { browserUrl: '/pretty' }, { skipLocationChange: true }])(
      'to another page is as any link, after %j',
      async (extras) => {
        const { go, write, urls, router } = await start('/elsewhere');
        await go('/list', extras);
        expect(await write({ q: 'away' })).toBe(false);
        expect(urls()).toEqual(both('/404'));
        expect(lastNavigation(router).extras.scroll).toBeUndefined();
      },
    );

    it('on its own page shows what the guard has made of it', async () => {
      const { go, write, urls } = await start('/elsewhere');
      await go('/list', { browserUrl: '/pretty?utm=1' });
      await write({ q: 'LOUD' });
      expect(urls()).toEqual({ bar: '/pretty?utm=1&q=quiet', router: '/list?q=quiet' });
    });
  });
});

it.each([
  ['21.2.9', true],
  ['21.2.10', false],
  ['22.0.0-next.1', false],
  ['20.3.15', true],
])('on Angular %s, keeps the hidden URL in history by itself: %s', (version, isKept) => {
  const [major, minor, patch] = version.split('.');
  for (const [name, value] of Object.entries({ major, minor, patch })) jest.replaceProperty(VERSION, name, value);
  expect(hiddenUrlState('/404?q=a') !== undefined).toBe(isKept);
});
