type Contents = Record<string, unknown>;

/** Compares two values by content. Order counts in a list, and a missing key equals an `undefined` one. */
export function same(a: unknown, b: unknown): boolean {
  if (a === b || !a || !b || typeof a !== 'object' || typeof b !== 'object') return a === b;
  const [x, y] = [a, b].map(contentsOf) as [Contents, Contents];
  return x['length'] === y['length'] && Object.keys({ ...x, ...y }).every((key) => same(x[key], y[key]));
}

function contentsOf(value: object): object {
  return value instanceof Date ? [+value] : Symbol.iterator in value ? [...(value as Iterable<unknown>)] : value;
}
