import { literalOf, type PathPart } from '../path/part';
import { WORDS, type PathWords, type Pattern, type Words } from '../pattern';
import { assertNoClash } from './clashes';
import { readTable, type Translation, type WordTable } from './table';
import { otherWordsIn, wordingOf } from './wording';

/** The translations that hold for a template and its children, the nearest template's first. */
const inherited = /* @__PURE__ */ new WeakMap<Pattern, readonly Translation[]>();

/**
 * Each language's words for the literal segments of a template and of its children, for the option `words`. A word with
 * no entry stays as it is, and values are never translated. `match` still reads the template's own word.
 * @param name - The `enum` path value that says the language, of the template or of a parent.
 * @example
 * const words = translated('lang', { de: { product: 'produkt' } });
 * urlTemplate('/:lang.enum[en,de]=en/product/:id', {}, { words }).href({ lang: 'de', id: 'a' }); // '/de/produkt/a'
 */
export function translated(name: string, table: WordTable): PathWords {
  const words: Words = {
    applyTo(pattern, isOwn) {
      const ofParents = (pattern.parent && inherited.get(pattern.parent)) ?? [];
      const translations = isOwn ? [...readTable(pattern, name, table), ...ofParents] : ofParents;
      assertNoClash(pattern, translations);
      const worded = { ...withWordings(pattern, translations), words: this };
      inherited.set(worded, translations);
      return worded;
    },
    isForeign: (parts, fit) => otherWordsIn(parts, fit).some(({ isForeign }) => isForeign),
  };
  return { [WORDS]: words };
}

/** The same pattern, in which each literal of its own has its words, and each of its parents' keeps those that it had. */
function withWordings(pattern: Pattern, translations: readonly Translation[]): Pattern {
  const above = pattern.parent?.parts ?? [];
  const parts = pattern.parts.map((part, index): PathPart => {
    const literal = literalOf(part);
    if (literal === undefined) return part;
    return { ...part, wording: index < above.length ? above[index]?.wording : wordingOf(literal, translations) };
  });
  const rest = [...parts];
  const levels = pattern.levels.map((level) => rest.splice(0, level.length));
  return { ...pattern, parts, levels, ownParts: parts.slice(above.length) };
}
