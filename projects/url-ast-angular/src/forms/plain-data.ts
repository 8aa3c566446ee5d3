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

/** Whether a value is what empty controls give: `null`, `''`, `false`, an empty list, or an object of those. */
export function isBlank(value: unknown): boolean {
  if (Array.isArray(value)) return value.length === 0;
  return isPlainObject(value) ? Object.values(value).every(isBlank) : (value ?? '') === '' || value === false;
}

/** A value without its blank members, at any depth, so that an absent member equals an empty control. */
export function withoutBlanks(value: unknown): unknown {
  if (isBlank(value)) return undefined;
  if (Array.isArray(value)) return value.map(withoutBlanks);
  return isPlainObject(value) ? mapValues(value, withoutBlanks) : value;
}

function mapValues(values: Values, map: (value: unknown) => unknown): Values {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, map(value)]));
}
