import { runChecks, Unwritable, type CheckedFields, type Expectations, type Field, type Texts } from '../core';
import { withQueryAndFragment } from '../reading/read-route';
import type { QueryAndFragment } from '../platform/url-tree';
import type { ActiveTemplate } from './active-templates';
import { applyChanges, removalOf, type Change } from './change';
import { isSameUrlKey, urlKeyOf, type UrlKey } from './url-key';

/** A value that a check refuses. */
export interface Refusal {
  readonly field: Field;
  readonly urlKey: UrlKey;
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
export type Checker = (url: QueryAndFragment) => Refusals;

/** What the checks make of some changes. An issue that the URL had already is none of their doing, and is not listed. */
export interface CheckedChanges extends Refusals {
  /** The URL keys that are reset because a refused value is removed. */
  readonly resets: readonly UrlKey[];
  /** The changes that remove the refused values, and make those resets. */
  readonly removals: readonly Change[];
}

/** How the changes that `checkChanges` judges were made. */
export interface ChangeContext {
  /** When a value was written. Of several that are refused the earliest goes first, which may leave the others good. */
  turnOf?(this: void, urlKey: UrlKey): number;
  /** The URL keys that are emptied when a value is removed. */
  resetsOf(this: void, urlKey: UrlKey): readonly UrlKey[];
}

/**
 * Judges any query and fragment beside one path.
 * @param pathTexts - The texts of the fields of the path. Any that follow those are ignored.
 */
export function checkerOf(checked: CheckedFields, pathTexts: Texts): Checker {
  const { fields } = checked;
  const listOf = (found: Expectations): Refusal[] =>
    [...found].map(([field, why]) => ({ field, urlKey: urlKeyOf(field, fields), ...why }));
  return (url) => {
    const { refused, unmet } = runChecks(checked, withQueryAndFragment(fields, pathTexts, url));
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
export function refusalsIn(url: QueryAndFragment, checkers: readonly Checker[]): Refusals {
  const all = checkers.map((checker) => checker(url));
  return { refused: all.flatMap(({ refused }) => refused), unmet: all.flatMap(({ unmet }) => unmet) };
}

/**
 * Removes values from the URL that some changes lead to, until no check refuses another.
 * @param old - What was refused before them. Such a value stays while it is refused, unless they write it.
 */
export function checkChanges(
  checkers: readonly Checker[],
  changed: QueryAndFragment,
  old: Refusals,
  { turnOf = () => 0, resetsOf }: ChangeContext,
): CheckedChanges {
  const refused: Refusal[] = [];
  const resets: UrlKey[] = [];
  // The page never showed these, and a link would not keep them, so they do not turn up now that they would be good.
  const revived = old.refused.length > 0 ? newAmong(old.refused, refusalsIn(changed, checkers).refused) : [];
  const removals = revived.map(({ urlKey }) => removalOf(urlKey, changed));
  for (let url = removals.length > 0 ? applyChanges(changed, removals) : changed; ;) {
    const found = refusalsIn(url, checkers);
    // Pairs with undeclared keys keep a text when they are removed.
    const fresh = newAmong(found.refused, [...old.refused, ...refused]);
    if (fresh.length === 0) return { refused, resets, removals, unmet: newAmong(found.unmet, old.unmet) };

    const earliest = Math.min(...fresh.map(({ urlKey }) => turnOf(urlKey)));
    const first = fresh.filter(({ urlKey }) => turnOf(urlKey) === earliest);
    const urlKeys = first.map(({ urlKey }) => urlKey);
    const following = urlKeys.flatMap((urlKey) => resetsOf(urlKey));
    const changes = [...urlKeys, ...following].map((urlKey) => removalOf(urlKey, url));
    refused.push(...first);
    resets.push(...following);
    removals.push(...changes);
    url = applyChanges(url, changes);
  }
}

/** The same refusals, but for those of the URL keys that are changed. */
export function withoutUrlKeys({ refused, unmet }: Refusals, changes: readonly Change[]): Refusals {
  const isOther = (refusal: Refusal): boolean => !changes.some(({ urlKey }) => isSameUrlKey(urlKey, refusal.urlKey));
  return { refused: refused.filter(isOther), unmet: unmet.filter(isOther) };
}

/** The refusal of a URL key's value, if there is one. */
export function refusalOf(urlKey: UrlKey, refusals: readonly Refusal[]): Refusal | undefined {
  return refusals.find((refusal) => isSameUrlKey(urlKey, refusal.urlKey));
}

/** Why a write or a link cannot lead to a URL in which this refusal is unmet. */
export function reasonOfUnmet({ field, expected }: Refusal): Unwritable {
  return new Unwritable(field, 'defaultRefused', field.default?.value, expected);
}

function newAmong(refusals: readonly Refusal[], old: readonly Refusal[]): Refusal[] {
  return refusals.filter(
    ({ urlKey, check }) => !old.some((one) => one.urlKey.key === urlKey.key && one.check === check),
  );
}
