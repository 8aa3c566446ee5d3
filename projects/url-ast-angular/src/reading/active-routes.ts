import type { ActivatedRouteSnapshot, UrlSegment } from '@angular/router';
import type { UrlIssue } from 'url-ast-angular/core';
import { same, type Pattern } from '../core';
import { pathsOf } from '../platform/url-tree';
import { templatesOn, segmentsTo } from './route-template';
import { primaryLeafOf, withDescendants } from './route-tree';
import { castPath, locate, locateAtStart, locateOn, type Position } from './position';
import { pathWithoutRoutes } from './routed-path';
import { isShownAt } from './segmentless-child';
import { hasOption } from './typed-url';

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
    all.flatMap((route) => locateOn(pattern, route) ?? []).filter((position) => isShownAt(pattern, position));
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
  const position = locateAtStart(pattern, segmentsTo(leaf), leaf);
  return position && isShownAt(pattern, position) ? position : undefined;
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
