import type { ResolveFn } from '@angular/router';
import { canonicalRedirect, notFound } from 'url-ast-angular';
import { product } from '../app.urls';
import { findProduct, type Product } from './catalog';

/** Finds a product by its id. An outdated slug is redirected to the product's own. */
export const loadProduct: ResolveFn<Product> = (route) => {
  const item = findProduct(product.read(route).id);
  if (!item) return notFound(route);
  return canonicalRedirect(product, route, { slug: item.slug }) ?? item;
};
