import type { ActivatedRouteSnapshot } from '@angular/router';
import type { Pattern } from '../core';
import { placeOn } from './placement';

/** A route, then the routes below it, with the primary outlet first. */
export function withDescendants(route: ActivatedRouteSnapshot): ActivatedRouteSnapshot[] {
  return [route, ...route.children.flatMap(withDescendants)];
}

/** The first of the active routes on which a template stands. */
export function findActive(pattern: Pattern, root: ActivatedRouteSnapshot): ActivatedRouteSnapshot | undefined {
  return withDescendants(root).find((route) => placeOn(pattern, route));
}
