/** Adds a value to the list under a key. */
export function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

/** Each item once, in the order of first appearance. */
export function unique<Item>(items: Iterable<Item>): Item[] {
  return [...new Set(items)];
}

/** A function that does its work at the first call only. */
export function once<Result>(compute: () => Result): () => Result {
  let known: { readonly result: Result } | undefined;
  return () => {
    known ??= { result: compute() };
    return known.result;
  };
}

/** Some items, and all that `next` leads to from them, each once. */
export function reachableFrom<Item>(first: Iterable<Item>, next: (item: Item) => Iterable<Item>): Set<Item> {
  const found = new Set(first);
  // A set's iterator also visits what is added on the way.
  for (const item of found) for (const other of next(item)) found.add(other);
  return found;
}
