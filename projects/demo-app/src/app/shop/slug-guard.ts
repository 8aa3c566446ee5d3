import { inject } from '@angular/core';
import { PRIMARY_OUTLET, Router, UrlSegment, type ActivatedRouteSnapshot, type CanActivateFn } from '@angular/router';
import { product } from '../app.urls';
import { findProduct } from './catalog';

/** Any template whose path starts with a product. */
interface ProductUrl {
  read(route: ActivatedRouteSnapshot): { id: number; slug?: string };
}

/**
 * A guard that redirects a missing or outdated slug to the product's own, and keeps the rest of the URL. It lets an
 * unknown id pass, for the page to answer with a 404.
 */
export function requireOwnSlug(url: ProductUrl): CanActivateFn {
  return (route, state) => {
    const { id, slug } = url.read(route);
    const item = findProduct(id);
    if (!item || item.slug === slug) return true;

    const target = inject(Router).parseUrl(state.url);
    const ownPath = product.href({ id, slug: item.slug }).split('/').slice(1);
    const ownSegments = ownPath.map((path) => new UrlSegment(path, {}));
    target.root.children[PRIMARY_OUTLET]?.segments.splice(0, ownSegments.length, ...ownSegments);
    return target;
  };
}
