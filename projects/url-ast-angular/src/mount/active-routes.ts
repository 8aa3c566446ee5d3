import { PRIMARY_OUTLET, type ActivatedRouteSnapshot } from '@angular/router';
import type { Pattern } from '../core';
import { segmentsTo } from './mount';
import { placeAtStart, placeOn, type Placement } from './placement';
import { hasOption } from './typed-url';

/** A route, then the routes below it, with the primary outlet first. */
export function withDescendants(route: ActivatedRouteSnapshot): ActivatedRouteSnapshot[] {
  return [route, ...route.children.flatMap(withDescendants)];
}

/** The last route of the primary outlets below a route. */
export function primaryLeafOf(route: ActivatedRouteSnapshot): ActivatedRouteSnapshot {
  const child = route.children.find(({ outlet }) => outlet === PRIMARY_OUTLET);
  return child ? primaryLeafOf(child) : route;
}

/** Where a template is active: on the first route that holds it, or else, with `byUrl`, on the root. */
export function placeActive(pattern: Pattern, root: ActivatedRouteSnapshot): Placement | undefined {
  const [held] = withDescendants(root).flatMap((route) => placeOn(pattern, route) ?? []);
  return held ?? (hasOption(pattern, 'byUrl') ? placeByUrl(pattern, root) : undefined);
}

/** Where a template would stand by the primary path alone. */
export function placeByUrl(pattern: Pattern, root: ActivatedRouteSnapshot): Placement | undefined {
  return placeAtStart(pattern, segmentsTo(primaryLeafOf(root)), root);
}

/** Where a template stands for a route: on it or on an ancestor, or, with `byUrl`, wherever it is active. */
export function placeFor(pattern: Pattern, route: ActivatedRouteSnapshot): Placement | undefined {
  return placeOn(pattern, route) ?? (hasOption(pattern, 'byUrl') ? placeActive(pattern, route.root) : undefined);
}

/** The route on which a template is active. */
export function findActive(pattern: Pattern, root: ActivatedRouteSnapshot): ActivatedRouteSnapshot | undefined {
  return placeActive(pattern, root)?.holder;
}
