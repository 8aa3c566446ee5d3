import { computed, type Signal } from '@angular/core';
import { besideKeys, type Field, type Pattern } from '../core';

/** The option that lets one template stand on a page twice. */
export interface PrefixOptions {
  /** Goes before each query key, as it is: `'orders.'`. A function, such as an input, is not read until a value is. */
  readonly prefix?: string | (() => string);
}

/**
 * A template's fields, with the keys that they have under a prefix.
 * @param declaredKeys - Those of all the templates on the page.
 */
export function keyedFields(
  { fields }: Pattern,
  options: PrefixOptions,
  declaredKeys: Signal<readonly string[]>,
): Signal<readonly Field[]> {
  const prefix = computed(() => prefixOf(options));
  const prefixed = computed(() => withKeyPrefix(fields, prefix()));
  return computed(() => besideKeys(prefixed(), declaredKeys()));
}

/** The text of the option. It is reactive. */
export function prefixOf({ prefix }: PrefixOptions): string {
  return (typeof prefix === 'function' ? prefix() : prefix) ?? '';
}

/** Some fields, with a text before each query key. */
export function withKeyPrefix(fields: readonly Field[], prefix: string): readonly Field[] {
  if (!prefix) return fields;
  return fields.map((field) => {
    if (field.where !== 'query') return field;
    const [first, ...others] = field.keys;
    return { ...field, keys: [prefix + first, ...others.map((key) => prefix + key)] };
  });
}
