import { deepStrictEqual, strictEqual } from 'node:assert';
import fc from 'fast-check';
import { parseTemplate, urlTemplate } from '../public-api';
import { templateWithValues } from '../fixtures/arbitraries';
import { thrownBy } from '../fixtures/errors';
import { runs } from '../fixtures/runs';

it('reads whatever is valid without lenient alike with it, and writes the same URL', () => {
  let compared = 0;
  const settings = runs(2_000);
  const slip = fc.constantFrom('', '0', '+', '%20', ',', '.0', '/', '/01', '/A', '/yes', 'A');
  fc.assert(
    fc.property(templateWithValues, slip, fc.nat(), ({ template, values }, noise, at) => {
      const strict = urlTemplate(template);
      const lenient = urlTemplate(template, {}, { lenient: true });
      if (thrownBy(() => strict.href(values))) return;
      const written = strict.href(values);
      strictEqual(lenient.href(values), written);

      // A slip in a key would make one that only a lenient template knows.
      const places = [...written.matchAll(/[/=]|$/g)].map(({ index }) => index + 1);
      const cut = places[at % places.length];
      const url = written.slice(0, cut) + noise + written.slice(cut);
      strictEqual(
        lenient.match(url) === null,
        lenient.explain(url).some(({ where }) => where === 'path'),
      );
      if (strict.explain(url).length > 0) return;
      compared++;
      deepStrictEqual(lenient.match(url), strict.match(url));
      deepStrictEqual(lenient.explain(url), []);
    }),
    settings,
  );
  expect(compared).toBeGreaterThan(settings.numRuns * 0.1);
});

it('reads back what href wrote, with keys, lenient and an optional parent', () => {
  const parent = fc.constantFrom(
    { text: ':up.enum[a,B]=a', given: 'B', read: 'B' },
    { text: ':up.enum[a,B]=a', given: undefined, read: 'a' },
    { text: ':up.int=1', given: undefined, read: 1 },
    { text: ':~up.boolean', given: undefined, read: undefined },
    { text: 'x/:~up.number', given: 1, read: 1 },
  );
  const keyStems = fc.shuffledSubarray(['k', 'K', 'k[]', 'k[0]', 'amp;k', 'k=&', ' k', 'é'], { minLength: 6 });
  let written = 0;
  const settings = runs(2_000);
  fc.assert(
    fc.property(templateWithValues, parent, keyStems, fc.boolean(), (child, above, stems, lenient) => {
      const inQuery = parseTemplate(child.template).nodes.filter(({ where }) => where === 'query');
      const keys = Object.fromEntries(inQuery.map(({ name }, index) => [name, stems.slice(index * 2, index * 2 + 2)]));
      const template = urlTemplate(above.text, {}, { lenient }).child(child.template, {}, { keys });
      const values = { ...child.values, up: above.given };
      const error = thrownBy(() => template.href(values));
      if (error) return strictEqual(error.code, 'E_UNWRITABLE');
      written++;
      deepStrictEqual(template.match(template.href(values)), { ...child.expected, up: above.read });
      deepStrictEqual(template.explain(template.href(values)), []);
    }),
    settings,
  );
  expect(written).toBeGreaterThan(settings.numRuns * 0.3);
});
