import { PRIMARY_OUTLET, type Route, type UrlMatcher, type UrlSegment, type UrlSegmentGroup } from '@angular/router';
import { surroundingsOf } from '../mount/surroundings';

/** The router tries each route for each outlet. A URL with more fails at once, as one with an unknown outlet does. */
const MOST_OUTLETS = 20;

/** The routes at or below one whose children are yet to be loaded. */
export function lazyRoutesFrom(route: Route): Route[] {
  // The router has no public way to tell. Without this member, a loaded route would only be held back needlessly.
  const children = route.children ?? (route as { _loadedRoutes?: Route[] })._loadedRoutes;
  return children?.flatMap(lazyRoutesFrom) ?? (route.loadChildren ? [route] : []);
}

/**
 * Lets a route match a URL that it refuses without loading anything, and gives a function that undoes that. The router
 * loads lazy children before any `canActivate` guard, unless the route has `children`. So each lazy route at or below
 * this one is lent children that take whatever is left of the URL.
 */
export function holdLazyCode(route: Route, segments: UrlSegment[]): () => void {
  const lazyRoutes = lazyRoutesFrom(route);
  const undo = (): void => {
    for (const lazy of lazyRoutes) delete lazy.children;
  };
  const matcher: UrlMatcher = (consumed) => {
    // The router has now read the lent children, so take them back before the app can copy its config. A lazy route
    // further down keeps them until matching ends, since the router may try it again.
    if (lazyRoutes.includes(route)) undo();
    return { consumed };
  };
  const standIn = (outlet: string, children: Route[]): Route => ({
    outlet,
    matcher,
    canActivate: [() => false],
    children,
  });
  const standInsFor = (outlets: UrlSegmentGroup['children']): Route[] =>
    Object.entries(outlets)
      .slice(0, MOST_OUTLETS)
      .map(([outlet, { children }]) => standIn(outlet, standInsFor(children)));

  const inOutlets = standInsFor(surroundingsOf(segments)?.outlets ?? {});
  for (const lazy of lazyRoutes) lazy.children = [standIn(PRIMARY_OUTLET, inOutlets), ...inOutlets];
  return undo;
}
