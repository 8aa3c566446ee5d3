import { PRIMARY_OUTLET, type ActivatedRouteSnapshot, type UrlSegment } from '@angular/router';
import type { UrlIssue } from 'url-ast-angular/core';
import { same, type Pattern } from '../core';
import { pathsOf } from '../platform/url-tree';
import { templatesOn, segmentsTo } from './route-template';
import { castPath, locate, locateAtStart, locateOn, type Position } from './position';
import { pathWithoutRoutes } from './routed-path';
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

/** Whether a state has any route in its primary outlet. */
export function hasPage(root: ActivatedRouteSnapshot): boolean {
  return primaryLeafOf(root).routeConfig !== null;
}

/** Where a template stands, the best place first: on some routes or above them, and with `byUrl` wherever it is active. */
export function positionsOf(
  pattern: Pattern,
  routes: ActivatedRouteSnapshot[],
  root: ActivatedRouteSnapshot,
): Position[] {
  const locateOnEach = (all: ActivatedRouteSnapshot[]): Position[] =>
    all.flatMap((route) => locateOn(pattern, route) ?? []);
  if (!hasOption(pattern, 'byUrl')) return locateOnEach(routes);

  const onRoutes = locateOnEach([...routes, ...withDescendants(root)]);
  const held = onRoutes.filter((position) => !isBeforeChild(pattern, position));
  // A route that holds only a child of it has no more say than the URL. Of those, one that finds a segment for it wins.
  const others = [locateByUrl(pattern, root) ?? [], onRoutes].flat();
  return [...held, ...others.filter(({ start, end }) => end > start), ...others];
}

/** Where a template would stand by the primary path alone. */
export function locateByUrl(pattern: Pattern, root: ActivatedRouteSnapshot): Position | undefined {
  const leaf = primaryLeafOf(root);
  return locateAtStart(pattern, segmentsTo(leaf), leaf);
}

/** The issues of a template's path values, if the primary path starts with its shape and one of them is bad. */
export function badValuesByUrl(pattern: Pattern, root: ActivatedRouteSnapshot): UrlIssue[] | undefined {
  const position = locate(pattern, pathWithoutRoutes(segmentsTo(primaryLeafOf(root)), 'atStart'));
  const cast = position && castPath(pattern.parts, position.fit);
  return cast?.hasBadPath ? cast.issues() : undefined;
}

/** Where a template stands for one route. */
export function locateFor(pattern: Pattern, route: ActivatedRouteSnapshot): Position | undefined {
  return positionsOf(pattern, [route], route.root)[0];
}

/** The first of the active routes on which a template stands. */
export function findActive(pattern: Pattern, root: ActivatedRouteSnapshot): ActivatedRouteSnapshot | undefined {
  return positionsOf(pattern, withDescendants(root), root)[0]?.templateRoute;
}

/** Whether a template was found only as the start of a longer one that the route holds. */
function isBeforeChild({ parts }: Pattern, { templateRoute }: Position): boolean {
  return templatesOn(templateRoute.routeConfig).every(
    (routeTemplate) => routeTemplate.pattern.parts.length > parts.length,
  );
}

/** Whether the path of an active page ends in these segments, as it does when only the query changes. */
export function endsShownPath(segments: readonly UrlSegment[], root: ActivatedRouteSnapshot): boolean {
  const leaves = withDescendants(root).filter(({ firstChild }) => !firstChild);
  return leaves.some((leaf) => same(pathsOf(segmentsTo(leaf).slice(-segments.length)), pathsOf(segments)));
}
