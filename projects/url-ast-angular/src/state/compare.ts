import { cleanValue, isObject, readField, same, Unwritable, writeField, type Field, type RawText } from '../core';

/** Whether two texts of a field read as the same value. */
export function readAlike(field: Field, a: RawText | undefined, b: RawText | undefined): boolean {
  return same(meaningOf(field, readField(field, a), a), meaningOf(field, readField(field, b), b));
}

/** Whether a text reads as the value. `null` and `undefined` stand for an absent one. */
export function readsAs(field: Field, text: RawText | undefined, value: unknown): boolean {
  // A codec that rounds would write another text than the one that the value came from.
  if (value !== undefined && value === readField(field, text)) return true;
  const written = value === null || value === undefined ? [] : writeField(field, cleanValue(field, value));
  if (written instanceof Unwritable) return same(readField(field, text), value);
  return readAlike(field, text, written);
}

/** Whether two values of a field are written as the same texts. */
export function isWrittenAlike(field: Field, a: unknown, b: unknown): boolean {
  return a === b || same(writeField(field, a), writeField(field, b));
}

/** What to compare in place of a value. Only texts can tell two objects apart, since a class may hide its contents. */
export function meaningOf(field: Field, value: unknown, text: RawText | undefined): unknown {
  if (!isObject(value)) return value;
  return exactTextsOf(field, value) ?? { readFrom: [text].flat() };
}

/** The texts that read back as just this value. A schema that transforms may have none, and so may a codec that rounds. */
export function exactTextsOf(field: Field, value: unknown): string[] | undefined {
  const written = writeField(field, value);
  return written instanceof Unwritable || !same(readField(field, written), value) ? undefined : written;
}
