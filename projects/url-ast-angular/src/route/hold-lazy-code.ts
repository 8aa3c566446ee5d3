import { PRIMARY_OUTLET, type Route, type UrlSegment, type UrlSegmentGroup } from '@angular/router';
import { surroundingsOf } from '../mount/surroundings';

/**
 * Lets a route match a URL that it refuses without loading anything, and gives a function that undoes that. The router
 * loads lazy children before any `canActivate` guard, unless the route has `children`. So each lazy route at or below
 * this one is lent children that take whatever is left of the URL.
 */
export function holdLazyCode(route: Route, segments: UrlSegment[]): () => void {
  const lazyRoutes = lazyRoutesFrom(route);
  const outlets = standInsFor(surroundingsOf(segments)?.outlets ?? {});
  for (const lazy of lazyRoutes) lazy.children = [standIn(PRIMARY_OUTLET, outlets), ...outlets];
  return () => {
    for (const lazy of lazyRoutes) delete lazy.children;
  };
}

function lazyRoutesFrom(route: Route): Route[] {
  return route.children?.flatMap(lazyRoutesFrom) ?? (route.loadChildren ? [route] : []);
}

function standInsFor(outlets: UrlSegmentGroup['children']): Route[] {
  return Object.entries(outlets).map(([outlet, { children }]) => standIn(outlet, standInsFor(children)));
}

function standIn(outlet: string, children: Route[]): Route {
  return { outlet, matcher: (consumed) => ({ consumed }), canActivate: [() => false], children };
}
