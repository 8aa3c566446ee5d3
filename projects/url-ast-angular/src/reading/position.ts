import type { ActivatedRouteSnapshot, UrlSegment } from '@angular/router';
import {
  Cast,
  fieldsOf,
  fitByType,
  fitPath,
  lengthOf,
  valueTexts,
  type Fit,
  type PathPart,
  type Pattern,
} from '../core';
import { pathsOf } from '../platform/url-tree';
import { hasMatrixImpostor } from './match-segments';
import { withParents, type Search } from './route-template';
import { indexesBetween, pathToRoute, type SegmentRange, type RoutedPath } from './routed-path';

/** Where a template stands in a path, its parents included. */
export interface Position<RouteType = ActivatedRouteSnapshot> {
  /** The route that holds it. */
  readonly templateRoute: RouteType;
  /** The highest route that holds it or one of its parents. */
  readonly top: RouteType;
  /** The index of its first segment. */
  readonly start: number;
  /** The index after its last. */
  readonly end: number;
  /** What each part of its whole path took. A part that the URL lacks took nothing. */
  readonly fit: Fit;
  /** The highest of the template and its parents whose shape the URL lacks, if any. */
  readonly missing: Pattern | undefined;
}

/** Some parts, fitted to the segments from `start` on. */
interface Found {
  readonly start: number;
  readonly fit: Fit;
}

/** Where a template stands, if it is there at all. One with no path stands everywhere. */
export function locate<RouteType>(
  pattern: Pattern,
  routedPath: RoutedPath<RouteType>,
): Position<RouteType> | undefined {
  if (!pattern.ast.hasPath) return emptyPosition(routedPath.last, 0);
  const onRoute = locateOnRoute(pattern, routedPath);
  if (onRoute) return onRoute;
  // One that adds no path stands wherever its parent does.
  if (pattern.parent && pattern.ownParts.length === 0) return locate(pattern.parent, routedPath);
  return locateBeforeChild(pattern, routedPath) ?? locateWithoutRoute(pattern, routedPath);
}

/** Where a template stands, if the route or one of its ancestors holds it. */
export function locateOn(pattern: Pattern, route: ActivatedRouteSnapshot): Position | undefined {
  return locate(pattern, pathToRoute(route));
}

/** Where a template stands if a path starts with it and its values are valid. No route need hold it. */
export function locateAtStart<RouteType>(
  pattern: Pattern,
  segments: UrlSegment[],
  last: RouteType,
): Position<RouteType> | undefined {
  const position = locate(pattern, { segments, last, ranges: [], withoutRoute: 'atStart' });
  if (!position || pattern.words?.isForeign(pattern.parts, position.fit)) return undefined;
  return castPath(pattern.parts, position.fit).hasBadPath ? undefined : position;
}

/** The values that a fit gives a path. */
export function castPath(parts: readonly PathPart[], fit: Fit): Cast {
  return new Cast({ fields: fieldsOf(parts) }, valueTexts(parts, fit));
}

/** The position of a path that has no parts. */
function emptyPosition<RouteType>(templateRoute: RouteType, index: number): Position<RouteType> {
  return { templateRoute, top: templateRoute, start: index, end: index, fit: [], missing: undefined };
}

function locateOnRoute<RouteType>(
  pattern: Pattern,
  routedPath: RoutedPath<RouteType>,
): Position<RouteType> | undefined {
  const range = routedPath.ranges.find((one) => one.pattern === pattern);
  if (!range) return undefined;
  const own = fitRange(range, routedPath);
  const end = range.end ?? (own && own.start + lengthOf(own.fit));
  if (end === undefined) return undefined;

  const upToRoute = {
    ...routedPath,
    last: range.templateRoute,
    ranges: routedPath.ranges.filter(({ depth }) => depth <= range.depth),
  };
  const above = locateParent(pattern.parent, upToRoute, own?.start ?? end);
  return { ...extend(above, pattern, own?.fit), templateRoute: range.templateRoute, end };
}

