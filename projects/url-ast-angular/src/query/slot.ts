import type { Params } from '@angular/router';
import { mayBeRespelled, ownerOfKey, pairsOf, type Field } from '../core';

/** Stands for the fragment among query keys, none of which can hold a `#`. */
export const FRAGMENT = '#';

/** The place of one value in the URL: a query key in all its spellings, or the fragment. */
export interface Slot {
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

/** The slot of one of a template's fields. */
export function slotOf(field: Field, fields: readonly Field[]): Slot {
  const withUndeclared = keepingUndeclared(field);
  if (field.where !== 'query') return { ...exactSlot(FRAGMENT), withUndeclared };
  // Each write asks about each key of the URL, so the search among all fields is kept for keys that could be this one's.
  const isSpelling = (key: string): boolean =>
    (field.isLenient || mayBeRespelled(key)) && ownerOfKey(fields, key) === field;
  return { key: keyOf(field), keys: field.keys, isSpelling, withUndeclared };
}

/** The slot of one key, just as it is spelled. */
export function exactSlot(key: string): Slot {
  return { key, keys: [key] };
}

/** Whether a key in a URL belongs to a slot. */
export function owns(slot: Slot, key: string): boolean {
  return slot.keys.includes(key) || (slot.isSpelling?.(key) ?? false);
}

/** The keys of a query that belong to a slot. */
export function keysIn(queryParams: Params, slot: Slot): readonly string[] {
  // There may be an exact slot for each of many thousand keys, so none of those may look through them all.
  if (!slot.isSpelling) return slot.keys.filter((key) => Object.hasOwn(queryParams, key));
  return Object.keys(queryParams).filter((key) => owns(slot, key));
}

/** Whether two slots are of one value. Another template may have it under an older key. */
export function isSameSlot(one: Slot, other: Slot): boolean {
  return one.keys.some((key) => other.keys.includes(key));
}

/** Whether a field is the value in a slot. */
export function isInSlot(field: Field, slot: Slot): boolean {
  if (field.where === 'query') return field.keys.some((key) => slot.keys.includes(key));
  return field.where === 'fragment' && slot.key === FRAGMENT;
}

function keepingUndeclared(field: Field): Slot['withUndeclared'] {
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
