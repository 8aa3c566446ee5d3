import { PRIMARY_OUTLET, type ActivatedRouteSnapshot } from '@angular/router';

/** A route, then the routes below it, with the primary outlet first. */
export function withDescendants(route: ActivatedRouteSnapshot): ActivatedRouteSnapshot[] {
  return [route, ...route.children.flatMap(withDescendants)];
}

/** The last route of the primary outlets below a route. */
export function primaryLeafOf(route: ActivatedRouteSnapshot): ActivatedRouteSnapshot {
  const child = route.children.find(({ outlet }) => outlet === PRIMARY_OUTLET);
  return child ? primaryLeafOf(child) : route;
}
