import { computed, type Signal } from '@angular/core';
import type { Field, Pattern } from '../core';

/** The option that lets one template stand on a page twice. */
export interface PrefixOptions {
  /** Goes before each query key, as it is: `'orders.'`. A function, such as an input, is not read until a value is. */
  readonly prefix?: string | (() => string);
}

/** A template's fields, with the keys that they have under a prefix. */
export function keyedFields({ fields }: Pattern, { prefix }: PrefixOptions): Signal<readonly Field[]> {
  const text = computed(() => (typeof prefix === 'function' ? prefix() : prefix));
  return computed(() => {
    const before = text();
    return before ? withKeyPrefix(fields, before) : fields;
  });
}

function withKeyPrefix(fields: readonly Field[], prefix: string): Field[] {
  return fields.map((field) => {
    if (field.where !== 'query') return field;
    const [first, ...others] = field.keys;
    return { ...field, keys: [prefix + first, ...others.map((key) => prefix + key)] };
  });
}
