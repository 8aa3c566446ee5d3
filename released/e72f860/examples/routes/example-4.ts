import type { Routes } from '@angular/router';
import { toRedirect, typedUrl } from 'url-ast-angular';
import { product } from './app.urls';

const shortLink = typedUrl('p/:id.int');
const oldItem = typedUrl('item/:sku.int');

export const redirects: Routes = [
  toRedirect(shortLink, product), // /p/7?ref=mail goes to /product/7?ref=mail
  toRedirect(oldItem, product, ({ sku }) => ({ id: sku })),
];
