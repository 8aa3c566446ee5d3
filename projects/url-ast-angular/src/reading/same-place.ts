import type { ActivatedRouteSnapshot } from '@angular/router';
import { segmentsTo } from './route-template';

/** The route that stands, in another state, where this one does. */
export function inSameOutlet(
  route: ActivatedRouteSnapshot,
  root: ActivatedRouteSnapshot,
): ActivatedRouteSnapshot | undefined {
  if (!route.parent) return root;
  return inSameOutlet(route.parent, root)?.children.find(({ outlet }) => outlet === route.outlet);
}

/** Whether the same segments lead to two routes. */
export function hasSamePath(a: ActivatedRouteSnapshot, b: ActivatedRouteSnapshot): boolean {
  return segmentsTo(a).join('/') === segmentsTo(b).join('/');
}
