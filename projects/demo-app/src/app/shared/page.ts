/** One page of a longer list. */
export interface Page<Item> {
  readonly items: readonly Item[];
  /** From 1 to `pageCount`. */
  readonly number: number;
  readonly pageCount: number;
  /** How many items the whole list has. */
  readonly total: number;
}

/** The page that was asked for, or the last one if the list is too short. */
export function pageOf<Item>(all: readonly Item[], wanted: number, size: number): Page<Item> {
  const pageCount = Math.max(1, Math.ceil(all.length / size));
  const number = Math.min(wanted, pageCount);
  return { items: all.slice((number - 1) * size, number * size), number, pageCount, total: all.length };
}
