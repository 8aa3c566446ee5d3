import type { Params } from '@angular/router';
import { ownerOfKey, pairsOf, type Field } from '../core';

/** Stands for the fragment among query keys, none of which can hold a `#`. */
export const FRAGMENT = '#';

/** The place of one value in the URL: a query key in all its spellings, or the fragment. */
export interface UrlKey {
  /** The key that is written. */
  readonly key: string;
  /** Every key that a template declares for the value, in the order in which they win. */
  readonly keys: Field['keys'];
  /** Whether a key in the URL is a spelling of one of them. It is left out where they have no other spellings. */
  readonly isSpelling?: (key: string) => boolean;
  /** For `pairs`: some texts to write, with the undeclared keys of the text that they replace. */
  readonly withUndeclared?: ((texts: string[], replaced: string | undefined) => string[]) | undefined;
}

/** The key that a query or fragment value is written to. */
export function keyOf(field: Field): string {
  return field.where === 'query' ? field.keys[0] : FRAGMENT;
}

/** Where one of a template's fields is kept in the URL. */
export function urlKeyOf(field: Field, fields: readonly Field[]): UrlKey {
  const withUndeclared = keepingUndeclared(field);
  if (field.where !== 'query') return { ...exactUrlKey(FRAGMENT), withUndeclared };
  const isSpelling = (key: string): boolean => ownerOfKey(fields, key) === field;
  return { key: keyOf(field), keys: field.keys, isSpelling, withUndeclared };
}

/** One key just as it is spelled, with no older name or other spelling. */
export function exactUrlKey(key: string): UrlKey {
  return { key, keys: [key] };
}

/** Whether a key in a query is one of a `UrlKey`'s spellings. */
export function owns(urlKey: UrlKey, key: string): boolean {
  return urlKey.keys.includes(key) || (urlKey.isSpelling?.(key) ?? false);
}

/** The spellings of a `UrlKey` that a query has. */
export function keysIn(queryParams: Params, urlKey: UrlKey): readonly string[] {
  // There may be an exact URL key for each of many thousand keys, so none of those may look through them all.
  if (!urlKey.isSpelling) return urlKey.keys.filter((key) => Object.hasOwn(queryParams, key));
  return Object.keys(queryParams).filter((key) => owns(urlKey, key));
}

/** Whether two URL keys are of one value. Another template may have it under an older key. */
export function isSameUrlKey(one: UrlKey, other: UrlKey): boolean {
  return one.keys.some((key) => other.keys.includes(key));
}

/** Whether a field is the value under a URL key. */
export function hasUrlKey(field: Field, urlKey: UrlKey): boolean {
  if (field.where === 'query') return field.keys.some((key) => urlKey.keys.includes(key));
  return field.where === 'fragment' && urlKey.key === FRAGMENT;
}

function keepingUndeclared(field: Field): UrlKey['withUndeclared'] {
  const pairs = pairsOf(field);
  if (!pairs) return undefined;
  return (texts, replaced = '') => {
    const undeclared = pairs.undeclaredIn(replaced);
    if (undeclared === '') return texts;
    // Beside other keys, a default is no longer what the absence of a text gives.
    const declared = texts[0] ?? field.default?.declared;
    return [declared ? `${declared}&${undeclared}` : undeclared];
  };
}
