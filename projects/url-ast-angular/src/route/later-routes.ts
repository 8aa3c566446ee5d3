import { defaultUrlMatcher, UrlSegmentGroup, type Route, type Routes, type UrlSegment } from '@angular/router';
import { matchSegments } from '../mount/match-segments';
import { mountsOn } from '../mount/mount';

/**
 * Whether a route that the router would try after this one looks as if it takes the segments. A wildcard does not count.
 * It is `undefined` where only routes in lazy code could tell.
 */
export function isTakenLater(route: Route, segments: UrlSegment[], config: Routes): boolean | undefined {
  const later = routesAfter(route, config);
  if (!later) return undefined;
  if (later.some((other) => takes(other, segments))) return true;
  const hidesMoreRoutes = later.some(({ path, loadChildren }) => path === '' && loadChildren);
  return hidesMoreRoutes ? undefined : false;
}

/**
 * The later routes that are offered the same segments, or `undefined` if this one is itself in lazy code. An empty path
 * hands the segments on to its children.
 */
function routesAfter(route: Route, routes: Routes): Routes | undefined {
  const expand = (one: Route): Routes =>
    one !== route && one.path === '' && one.children ? one.children.flatMap(expand) : [one];
  const level = routes.flatMap(expand);
  if (level.includes(route)) return level.slice(level.indexOf(route) + 1);
  return level.map(({ children = [] }) => routesAfter(route, children)).find((later) => later !== undefined);
}

function takes(route: Route, segments: UrlSegment[]): boolean {
  if (route.path === '' || route.path === '**') return false;
  // A typed route's `path` takes any text, but its template does not.
  const demands = mountsOn(route).flatMap(({ pattern, search }) =>
    search ? [] : { pattern, parts: pattern.ownParts, isGuarded: false },
  );
  if (demands.some((demand) => !matchSegments(demand, segments, route))) return false;
  const match = (route.matcher ?? defaultUrlMatcher)(segments, new UrlSegmentGroup(segments, {}), route);
  const mayTakeRest = Boolean(route.children?.length ?? route.loadChildren ?? route.redirectTo);
  return match !== null && (match.consumed.length === segments.length || mayTakeRest);
}
