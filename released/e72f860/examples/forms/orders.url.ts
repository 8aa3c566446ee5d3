// orders.url.ts
import { intBetween, typedUrl } from 'url-ast-angular';

export const orders = typedUrl(
  'orders?page=1&q&min.int&since.date&paid.boolean&tags.enums[new,gift]&serial.bigint&after.datetime',
  { page: intBetween(1, 9999) },
  { debounce: { q: 300 }, reset: { page: ['q', 'min', 'since', 'paid', 'tags', 'serial', 'after'] } },
);
