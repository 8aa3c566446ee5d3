import { UrlTree, type Params } from '@angular/router';
import { listed, MAX_ESCAPED_LENGTH, mayBeRespelled, ownerOfKey, same, type Field, type RawText } from '../core';
import type { UrlTail } from '../platform/url-tree';

/** Stands for the fragment among query keys, none of which can hold a `#`. */
export const FRAGMENT = '#';

/** The place of one value in the URL: a query key in all its spellings, or the fragment. */
export interface Slot {
  /** The key that is written. */
  readonly key: string;
  /** Whether a key in the URL is a spelling of this one. */
  owns(key: string): boolean;
}

/** New texts for a slot. None empties it. */
export interface Change {
  readonly slot: Slot;
  readonly texts: readonly string[];
}

/** The key that a query or fragment value is written to. */
export function keyOf(field: Field): string {
  return field.where === 'query' ? field.keys[0] : FRAGMENT;
}

/** The slot of one of a template's fields. */
export function slotOf(field: Field, fields: readonly Field[]): Slot {
  // Each write asks about each key of the URL, so the search among all fields is kept for keys that could be this one's.
  const mayOwn = (key: string): boolean => field.keys.includes(key) || field.isLenient || mayBeRespelled(key);
  return { key: keyOf(field), owns: (key) => mayOwn(key) && ownerOfKey(fields, key) === field };
}

/** The texts that a URL has in a slot, under any spelling. */
export function textsIn({ queryParams, fragment }: UrlTail, slot: Slot): string[] {
  if (slot.key === FRAGMENT) return fragment ? [fragment] : [];
  return Object.entries<RawText>(queryParams).flatMap(([key, raw]) => (slot.owns(key) ? listed(raw) : []));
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
    for (const key of Object.keys(queryParams)) {
      const isOverwritten = key === slot.key && texts.length > 0;
      if (!isOverwritten && slot.owns(key)) delete queryParams[key];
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
  const keys = new Set([...Object.keys(before.queryParams), ...Object.keys(after.queryParams), FRAGMENT]);
  return [...keys].flatMap((key) => {
    const slot = { key, owns: (other: string) => other === key };
    const texts = textsIn(after, slot);
    return same(texts, textsIn(before, slot)) ? [] : { slot, texts };
  });
}

/** A tree with the same path, after some changes. */
export function withChanges(tree: UrlTree, changes: readonly Change[]): UrlTree {
  const { queryParams, fragment } = applyChanges(tree, changes);
  return new UrlTree(tree.root, queryParams, fragment);
}

/** Whether two tails have the same fragment, and the same keys and texts in the same order. */
export function isSameTail(a: UrlTail, b: UrlTail): boolean {
  return a.fragment === b.fragment && same(Object.entries(a.queryParams), Object.entries(b.queryParams));
}

/** The most that some changes can add to the length of a URL. */
export function mostLengthOf(changes: readonly Change[]): number {
  let length = 0;
  for (const { slot, texts } of changes) for (const text of texts) length += `&${slot.key}=`.length + text.length;
  return length * MAX_ESCAPED_LENGTH;
}
