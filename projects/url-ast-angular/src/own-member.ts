/** A member of one of the router's records, but not the `constructor` that every object inherits. */
export const ownMember = (record: Record<string, unknown>, key: string): unknown =>
  Object.hasOwn(record, key) ? record[key] : undefined;
