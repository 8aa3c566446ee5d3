import { runChecks, Unwritable, type CheckedFields, type Expectations, type Field, type Texts } from '../core';
import { withTail } from '../mount/read-route';
import type { UrlTail } from '../platform/url-tree';
import type { ActiveTemplate } from './active-templates';
import { applyChanges, removalOf, type Change } from './change';
import { isSameSlot, slotOf, type Slot } from './slot';

/** A value that a check refuses. */
export interface Refusal {
  readonly field: Field;
  readonly slot: Slot;
  readonly expected: string;
  /** Stands for the check that refuses it. */
  readonly check: unknown;
}

/** What some checks refuse in a URL. */
export interface Refusals {
  /** The values that the URL spells out. Each can be removed. */
  readonly refused: readonly Refusal[];
  /** Those that are refused as their default, so that no removal helps. */
  readonly unmet: readonly Refusal[];
}

/** The checks of one template on one path. It holds no snapshot. */
export type Checker = (url: UrlTail) => Refusals;

/** What the checks make of some changes. An issue that the URL had already is none of their doing, and is not listed. */
export interface CheckedChanges extends Refusals {
  /** The slots that are reset because a refused value is removed. */
  readonly resets: readonly Slot[];
  /** The changes that remove the refused values, and make those resets. */
  readonly removals: readonly Change[];
}

/** How the changes that `checkChanges` judges were made. */
export interface ChangeContext {
  /** When a value was written. Of several that are refused the earliest goes first, which may leave the others good. */
  turnOf?(this: void, slot: Slot): number;
  /** The slots that are emptied when a value is removed. */
  resetsOf(this: void, slot: Slot): readonly Slot[];
}

/**
 * Judges any query and fragment beside one path.
 * @param pathTexts - The texts of the fields of the path. Any that follow those are ignored.
 */
export function checkerOf(checked: CheckedFields, pathTexts: Texts): Checker {
  const { fields } = checked;
  const listOf = (found: Expectations): Refusal[] =>
    [...found].map(([field, why]) => ({ field, slot: slotOf(field, fields), ...why }));
  return (url) => {
    const { refused, unmet } = runChecks(checked, withTail(fields, pathTexts, url));
    return { refused: listOf(refused), unmet: listOf(unmet) };
  };
}

/** The checkers of the active templates, which hold whichever template writes their keys. */
export function checkersOf(active: readonly ActiveTemplate[]): Checker[] {
  return active.flatMap(({ pattern: { checks }, fields, pathTexts }) =>
    pathTexts ? checkerOf({ fields, checks }, pathTexts) : [],
  );
}

/** What any of some checkers refuses in a URL. */
export function refusalsIn(url: UrlTail, checkers: readonly Checker[]): Refusals {
  const all = checkers.map((checker) => checker(url));
  return { refused: all.flatMap(({ refused }) => refused), unmet: all.flatMap(({ unmet }) => unmet) };
}

/**
 * Removes values from the URL that some changes lead to, until no check refuses another.
 * @param old - What was refused before them. Such a value stays while it is refused, unless they write it.
 */
export function checkChanges(
  checkers: readonly Checker[],
  changed: UrlTail,
  old: Refusals,
  { turnOf = () => 0, resetsOf }: ChangeContext,
): CheckedChanges {
  const refused: Refusal[] = [];
  const resets: Slot[] = [];
  // The page never showed these, and a link would not keep them, so they do not turn up now that they would be good.
  const revived = old.refused.length > 0 ? newAmong(old.refused, refusalsIn(changed, checkers).refused) : [];
  const removals = revived.map(({ slot }) => removalOf(slot, changed));
  for (let url = removals.length > 0 ? applyChanges(changed, removals) : changed; ;) {
    const found = refusalsIn(url, checkers);
    // Pairs with undeclared keys keep a text when they are removed.
    const fresh = newAmong(found.refused, [...old.refused, ...refused]);
    if (fresh.length === 0) return { refused, resets, removals, unmet: newAmong(found.unmet, old.unmet) };

    const earliest = Math.min(...fresh.map(({ slot }) => turnOf(slot)));
    const first = fresh.filter(({ slot }) => turnOf(slot) === earliest);
    const slots = first.map(({ slot }) => slot);
    const following = slots.flatMap((slot) => resetsOf(slot));
    const changes = [...slots, ...following].map((slot) => removalOf(slot, url));
    refused.push(...first);
    resets.push(...following);
    removals.push(...changes);
    url = applyChanges(url, changes);
  }
}

/** The same refusals, but for those of the slots that are changed. */
export function withoutSlots({ refused, unmet }: Refusals, changes: readonly Change[]): Refusals {
  const isOther = (refusal: Refusal): boolean => !changes.some(({ slot }) => isSameSlot(slot, refusal.slot));
  return { refused: refused.filter(isOther), unmet: unmet.filter(isOther) };
}

/** The refusal of a slot's value, if there is one. */
export function refusalOf(slot: Slot, refusals: readonly Refusal[]): Refusal | undefined {
  return refusals.find((refusal) => isSameSlot(slot, refusal.slot));
}

/** Why a write or a link cannot lead to a URL in which this refusal is unmet. */
export function reasonOfUnmet({ field, expected }: Refusal): Unwritable {
  return new Unwritable(field, 'defaultRefused', field.default?.value, expected);
}

function newAmong(refusals: readonly Refusal[], old: readonly Refusal[]): Refusal[] {
  return refusals.filter(({ slot, check }) => !old.some((one) => one.slot.key === slot.key && one.check === check));
}
