import { computed, type Signal } from '@angular/core';
import {
  isObject,
  readField,
  same,
  Unwritable,
  writeField,
  type Field,
  type RawText,
  type Texts,
  type Values,
} from '../core';

/** A field's value, cast once per change of its text. It notifies only when the value changed. */
export function castSignal(field: Field, readText: () => RawText | undefined): Signal<unknown> {
  const text = computed(readText, { equal: same });
  // The meaning is taken now, since a reader may change a list or a date before the next one is compared with it.
  const cast = computed(
    () => {
      const value = readField(field, text());
      return { value, meaning: meaningOf(field, value, text()) };
    },
    { equal: (a, b) => same(a.meaning, b.meaning) },
  );
  return computed(() => cast().value);
}

/** A signal of all the fields' values. A member keeps its identity while its value is the same. */
export function castAll(fields: readonly Field[], readTexts: () => Texts | undefined): Signal<Values> {
  const each = fields.map((field, index) => castSignal(field, () => readTexts()?.[index]));
  return computed(() => Object.fromEntries(fields.map(({ name }, index) => [name, each[index]?.()])));
}

/** Whether two texts of a field read as the same value. */
export function readAlike(field: Field, a: RawText | undefined, b: RawText | undefined): boolean {
  return same(meaningOf(field, readField(field, a), a), meaningOf(field, readField(field, b), b));
}

/** Whether a text reads as the value. `null` and `undefined` stand for an absent one. */
export function readsAs(field: Field, text: RawText | undefined, value: unknown): boolean {
  const written = value === null || value === undefined ? [] : writeField(field, value);
  if (written instanceof Unwritable) return same(readField(field, text), value);
  return readAlike(field, text, written);
}

/** What to compare in place of a value. Only texts can tell two objects apart, since a class may hide its contents. */
function meaningOf(field: Field, value: unknown, text: RawText | undefined): unknown {
  if (!isObject(value)) return value;
  const written = writeField(field, value);
  return written instanceof Unwritable ? { readFrom: [text].flat() } : written;
}
