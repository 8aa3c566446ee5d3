import { CATEGORIES, COLLECTIONS, TAGS, type Tag } from './facets';

/** One thing for sale. */
export interface Product {
  readonly id: number;
  readonly name: string;
  /** The name as its address spells it. */
  readonly slug: string;
  readonly category: (typeof CATEGORIES)[number];
  readonly collection: (typeof COLLECTIONS)[number];
  readonly color: string;
  readonly price: number;
  readonly tags: readonly Tag[];
  /** `YYYY-MM-DD`. */
  readonly added: string;
}

const FINISHES = Object.entries({
  amber: '#d9912b',
  clay: '#c2623f',
  indigo: '#44548f',
  moss: '#6a8148',
  oak: '#b08a5a',
  plum: '#834667',
  slate: '#5b6a73',
  teal: '#2f7f7b',
});

/** Made-up products: every category, in every collection and finish. */
export const PRODUCTS: readonly Product[] = COLLECTIONS.flatMap((collection) =>
  FINISHES.flatMap(([finish, color]) => CATEGORIES.map((category) => ({ collection, finish, color, category }))),
).map(({ finish, ...product }, index) => ({
  ...product,
  id: index + 1,
  name: `${product.collection} ${finish} ${product.category.slice(0, -1)}`.replace(/^./, (first) =>
    first.toUpperCase(),
  ),
  slug: `${product.collection}-${finish}-${product.category.slice(0, -1)}`,
  price: 19 + ((index * 137) % 48) * 10,
  tags: TAGS.filter((_, tag) => (index + tag) % (tag + 3) === 0),
  added: new Date(Date.UTC(2026, 0, 1 + ((index * 53) % 330))).toISOString().slice(0, 10),
}));

/** The product with this id, if there is one. */
export function findProduct(id: number): Product | undefined {
  return PRODUCTS[id - 1];
}

/** Whether the product's name has every word of the search. */
export function matchesSearch({ name }: Product, search = ''): boolean {
  return search
    .toLowerCase()
    .split(' ')
    .every((word) => name.toLowerCase().includes(word));
}
