import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { runs } from '../../fixtures/runs';
import { Cast } from '../cast';
import { compilePattern } from '../pattern';
import { generalReader } from './general-reader';
import { compileReader } from './reader';

const pathParts = fc.subarray(['a', ':id.int', 'b-c', ':slug'], { minLength: 1 });
const queryParts = fc.subarray(['q', 'n.int=1', 'tags.array', 'on.boolean', 'p[size].int', 'amp;q', 'a b', 'tags[0]']);

// prettier-ignore
const KEYS = ['q', 'n', 'tags', 'on', 'p[size]', 'p%5Bsize%5D', '%71', 'a+b', 'amp;q', 'amp;n', 'tags[]', 'tags[0]', 'Q', ''];
const text = fc.string({ unit: fc.constantFrom(...'a1,+=%?;\né', '%2C', '%26', '%C3'), maxLength: 3 });
const pair = fc.tuple(fc.constantFrom(...KEYS), fc.option(text)).map((parts) => parts.filter((one) => one !== null));
const oddSegment = fc.oneof(text, fc.constantFrom('%61', 'b%2Dc', 'A', 'a/a'));
const mostly = (usual, odd) => fc.oneof({ arbitrary: fc.constant(usual), weight: 6 }, { arbitrary: odd, weight: 1 });

/** A template of the kind that the quick reader takes, and a URL that is near it. */
const templateWithUrl = fc.tuple(pathParts, queryParts, fc.boolean()).chain(([path, query, hasFragment]) =>
  fc
    .tuple(
      mostly('/', fc.constantFrom('', '//', 'https://example.com/')),
      fc.tuple(...path.map((part) => mostly(part.startsWith(':') ? '7' : part, oddSegment))),
      mostly('', fc.constantFrom('/', '//')),
      fc.array(pair, { maxLength: 5 }),
      fc.option(text, { freq: 2 }),
    )
    .map(([start, segments, end, pairs, fragment]) => ({
      template: `/${path.join('/')}${query.length > 0 ? `?${query.join('&')}` : ''}${hasFragment ? '#f' : ''}`,
      url:
        start +
        segments.join('/') +
        end +
        pairs.map((parts, index) => (index > 0 ? '&' : '?') + parts.join('=')).join('') +
        (fragment === null ? '' : `#${fragment}`),
    })),
);

it('gives the values and issues of the general reader, whichever reader a template gets', () => {
  let matches = 0;
  const settings = runs(3_000);
  fc.assert(
    fc.property(templateWithUrl, ({ template, url }) => {
      const pattern = compilePattern(template);
      const outcome = (texts) => {
        const cast = texts && new Cast(pattern, texts);
        return cast && { values: cast.values, hasBadPath: cast.hasBadPath, issues: cast.issues() };
      };
      const general = outcome(generalReader(pattern)(url));
      if (general) matches++;
      deepStrictEqual(outcome(compileReader(pattern)(url)), general);
    }),
    settings,
  );
  // A law over misses alone would say nothing.
  expect(matches).toBeGreaterThan(settings.numRuns * 0.4);
});
