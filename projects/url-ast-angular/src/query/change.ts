import { UrlTree, type Params } from '@angular/router';
import { listed, MAX_ESCAPED_LENGTH, ownValue, same, type RawText } from '../core';
import { pathText } from '../platform/outlets';
import type { QueryAndFragment } from '../platform/url-tree';
import { exactUrlKey, FRAGMENT, keysIn, type UrlKey } from './url-key';

/** New texts for a URL key. None empties it. */
export interface Change {
  readonly urlKey: UrlKey;
  readonly texts: readonly string[];
}

/** The texts that a URL has for a key, in any spelling. */
export function textsIn({ queryParams, fragment }: QueryAndFragment, urlKey: UrlKey): string[] {
  if (urlKey.key === FRAGMENT) return fragment ? [fragment] : [];
  return keysIn(queryParams, urlKey).flatMap((key) => listed(ownValue<RawText>(queryParams, key)));
}

/** The change that returns a URL key to its default. The undeclared keys among its pairs stay. */
export function removalOf(urlKey: UrlKey, url: QueryAndFragment): Change {
  return { urlKey, texts: urlKey.withUndeclared?.([], textsIn(url, urlKey)[0]) ?? [] };
}

/** The query and the fragment after some changes. A later change wins, and a key that stays keeps its place. */
export function applyChanges(url: QueryAndFragment, changes: readonly Change[]): QueryAndFragment {
  const queryParams: Params = { ...url.queryParams };
  let { fragment } = url;
  for (const { urlKey, texts } of changes) {
    if (urlKey.key === FRAGMENT) {
      fragment = texts[0] ?? null;
      continue;
    }
    for (const key of keysIn(queryParams, urlKey)) {
      if (key !== urlKey.key || texts.length === 0) delete queryParams[key];
    }
    if (texts.length > 0) queryParams[urlKey.key] = texts.length > 1 ? [...texts] : texts[0];
  }
  return { queryParams, fragment };
}

/** Whether some changes make any difference to a URL. */
export function isChangedBy(url: QueryAndFragment, changes: readonly Change[]): boolean {
  const { queryParams, fragment } = applyChanges(url, changes);
  return fragment !== url.fragment || !same(queryParams, url.queryParams);
}

/** The changes, key by key, that turn one query and fragment into another. */
export function changesBetween(before: QueryAndFragment, after: QueryAndFragment): Change[] {
  if (before === after) return [];
  const keys = new Set([...Object.keys(before.queryParams), ...Object.keys(after.queryParams), FRAGMENT]);
  const mayDiffer = (key: string): boolean => key === FRAGMENT || before.queryParams[key] !== after.queryParams[key];
  return [...keys].filter(mayDiffer).flatMap((key) => {
    const urlKey = exactUrlKey(key);
    const texts = textsIn(after, urlKey);
    return same(texts, textsIn(before, urlKey)) ? [] : { urlKey, texts };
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

/** Whether two URLs have the same fragment, and the same keys and texts in the same order. */
export function isSameQueryAndFragment(a: QueryAndFragment, b: QueryAndFragment): boolean {
  const hasSameKeys = same(Object.keys(a.queryParams), Object.keys(b.queryParams));
  return a.fragment === b.fragment && hasSameKeys && same(a.queryParams, b.queryParams);
}

/** The most that some changes can add to the length of a URL. */
export function mostLengthOf(changes: readonly Change[]): number {
  let length = 0;
  for (const { urlKey, texts } of changes) for (const text of texts) length += `&${urlKey.key}=`.length + text.length;
  return length * MAX_ESCAPED_LENGTH;
}
