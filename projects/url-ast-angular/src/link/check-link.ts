import { textsOfValues, Unwritable } from '../core';
import type { UrlTail } from '../platform/url-tree';
import { applyChanges, removalOf, textsIn, type Change } from '../query/change';
import { checkChanges, checkerOf, reasonOfUnmet, refusalOf, type CheckedChanges } from '../query/checker';
import { isInSlot, type Slot } from '../query/slot';
import type { LinkSetting } from './link-setting';
import type { LinkTarget } from './link-target';
import type { Rest } from './rest';

/**
 * What must be taken out of a link so that its page passes the checks, or the reason why that would not do. As in a write,
 * a value that it only kept goes, and one that it was given is unwritable.
 * @param rest - That of the current URL, if the link stays on its page.
 */
export function checkLink(
  url: UrlTail,
  { keyed, rules, checkers: onPage }: LinkSetting,
  { given, values }: LinkTarget,
  rest: Rest | undefined,
): readonly Change[] | Unwritable {
  const own = keyed.checks.length > 0 ? [checkerOf(keyed, textsOfValues(keyed.fields, values))] : [];
  const checkers = rest ? [...own, ...onPage] : own;
  if (checkers.length === 0) return [];

  const inTail = keyed.fields.filter(({ where }) => where !== 'path');
  const givenFields = inTail.filter(({ name }) => Object.hasOwn(given, name));
  const isKept = (slot: Slot): boolean => !givenFields.some((field) => isInSlot(field, slot));
  const old = { refused: [], unmet: rest?.unmet.filter(({ slot }) => isKept(slot)) ?? [] };
  const checkWithout = (leftOut: readonly Slot[]): CheckedChanges => {
    const removals = leftOut.map((slot) => removalOf(slot, url));
    const checked = checkChanges(checkers, applyChanges(url, removals), old, {
      resetsOf: (slot) => rules.resetsOf(slot).filter(isKept),
    });
    return { ...checked, removals: [...removals, ...checked.removals] };
  };

  const { refused, unmet, removals } = checkWithout([]);
  for (const field of givenFields) {
    const refusal = refusalOf(rules.slotOf(field), refused);
    if (refusal) return new Unwritable(field, 'refused', given[field.name], refusal.expected);
  }
  if (!unmet[0]) return removals;

  // What a link to another page keeps must not disable it. It leaves out one such value, or else all.
  const kept = rest
    ? []
    : inTail.map((field) => rules.slotOf(field)).filter((slot) => isKept(slot) && textsIn(url, slot).length > 0);
  const passes = (checked: CheckedChanges): boolean =>
    checked.unmet.length === 0 && checked.refused.every(({ slot }) => isKept(slot));
  const mended = [...kept.map((slot) => [slot]), kept].map(checkWithout).find(passes);
  return mended?.removals ?? reasonOfUnmet(unmet[0]);
}
