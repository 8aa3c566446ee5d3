import type { ActivatedRouteSnapshot } from '@angular/router';
import { runChecks, type CheckedFields, type Pattern, type Texts } from '../core';
import { findActive } from '../mount/active-routes';
import { readPathTexts, withTail } from '../mount/read-route';
import type { UrlTail } from '../platform/url-tree';
import { applyChanges, slotOf, type Change, type Slot } from './change';
import { activeTemplates } from './layers';

/** A value that a check refuses, as the change that removes it. */
export interface Refusal extends Change {
  readonly expected: string;
  /** Stands for the check that refuses it. */
  readonly check: unknown;
}

/** The checks of one template on one path. It holds no snapshot. */
export interface Checker {
  refusalsIn(url: UrlTail): Refusal[];
}

/**
 * Judges any query and fragment beside one path.
 * @param pathTexts - The texts of the fields of the path. Any that follow those are ignored.
 */
export function checkerOf(checked: CheckedFields, pathTexts: Texts): Checker {
  const { fields } = checked;
  return {
    refusalsIn(url) {
      const refused = runChecks(checked, withTail(fields, pathTexts, url));
      return [...refused].map(([field, why]) => ({ slot: slotOf(field, fields), texts: [], ...why }));
    },
  };
}

/** The checkers of the active templates, which hold whichever template writes their keys. */
export function activeCheckers(root: ActivatedRouteSnapshot, unrouted: readonly Pattern[]): Checker[] {
  return activeTemplates(root, unrouted).flatMap((pattern) => {
    const route = pattern.checks.length > 0 ? findActive(pattern, root) : undefined;
    return route ? checkerOf(pattern, readPathTexts(pattern, route)) : [];
  });
}

/**
 * What must be removed after some changes, until no check refuses anything. A value that the same check refused in the URL
 * already is none of their doing, and stays unless they write it.
 * @param turnOf - When a value was written. Of several that are refused the earliest goes first, which may leave the others good.
 */
export function refusalsAfter(
  checkers: readonly Checker[],
  url: UrlTail,
  changes: readonly Change[],
  turnOf: (refusal: Refusal) => number = () => 0,
): Refusal[] {
  const refusalsIn = (tail: UrlTail): Refusal[] => checkers.flatMap((checker) => checker.refusalsIn(tail));
  const old = refusalsIn(url).filter((refusal) => !changes.some(({ slot }) => isSameSlot(slot, refusal.slot)));
  const isNew = ({ slot, check }: Refusal): boolean =>
    !old.some((one) => one.slot.key === slot.key && one.check === check);
  const all: Refusal[] = [];
  for (;;) {
    const found = refusalsIn(applyChanges(url, [...changes, ...all])).filter(isNew);
    if (found.length === 0) return all;
    const earliest = Math.min(...found.map(turnOf));
    all.push(...found.filter((refusal) => turnOf(refusal) === earliest));
  }
}

/** The refusal of a slot's value, if there is one. */
export function refusalOf(slot: Slot, refusals: readonly Refusal[]): Refusal | undefined {
  return refusals.find((refusal) => isSameSlot(slot, refusal.slot));
}

/** Another template may have the same value under an older key. */
export function isSameSlot(one: Slot, other: Slot): boolean {
  return one.key === other.key || one.owns(other.key) || other.owns(one.key);
}
