import { ownValue } from './own-value';

type Members = Readonly<Record<string, unknown>>;

/** Compares two values by content. Order counts in a list, and a missing key equals an `undefined` one. */
export function same(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!isObject(a) || !isObject(b)) return false;
  const [left, right] = [contentsOf(a), contentsOf(b)];
  if (!Array.isArray(left) && !Array.isArray(right)) return hasSameMembers(left, right);
  if (!Array.isArray(left) || !Array.isArray(right) || left.length !== right.length) return false;
  return [...left.keys()].every((at) => same(left[at], right[at]));
}

/** Whether `same` cannot see into the value, as with an instance whose fields are all `#private`. */
export function hidesContents(value: unknown): boolean {
  return isObject(value) && Object.keys(value).length === 0;
}

/** Whether the value is an object, and not `null`. */
export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** A date, a set and a map are compared as lists. */
function contentsOf(value: object): Members | unknown[] {
  if (Array.isArray(value)) return value as unknown[];
  if (value instanceof Date) return [value.getTime()];
  return Symbol.iterator in value ? [...(value as Iterable<unknown>)] : (value as Members);
}

function hasSameMembers(a: Members, b: Members): boolean {
  const isSameAt = (key: string): boolean => same(ownValue(a, key), ownValue(b, key));
  return Object.keys(a).every(isSameAt) && Object.keys(b).every((key) => Object.hasOwn(a, key) || isSameAt(key));
}
