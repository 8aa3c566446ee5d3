import { deepStrictEqual } from 'node:assert';
import { DefaultUrlSerializer } from '@angular/router';
import fc from 'fast-check';
import { pairs, toRoute, translated, typedUrl } from 'url-ast-angular';
import { arbitraryText, templateWithWords } from '../core/src/fixtures/arbitraries';
import { thrownBy } from '../core/src/fixtures/errors';
import { runs } from '../core/src/fixtures/runs';
import { startApp } from './fixtures/app';

const serializer = new DefaultUrlSerializer();

/** A template, and a URL that its `href` wrote. */
const written = templateWithWords
  .map(({ template, table, values }) => ({
    template,
    url: typedUrl(template, {}, table && { words: translated('lang', table) }),
    values,
  }))
  .filter(({ url, values }) => !thrownBy(() => url.href(values)))
  .map(({ template, url, values }) => ({ template, url, href: url.href(values) }));

/** The same, and half of the time with one segment or query value replaced. */
const corrupted = fc
  .tuple(
    written,
    fc.option(fc.constantFrom('a', '1', '-1', 'true', 'x,y', '%20', 'a/1', 'v1', 'a.json', 'de', '2'), { freq: 2 }),
    fc.nat(),
  )
  .map(([{ href, ...rest }, replacement, at]) => {
    const [beforeFragment, ...fragment] = href.split('#');
    const places = [...beforeFragment.matchAll(/(?<=^[^?]*\/)[^/?]+|(?<==)[^&]*/g)];
    const place = places[at % places.length];
    if (!replacement || !place) return { ...rest, href };
    const changed =
      beforeFragment.slice(0, place.index) + replacement + beforeFragment.slice(place.index + place[0].length);
    return { ...rest, href: [changed, ...fragment].join('#') };
  });

// Random templates often look like slips, which are warned of.
beforeEach(() => jest.spyOn(console, 'warn').mockImplementation());

it("escapes as the router's serializer does, so that a URL passes through it unchanged", () => {
  fc.assert(
    fc.property(written, ({ href }) => deepStrictEqual(serializer.serialize(serializer.parse(href)), href)),
    runs(2_000),
  );
});

it('gives any text in pairs back after the serializer', () => {
  const url = typedUrl('#view=', { view: pairs('a&b') });
  const text = arbitraryText.filter((one) => one.isWellFormed());
  fc.assert(
    fc.property(text, text, (a, b) => {
      const { fragment } = serializer.parse(serializer.serialize(url.urlTree({ view: { a, b } })));
      deepStrictEqual({ ...url.read({ fragment }).view }, { a, b });
    }),
    runs(500),
  );
});

it('matches the same paths in the matcher as in match', () => {
  fc.assert(
    fc.property(corrupted, ({ url, href }) => {
      const { root } = serializer.parse(href);
      const group = root.children.primary ?? root;
      deepStrictEqual(url(group.segments, group, {})?.consumed.length === group.segments.length, !!url.match(href));
    }),
    runs(2_000),
  );
});

it('reads the same values on the router, by matcher and by toRoute, as match does', async () => {
  const { router } = await startApp([]);
  await fc.assert(
    fc.asyncProperty(corrupted, async ({ url, href }) => {
      const leaf = { children: [], data: { isTyped: true } };
      for (const route of [{ matcher: url, ...leaf }, toRoute(url, leaf)]) {
        router.resetConfig([route, { path: '**', children: [] }]);
        await router.navigateByUrl(href, { onSameUrlNavigation: 'reload', replaceUrl: true });
        let shown = router.routerState.snapshot.root;
        while (shown.firstChild) shown = shown.firstChild;
        deepStrictEqual(shown.data.isTyped ? url.read(shown) : null, url.match(href));
      }
    }),
    runs(400, { slowdown: 50 }),
  );
});
