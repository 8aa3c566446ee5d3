import type { ValuesOf } from 'url-ast-angular';
import type { products } from '../app.urls';

/** What the shop calls each value of its URL. */
export const LABELS = {
  category: 'Category',
  q: 'Search',
  sort: 'Sort by',
  tags: 'Tags',
  min: 'From',
  max: 'Up to',
  since: 'Added since',
  until: 'Added until',
  page: 'Page',
} satisfies Record<keyof ValuesOf<typeof products>, string>;
