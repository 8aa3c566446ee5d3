import { isObject, type Values } from '../core';

/** Whether a value is an object that no class made. Comparing prototypes would mistake one of another realm. */
export function isPlainObject(value: unknown): value is Values {
  if (!isObject(value)) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** A copy that no change in place can reach. An instance of an app's own class cannot be copied, and stays. */
export function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf);
  if (value instanceof Date) return new Date(value);
  if (value instanceof Set) return new Set(value);
  return isPlainObject(value) ? mapValues(value, copyOf) : value;
}

/** A value without the members that an empty control gives as `null`, at any depth. An object with no others is `undefined`. */
export function withoutNulls(value: unknown): unknown {
  if (Array.isArray(value)) return value.map((item: unknown) => withoutNulls(item) ?? item);
  if (!isPlainObject(value)) return value ?? undefined;
  const members = Object.entries(mapValues(value, withoutNulls)).filter(([, member]) => member !== undefined);
  return members.length > 0 ? Object.fromEntries(members) : undefined;
}

function mapValues(values: Values, map: (value: unknown) => unknown): Values {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, map(value)]));
}
