// The model-based test. It draws an app and what a user does in it, and holds the real router to a small model.
import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import { routePath } from 'url-ast-angular';
import { runs } from '../core/src/fixtures/runs';
import { configuration } from './fixtures/together/configuration';
import { Model } from './fixtures/together/model';
import { startShop } from './fixtures/together/setup';
import { step, take } from './fixtures/together/steps';
import { readUrl, settle } from './fixtures/together/tools';
import { runEffects } from './fixtures/versions';

function inSignals({ route, table }) {
  const query = Object.entries(route.query).map(([name, signal]) => [name, signal()]);
  return { ...Object.fromEntries(query), section: route.fragment(), row: table.query.page() };
}

/** The snapshot of the page's own route, which is what its guards and resolvers get. */
function pageSnapshot({ router }) {
  let snapshot = router.routerState.snapshot.root;
  while (snapshot.firstChild) snapshot = snapshot.firstChild;
  return snapshot;
}

/** A form has blanks for absent values, and may keep the text that a control gave. */
function asTyped(values) {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, String(value ?? '')]));
}

// It takes a third of the usual limit on an idle machine. `fuzz` sets a limit of its own.
if (!process.env['FUZZ_CASES']) jest.setTimeout(120_000);

afterEach(() => jest.useRealTimers());

it('keeps the signals, the form and the address bar at what the user last asked for', async () => {
  await fc.assert(
    fc.asyncProperty(
      configuration,
      fc.array(step, { minLength: 1, maxLength: 14, size: 'max' }),
      async (config, steps) => {
        jest.useRealTimers();
        TestBed.resetTestingModule();
        const app = await startShop(config);
        const model = new Model(config);
        const unsettled = new Set();
        const expectToSettle = (promise) => {
          unsettled.add(promise);
          promise.then(
            () => unsettled.delete(promise),
            (error) => app.errors.push(error),
          );
        };
        // The app's own navigations would cancel each other, so each gets its time. Writes may still be pending.
        const arrive = async (navigation) => {
          expectToSettle(navigation);
          await jest.advanceTimersByTimeAsync(config.resolveIn);
        };

        jest.useFakeTimers();
        for (const [index, drawn] of steps.entries()) {
          const shown = app.pageOn(model);
          await take(drawn, { app, config, model, shown, arrive, expectToSettle, unique: 100 + index });
          runEffects();
          expect(app.errors).toEqual([]);
          expect(app.fromApp(inSignals(app.pageOn(model)))).toEqual(model.values);
        }
        await settle();

        const { lang, aisle, values, foreign } = model;
        const shown = app.pageOn(model);
        const { row, ...own } = values;
        const hasTypedSlug = config.hasSlug && config.children !== 'plain routes, with byUrl';
        expect(app.fromApp(inSignals(shown))).toEqual(values);
        expect(app.fromApp(shown.route.values())).toMatchObject({ aisle, ...own });
        expect(app.shell.values()).toEqual(shown.route.values());
        expect(shown.match()).toEqual(shown.route.values());
        expect(app.urls.items.read(pageSnapshot(app))).toEqual(shown.route.values());
        expect(shown.selected()).toEqual({ q: values.q, page: values.page });
        expect(shown.link.isActive({ aisle, page: values.page })).toBe(true);
        expect(shown.link.isActive({ page: values.page + 1 })).toBe(false);
        expect([shown.overview.isActive(), shown.toAisle.isActive({ aisle })]).toEqual([false, true]);
        expect(routePath(app.router.routerState.snapshot.root)).toBe(
          `${lang === 'de' ? '/:lang' : ''}/shop/:aisle${hasTypedSlug ? '-:slug' : ''}/items`,
        );
        expect(app.urls.items.match(` ${shown.absolute(shown.link()).replace('(side:help)', '')}\n`)).toEqual(
          shown.route.values(),
        );
        expect(shown.table.values().page).toBe(row);
        expect(app.response.status).toBeUndefined();
        // The one end that is ever typed is 0. It stays in the form when a later start has removed it from the URL.
        const refused = shown.form.issues().length > 0 && values.from > 0 && values.to === undefined && { to: 0 };
        expect(asTyped(app.fromApp(shown.group.value))).toEqual(asTyped({ ...own, ...refused }));
        expect(readUrl(app.location.path(true))).toEqual({ lang, aisle, values, foreign });
        expect(readUrl(app.router.url)).toEqual({ lang, aisle, values, foreign });
        expect({ errors: app.errors, unsettled: unsettled.size, timers: jest.getTimerCount() }).toEqual({
          errors: [],
          unsettled: 0,
          timers: 0,
        });

        // The bar may still have the outlet from before it was closed unseen, until a write changes the bar.
        if (model.hasHiddenOutlet) {
          shown.route.query.edit.set('last');
          await settle();
          expect(app.location.path()).not.toContain('side:');
        }
      },
    ),
    runs(120, { slowdown: 200 }),
  );
});
