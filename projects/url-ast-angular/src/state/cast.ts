import { computed, type Signal } from '@angular/core';
import type { Field } from '../../core/src/pattern/field';
import type { Values } from '../../core/src/pattern/pattern';
import type { Texts } from '../../core/src/pattern/read-texts';
import type { RawText } from '../../core/src/url/query';
import { sameText } from '../same-text';

/** A field's value, cast once per change of its text. It notifies only when the value changed. */
export function castSignal(field: Field, readText: () => RawText | undefined): Signal<unknown> {
  const text = computed(readText, { equal: sameText });
  return computed(() => field.parse(text()), { equal: (a, b) => isSameValue(field, a, b) });
}

/** A signal for each field, and one of all their values. */
export function castAll(
  fields: readonly Field[],
  readTexts: () => Texts | undefined,
): [each: Signal<unknown>[], all: Signal<Values>] {
  const each = fields.map((field, index) => castSignal(field, () => readTexts()?.[index]));
  return [each, computed(() => Object.fromEntries(fields.map(({ name }, index) => [name, each[index]?.()])))];
}

/** Whether two values of a field mean the same. Only their texts can tell, since a class may hide its contents. */
export function isSameValue(field: Field, a: unknown, b: unknown): boolean {
  try {
    return a === b || sameText(field.format(a), field.format(b));
  } catch {
    return false;
  }
}
