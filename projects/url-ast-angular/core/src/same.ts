/** Compares two values by content. Order counts in a list, and a missing key equals an `undefined` one. */
export function same(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!isObject(a) || !isObject(b)) return false;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && [...a.keys()].every((at) => same(a[at], b[at]));
  const left = contentsOf(a);
  const right = contentsOf(b);
  if (left['length'] !== right['length']) return false;
  return Object.keys({ ...left, ...right }).every((key) => same(left[key], right[key]));
}

/** Whether `same` cannot see into the value, as with an instance whose fields are all `#private`. */
export function hidesContents(value: unknown): boolean {
  return isObject(value) && Object.keys(value).length === 0;
}

/** Whether the value is an object, and not `null`. */
export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

function contentsOf(value: object): Record<string, unknown> {
  let contents = value;
  if (value instanceof Date) contents = [value.getTime()];
  else if (Symbol.iterator in value) contents = [...(value as Iterable<unknown>)];
  return contents as Record<string, unknown>;
}