function fitRange(range: SegmentRange<unknown>, { segments }: RoutedPath<unknown>): Found | undefined {
  const { pattern, starts, end } = range;
  const parts = pattern.ownParts;
  if (end === undefined) {
    const [start = 0] = starts;
    const rest = pathsOf(segments.slice(start));
    const fit = fitByType(parts, rest, 'whole') ?? fitPath([parts], rest, 'prefix');
    return fit && { start, fit };
  }
  const found = fitToEnd(parts, pathsOf(segments.slice(0, end)), range);
  return found && !hasMatrixImpostor(pattern, segments.slice(found.start, end)) ? found : undefined;
}

/** A parent stands on the route that holds it. If none does, it is read from the segments that end at `end`. */
function locateParent<RouteType>(
  parent: Pattern | undefined,
  routedPath: RoutedPath<RouteType>,
  end: number,
): Position<RouteType> {
  if (!parent?.parts.length) return emptyPosition(routedPath.last, end);
  const onRoute = locateOnRoute(parent, routedPath);
  if (onRoute) return onRoute;
  return parent.ownParts.length === 0
    ? locateParent(parent.parent, routedPath, end)
    : locateBefore(end, parent, routedPath);
}

/** Fits a template to what lies between `end` and its nearest parent that has a typed route, or else the root. */
function locateBefore<RouteType>(
  end: number,
  pattern: Pattern,
  routedPath: RoutedPath<RouteType>,
): Position<RouteType> {
  const [onRoute] = withParents(pattern).flatMap((one) => locateOnRoute(one, routedPath) ?? []);
  const parts = pattern.parts.slice(onRoute?.fit.length ?? 0);
  const earliest = parts.some(({ catchAll }) => catchAll) ? 0 : end - parts.length;
  const starts = indexesBetween(Math.max(earliest, onRoute?.end ?? 0), end);
  const found = fitToEnd(parts, pathsOf(routedPath.segments.slice(0, end)), { starts });
  return { ...extend(onRoute ?? emptyPosition(routedPath.last, found?.start ?? end), pattern, found?.fit), end };
}

/** The parent has no typed route, so it is found at the start of its child's path. */
function locateBeforeChild<RouteType>(
  pattern: Pattern,
  routedPath: RoutedPath<RouteType>,
): Position<RouteType> | undefined {
  const range = routedPath.ranges.find((one) => withParents(one.pattern).includes(pattern));
  const child = range && locateOnRoute(range.pattern, routedPath);
  if (!child || child.missing) return undefined;
  const fit = child.fit.slice(0, pattern.parts.length);
  return { ...child, fit, end: child.start + lengthOf(fit) };
}

function locateWithoutRoute<RouteType>(
  pattern: Pattern,
  routedPath: RoutedPath<RouteType>,
): Position<RouteType> | undefined {
  if (routedPath.withoutRoute === 'atEnd') {
    const position = locateBefore(routedPath.segments.length, pattern, routedPath);
    return position.missing ? undefined : position;
  }
  const fit =
    routedPath.withoutRoute === 'atStart' ? fitPath(pattern.levels, pathsOf(routedPath.segments), 'prefix') : undefined;
  return fit && { ...emptyPosition(routedPath.last, 0), fit, end: lengthOf(fit) };
}

/** A parent's position, followed by what the rest of the template's parts took, if they fit. */
function extend<RouteType>(above: Position<RouteType>, pattern: Pattern, rest: Fit | undefined): Position<RouteType> {
  return {
    ...above,
    fit: [...above.fit, ...(rest ?? pattern.parts.slice(above.fit.length).map(() => []))],
    missing: above.missing ?? (rest ? undefined : pattern),
  };
}

/**
 * Fits parts to all the segments from one of the starts on. The start that agrees best with the routes' words wins,
 * then one whose values are valid, then the earliest, as in `match`.
 */
function fitToEnd(parts: readonly PathPart[], paths: string[], { starts, agreement }: Search): Found | undefined {
  const candidates: (Found & { fitsByType: boolean; score: number })[] = [];
  for (const start of starts) {
    const byType = fitByType(parts, paths.slice(start), 'whole');
    if (byType && !agreement) return { start, fit: byType };
    const fit = byType ?? fitPath([parts], paths.slice(start));
    if (fit) candidates.push({ start, fit, fitsByType: byType !== undefined, score: agreement?.(fit, start) ?? 0 });
  }
  return candidates.sort((a, b) => b.score - a.score || Number(b.fitsByType) - Number(a.fitsByType))[0];
}
