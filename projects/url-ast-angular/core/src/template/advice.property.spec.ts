import { ok } from 'node:assert';
import fc from 'fast-check';
import { thrownBy } from '../fixtures/errors';
import { itInDevelopment } from '../fixtures/mode';
import { runs } from '../fixtures/runs';
import { urlTemplate } from '../public-api';

// prettier-ignore
const PIECES = [
  ...':~[]{}<>()*+.=?&#/-@ ,|', '...', '[[', ']]', 'id', 'id', 'page', '1', 'x', '__proto__',
  '.int', '.itn', '.integer', '.float', '.date', '.json', '.enum', '.enm', '.enum[a,b]', '.enum(a, b)', 'int', '=int', '=1', ' = 1', '[]',
];
const SOUND = [
  '/users/:id',
  '/users/[id]',
  '/:id.int/[...path]',
  '/[a]-[b.int]',
  '?page.int=1',
  '?q&sort.enum[a,b]=a',
  '#line.int',
];

/** A sound template with a few pieces put in anywhere. */
const mistyped = fc
  .tuple(
    fc.constantFrom(...SOUND),
    fc.array(fc.tuple(fc.nat(), fc.constantFrom(...PIECES)), { minLength: 1, maxLength: 3 }),
  )
  .map(([sound, edits]) =>
    edits.reduce((text, [place, piece]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + piece + text.slice(at);
    }, sound),
  );

/** Whatever is quoted after "write" or ", or". */
function suggestionsIn({ message }) {
  const advice = message.slice(Math.max(0, message.lastIndexOf(': write "')) || message.length);
  return [...advice.matchAll(/(?:write|, or) "([^"]*)"/g)].map(([, text]) => text);
}

itInDevelopment('suggests only spellings that are valid, and never the one at fault', () => {
  let suggested = 0;
  const settings = runs(20_000);
  fc.assert(
    fc.property(mistyped, (template) => {
      const error = thrownBy(() => urlTemplate(template));
      for (const spelling of error ? suggestionsIn(error) : []) {
        suggested++;
        const alone = /^[?#]/.test(spelling) ? spelling : `/${spelling}`;
        ok(!thrownBy(() => urlTemplate(alone)), `${error.message} But that is refused.`);
        ok(spelling.replace(/^[?#]/, '') !== template.slice(error.start, error.end), error.message);
      }
    }),
    settings,
  );
  expect(suggested).toBeGreaterThan(settings.numRuns * 0.1);
});
