/** A member of a record, but not the `constructor` or `toString` that every object inherits. */
export function ownValue<T>(record: Readonly<Record<string, T>>, name: string): T | undefined {
  const value = record[name];
  const isInherited = typeof value === 'function' && value === ({} as typeof record)[name];
  return isInherited ? undefined : value;
}
