import type { ActivatedRouteSnapshot, UrlSegment } from '@angular/router';
import type { Pattern } from '../core';
import { templatesOn, segmentsTo, startOf, type RouteTemplate, type Search } from './route-template';

/** What a route says of where the own segments of its template are. */
export interface SegmentRange<RouteType> extends Search {
  readonly pattern: Pattern;
  readonly templateRoute: RouteType;
  /** How many routes stand above that route. */
  readonly depth: number;
  /** The index after the last of those segments. It is unknown while the router is matching. */
  readonly end: number | undefined;
}

/** A path in which to locate a template, with all that is known of it. `RouteType` is what stands for a route. */
export interface RoutedPath<RouteType = undefined> {
  readonly segments: readonly UrlSegment[];
  /** The route at its end. */
  readonly last: RouteType;
  /** From the last route up. */
  readonly ranges: readonly SegmentRange<RouteType>[];
  /** Where to look for a template that has no typed route, if anywhere. */
  readonly withoutRoute?: 'atStart' | 'atEnd';
}

/** The path to a route of a whole state. */
export function pathToRoute(route: ActivatedRouteSnapshot): RoutedPath<ActivatedRouteSnapshot> {
  const ranges = route.pathFromRoot.map((templateRoute, depth) =>
    templatesOn(templateRoute.routeConfig).map((routeTemplate) => rangeOf(routeTemplate, templateRoute, depth)),
  );
  return { segments: segmentsTo(route), last: route, ranges: ranges.reverse().flat() };
}

/** The path while the router matches a template's route, or redirects from it, with `rest` still to be taken. */
export function pathWhileMatching(pattern: Pattern, before: UrlSegment[], rest: UrlSegment[]): RoutedPath {
  const range = { pattern, templateRoute: undefined, depth: 0, starts: [before.length], end: undefined };
  return { segments: before.concat(rest), last: undefined, ranges: [range] };
}

/** A path whose routes are unknown, with the template at one of its ends. */
export function pathWithoutRoutes(segments: UrlSegment[], withoutRoute: 'atStart' | 'atEnd'): RoutedPath {
  return { segments, last: undefined, ranges: [], withoutRoute };
}

function rangeOf(
  routeTemplate: RouteTemplate,
  templateRoute: ActivatedRouteSnapshot,
  depth: number,
): SegmentRange<ActivatedRouteSnapshot> {
  const start = startOf(templateRoute);
  const where = routeTemplate.search?.(templateRoute) ?? { starts: [start - routeTemplate.segmentsAbove] };
  return { pattern: routeTemplate.pattern, templateRoute, depth, end: start + templateRoute.url.length, ...where };
}

/** The whole numbers from `first` to `last` that are not negative. */
export function indexesBetween(first: number, last: number): number[] {
  const from = Math.max(0, first);
  return Array.from({ length: last - from + 1 }, (_, offset) => from + offset);
}
