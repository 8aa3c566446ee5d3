import type { ValuesOf } from 'url-ast-angular';
import type { backOffice, paging } from '../app.urls';

/** What the back office calls its own values. */
export const LABELS = {
  tab: 'Status',
  q: 'Search',
  country: 'Country',
  min: 'Total from, in euros',
  since: 'Placed since',
  until: 'Placed until',
  rush: 'Rush only',
  order: 'Order',
} satisfies Partial<Record<keyof ValuesOf<typeof backOffice>, string>>;

/** What the table of this name calls its values. */
export function tableLabels(table: string): Record<keyof ValuesOf<typeof paging>, string> {
  return { sort: `${table} sort`, dir: `${table} sort direction`, page: `${table} page` };
}
