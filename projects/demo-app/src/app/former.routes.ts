import type { Routes } from '@angular/router';
import { intBetween, toRedirect, typedUrl } from 'url-ast-angular';
import { backOffice, product, reviews } from './app.urls';
import { ORGS } from './back-office/facets';
import { findProduct, PRODUCTS } from './shop/catalog';

// Any other id goes on to the not-found page.
const id = intBetween(1, PRODUCTS.length);
const productById = typedUrl('product/:id', { id });
const reviewsById = typedUrl('product/:id/reviews', { id });
const withSlug = (values: { id: number }): { slug: string } => ({ slug: findProduct(values.id)?.slug ?? '' });
const permanent = { permanent: true };

/** The addresses that pages had before. The server answers each with a 301. */
export const formerRoutes: Routes = [
  toRedirect(productById, product, withSlug, permanent),
  toRedirect(reviewsById, reviews, withSlug, permanent),
  toRedirect(typedUrl('backoffice/:org/orders', { org: ORGS }), backOffice, permanent),
];
