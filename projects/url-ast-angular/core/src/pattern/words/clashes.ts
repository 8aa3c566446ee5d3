// A literal's own word is read in every language, for the sake of bookmarks. So it can be no other literal's translation.
import { mistake } from '../../mistake';
import { literalOf } from '../path/part';
import type { Pattern } from '../pattern';
import type { Translation } from './table';

declare const ngDevMode: boolean | undefined;

/** The first segments of a template's children. A child's own table is not its siblings', but they share that segment. */
interface FirstSegments {
  readonly literals: Set<string>;
  readonly translations: Set<Translation>;
}

const belowParent = /* @__PURE__ */ new WeakMap<Pattern, FirstSegments>();

/**
 * @param pattern - Before it is given its words.
 * @throws `E_INVALID_OPTION` where a translation is the own word of another literal: in the table, the template, or a sibling.
 */
export function assertNoClash(pattern: Pattern, translations: readonly Translation[]): void {
  const own = pattern.ownParts.map(literalOf);
  assertApart(new Set([...own, ...translations.map(({ literal }) => literal)]), translations);

  const [first] = own;
  if (!pattern.parent || first === undefined) return;
  const siblings = belowParent.get(pattern.parent) ?? {
    literals: new Set<string>(),
    translations: new Set<Translation>(),
  };
  const ofFirst = translations.filter(({ literal }) => literal === first);
  assertApart(siblings.literals, ofFirst);
  assertApart(new Set([first]), siblings.translations);
  siblings.literals.add(first);
  for (const translation of ofFirst) siblings.translations.add(translation);
  belowParent.set(pattern.parent, siblings);
}

function assertApart(literals: ReadonlySet<string | undefined>, translations: Iterable<Translation>): void {
  for (const { language, literal, words } of translations) {
    const clash = words.find((word) => word !== literal && literals.has(word));
    if (clash === undefined) continue;
    const advice =
      (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `is the "${language}" word for "${literal}", and also a word of the templates, which every language reads. Change one.`;
    throw mistake('E_INVALID_OPTION', clash, advice);
  }
}
