import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import { injectRoute, toRoute, typedUrl } from 'url-ast-angular';
import { runs } from '../../core/src/fixtures/runs';
import { page, startApp } from '../fixtures/app';

const list = typedUrl('list?q&page.int=1', {}, { reset: { page: ['q'] } });

const scenario = fc.record({
  options: fc.constantFrom(
    {},
    { debounce: { q: 20 } },
    { throttle: 20 },
    { debounce: { page: 30 }, throttle: { q: 10 } },
  ),
  resolveIn: fc.constantFrom(0, 5, 40),
  hidden: fc.constantFrom({}, { browserUrl: '/pretty' }, { skipLocationChange: true }),
  steps: fc.array(
    fc.record({
      act: fc.constantFrom('q', 'q', 'page', 'page', 'link', 'outlet'),
      wait: fc.constantFrom(1, 10, 30, 100),
    }),
    { minLength: 2, maxLength: 12, size: 'max' },
  ),
});

afterEach(() => jest.useRealTimers());

it('gives each key to whoever spoke last, whatever the delays, the outlets and the visible URL', async () => {
  await fc.assert(
    fc.asyncProperty(scenario, async ({ options, resolveIn, hidden, steps }) => {
      jest.useRealTimers();
      TestBed.resetTestingModule();
      let isSlow = false;
      const slow = () => isSlow && resolveIn && new Promise((resolve) => setTimeout(resolve, resolveIn));
      const List = page('list', () => injectRoute(list, options));
      const { router, location, go } = await startApp(
        [
          toRoute(list, { component: List, runGuardsAndResolvers: 'always', resolve: { slow } }),
          { path: 'help/:n', outlet: 'side', component: page() },
        ],
        { url: '/404' },
      );
      await go('/list', hidden);
      const { query, values } = List.last;

      isSlow = true;
      jest.useFakeTimers();
      let expected = { q: undefined, page: 1 };
      let bar = hidden.skipLocationChange ? '/404' : (hidden.browserUrl ?? '/list');
      for (const [index, { act, wait }] of steps.entries()) {
        const unique = index + 2;
        if (act === 'q') {
          query.q.set(`typed${unique}`);
          expected = { q: `typed${unique}`, page: 1 };
        } else if (act === 'page') {
          query.page.set(unique);
          expected = { ...expected, page: unique };
        } else {
          if (act === 'link') expected = { q: `link${unique}`, page: unique + 100 };
          if (act === 'link') router.navigateByUrl(list.href(expected));
          else router.navigate([{ outlets: { side: ['help', unique] } }], { queryParamsHandling: 'preserve' });
          bar = '/list';
          // The app's own navigations would cancel each other.
          await jest.advanceTimersByTimeAsync(resolveIn);
        }
        await jest.advanceTimersByTimeAsync(wait);
        expect({ q: query.q(), page: query.page() }).toEqual(expected);
      }
      await jest.advanceTimersByTimeAsync(1_000);

      expect(values()).toEqual(expected);
      expect(location.path().split(/[?(]/)[0]).toBe(bar);
      if (bar !== '/404') expect(typedUrl('?q&page.int=1').match(location.path())).toEqual(expected);
      expect(jest.getTimerCount()).toBe(0);
    }),
    runs(100, { slowdown: 200 }),
  );
});
