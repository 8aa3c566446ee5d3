import { TestBed } from '@angular/core/testing';
import { NavigationEnd } from '@angular/router';
import fc from 'fast-check';
import { injectRoute, toRoute, typedUrl } from 'url-ast-angular';
import { runs } from '../../core/src/fixtures/runs';
import { page, startApp } from '../fixtures/app';

const shop = typedUrl('shop/:category?q&sort');
const anywhere = typedUrl('?q&sort');
const PAGES = ['/shop/a', '/shop/b', '/other'];

const step = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.record({
      write: fc.constantFrom('q', 'sort'),
      from: fc.constantFrom('page', 'root'),
      push: fc.boolean(),
      refused: fc.boolean(),
    }),
  },
  { weight: 2, arbitrary: fc.record({ go: fc.constantFrom(...PAGES, '/shop/a?x=1', '/shop/b?q=refused') }) },
  { weight: 1, arbitrary: fc.record({ travel: fc.constantFrom(-1, 1) }) },
  { weight: 1, arbitrary: fc.record({ resolveIn: fc.constantFrom(0, 5, 40) }) },
  { weight: 3, arbitrary: fc.record({ wait: fc.constantFrom(0, 1, 10, 30) }) },
);

afterEach(() => jest.useRealTimers());

it('leaves the signals equal to the URL, and no write on another page, whatever is interleaved', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 4, maxLength: 25, size: 'max' }), async (steps) => {
      jest.useRealTimers();
      TestBed.resetTestingModule();
      let resolveIn = 0;
      const wiring = {
        runGuardsAndResolvers: 'always',
        canActivate: [({ queryParams }) => !queryParams.q?.endsWith('refused')],
        resolve: { slow: () => resolveIn && new Promise((resolve) => setTimeout(resolve, resolveIn)) },
      };
      const Shop = page('shop', () => injectRoute(shop, { debounce: { q: 20 } }));
      const routes = [toRoute(shop, { component: Shop, ...wiring }), { path: 'other', component: page(), ...wiring }];
      const { router, location } = await startApp(routes, { url: '/shop/a' });
      const root = TestBed.runInInjectionContext(() => injectRoute(anywhere));
      const landed = [];
      router.events.subscribe((event) => event instanceof NavigationEnd && landed.push(event.urlAfterRedirects));
      const pathOf = (url) => url.split('?')[0];
      const answers = [];

      jest.useFakeTimers();
      for (const [index, { write, from, push, refused, go, travel, wait, ...rest }] of steps.entries()) {
        // Each value names the page that it was written on.
        const value = `${pathOf(router.url)} ${index}${refused ? 'refused' : ''}`;
        if (write)
          answers.push(
            (from === 'root' ? root : Shop.last).patch({ [write]: value }, { history: push ? 'push' : 'replace' }),
          );
        if (go) router.navigateByUrl(go);
        if (travel) location.historyGo(travel);
        if (wait !== undefined) await jest.advanceTimersByTimeAsync(wait);
        resolveIn = rest.resolveIn ?? resolveIn;
      }
      await jest.advanceTimersByTimeAsync(2_000);

      expect(jest.getTimerCount()).toBe(0);
      await Promise.all(answers);
      const { q, sort } = anywhere.match(router.url);
      for (const { query } of shop.match(router.url) ? [root, Shop.last] : [root]) {
        expect({ q: query.q(), sort: query.sort() }).toEqual({ q, sort });
      }
      // The first history entry has an empty path.
      expect(location.path() || '/').toBe(router.url);
      for (const url of landed) {
        for (const value of Object.values(anywhere.match(url)).filter(Boolean))
          expect(value.split(' ')[0]).toBe(pathOf(url));
      }
    }),
    runs(150, { slowdown: 200 }),
  );
});
