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
}

/** The checks of one template on one path. It is plain data, and holds no snapshot. */
export interface Checker {
  refusalsIn(url: UrlTail): Refusal[];
}

/** @param pathTexts - The texts of the fields of the path. Any that follow those are ignored. */
export function checkerOf(checked: CheckedFields, pathTexts: Texts): Checker {
  const { fields } = checked;
  return {
    refusalsIn(url) {
      const refused = runChecks(checked, withTail(fields, pathTexts, url));
      return [...refused].map(([field, expected]) => ({ slot: slotOf(field, fields), texts: [], expected }));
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
 * What must be removed after some changes, until no check refuses anything. A value that the URL held as a bad one
 * already is none of their doing, and stays unless they write it.
 */
export function refusalsAfter(checkers: readonly Checker[], url: UrlTail, changes: readonly Change[]): Refusal[] {
  if (checkers.length === 0) return [];
  const refusalsIn = (tail: UrlTail): Refusal[] => checkers.flatMap((checker) => checker.refusalsIn(tail));
  const spared = refusalsIn(url).filter((old) => !changes.some(({ slot }) => isSameSlot(slot, old.slot)));
  const all: Refusal[] = [];
  for (;;) {
    const found = refusalsIn(applyChanges(url, [...changes, ...all]));
    const fresh = found.filter(({ slot }) => !spared.some((old) => old.slot.key === slot.key));
    if (fresh.length === 0) return all;
    all.push(...fresh);
  }
}

/** The refusal of a slot's value, if there is one. */
export function refusalOf(slot: Slot, refusals: readonly Refusal[]): Refusal | undefined {
  return refusals.find((refusal) => isSameSlot(slot, refusal.slot));
}

/** Another template may have the same value under an older key. */
function isSameSlot(one: Slot, other: Slot): boolean {
  return one.key === other.key || one.owns(other.key) || other.owns(one.key);
}
