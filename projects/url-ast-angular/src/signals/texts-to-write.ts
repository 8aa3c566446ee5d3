import { cleanValue, explainField, listed, writeField, type Field, type RawText, type Unwritable } from '../core';
import { readsAs } from '../state/compare';

/**
 * The texts of a write. `null`, `undefined`, and `''` where there is no default, remove the key. A text that its type
 * tidies is written as tidied.
 * @param shown - The text that the key has now. If that reads as the value, it stays as it is spelled.
 */
export function textsToWrite(field: Field, value: unknown, shown?: RawText): string[] | Unwritable {
  const isCleared = value === null || value === undefined || (value === '' && !field.default);
  if (isCleared) return [];
  const isShown = shown !== undefined && readsAs(field, shown, value) && !explainField(field, shown);
  return isShown ? listed(shown) : writeField(field, cleanValue(field, value));
}
