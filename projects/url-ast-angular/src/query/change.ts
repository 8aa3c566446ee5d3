import { UrlTree, type Params } from '@angular/router';
import { listed, MAX_ESCAPED_LENGTH, ownValue, same, type RawText } from '../core';
import { pathText } from '../platform/outlets';
import type { UrlTail } from '../platform/url-tree';
import { exactSlot, FRAGMENT, keysIn, type Slot } from './slot';

/** New texts for a slot. None empties it. */
export interface Change {
  readonly slot: Slot;
  readonly texts: readonly string[];
}

/** The texts that a URL has in a slot, under any spelling. */
export function textsIn({ queryParams, fragment }: UrlTail, slot: Slot): string[] {
  if (slot.key === FRAGMENT) return fragment ? [fragment] : [];
  return keysIn(queryParams, slot).flatMap((key) => listed(ownValue<RawText>(queryParams, key)));
}

/** The change that returns a slot to its default. The undeclared keys among its pairs stay. */
export function removalOf(slot: Slot, url: UrlTail): Change {
  return { slot, texts: slot.withUndeclared?.([], textsIn(url, slot)[0]) ?? [] };
}

/** The query and the fragment after some changes. A later change wins, and a key that stays keeps its place. */
export function applyChanges(url: UrlTail, changes: readonly Change[]): UrlTail {
  const queryParams: Params = { ...url.queryParams };
  let { fragment } = url;
  for (const { slot, texts } of changes) {
    if (slot.key === FRAGMENT) {
      fragment = texts[0] ?? null;
      continue;
    }
    for (const key of keysIn(queryParams, slot)) {
      if (key !== slot.key || texts.length === 0) delete queryParams[key];
    }
    if (texts.length > 0) queryParams[slot.key] = texts.length > 1 ? [...texts] : texts[0];
  }
  return { queryParams, fragment };
}

/** Whether some changes make any difference to a URL. */
export function isChangedBy(url: UrlTail, changes: readonly Change[]): boolean {
  const { queryParams, fragment } = applyChanges(url, changes);
  return fragment !== url.fragment || !same(queryParams, url.queryParams);
}

/** The changes, key by key, that turn one query and fragment into another. */
export function changesBetween(before: UrlTail, after: UrlTail): Change[] {
  if (before === after) return [];
  const keys = new Set([...Object.keys(before.queryParams), ...Object.keys(after.queryParams), FRAGMENT]);
  const mayDiffer = (key: string): boolean => key === FRAGMENT || before.queryParams[key] !== after.queryParams[key];
  return [...keys].filter(mayDiffer).flatMap((key) => {
    const slot = exactSlot(key);
    const texts = textsIn(after, slot);
    return same(texts, textsIn(before, slot)) ? [] : { slot, texts };
  });
}

/** A tree with the same path, after some changes. */
export function withChanges(tree: UrlTree, changes: readonly Change[]): UrlTree {
  const { queryParams, fragment } = applyChanges(tree, changes);
  return new UrlTree(tree.root, queryParams, fragment);
}

/** Whether two trees have the same path, fragment and query, in any order of its keys. */
export function isSameUrl(a: UrlTree, b: UrlTree): boolean {
  return pathText(a) === pathText(b) && changesBetween(a, b).length === 0;
}

/** Whether two tails have the same fragment, and the same keys and texts in the same order. */
export function isSameTail(a: UrlTail, b: UrlTail): boolean {
  const hasSameKeys = same(Object.keys(a.queryParams), Object.keys(b.queryParams));
  return a.fragment === b.fragment && hasSameKeys && same(a.queryParams, b.queryParams);
}

/** The most that some changes can add to the length of a URL. */
export function mostLengthOf(changes: readonly Change[]): number {
  let length = 0;
  for (const { slot, texts } of changes) for (const text of texts) length += `&${slot.key}=`.length + text.length;
  return length * MAX_ESCAPED_LENGTH;
}
