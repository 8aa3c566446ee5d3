// This file imports no components, so links do not defeat lazy loading.
import { intBetween, listOf, typedUrl } from 'url-ast-angular';
import { CATEGORIES, COLLECTIONS, TAGS } from './shop/facets';

/** The faceted product list. */
export const products = typedUrl(
  'shop/:category?q&sort.enum[name,price,newest]=name&tags=&min.int=0&max.int=500&since.date&page.int=1',
  { category: ['all', ...CATEGORIES], tags: listOf(TAGS) },
);

/** One product. */
export const product = typedUrl('product/:id.int');

/** Its reviews, in a lazy child route. */
export const reviews = product.child('reviews?stars', { stars: intBetween(1, 5) });

/** A prerendered page for each collection. */
export const collection = typedUrl('collection/:name', { name: COLLECTIONS });

/** Help pages at any depth. */
export const docs = typedUrl('docs/[[...path]]');

/** A search whose query a zod schema checks. */
export const search = typedUrl('search?q&limit');

/** A team's page. Its route is checked by a validator in route data. */
export const team = typedUrl('team/:teamId');

/** The playground, which keeps its own state in the URL. */
export const playground = typedUrl('playground?template=/shop/:category?page.int=1&url=/shop/lamps?page=2');
