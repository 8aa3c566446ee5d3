// app.urls.ts
import { intBetween, typedUrl } from 'url-ast-angular';

export const products = typedUrl(
  'products?page=1&sort.enum[name,price]=name&q',
  { page: intBetween(1, 9999) },
  { debounce: { q: 300 }, reset: { page: ['q', 'sort'] } },
);

export const product = typedUrl('product/:id.int');
