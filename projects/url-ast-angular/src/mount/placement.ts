import type { ActivatedRouteSnapshot } from '@angular/router';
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
import { lineageOf, mountsOn, segmentsTo, withDescendants, type Mount } from './mount';

/** Where a template stands in one state of the router, its parents included. */
export interface Placement {
  /** The route that holds it. */
  readonly holder: ActivatedRouteSnapshot;
  /** The highest route that holds it or one of its parents. */
  readonly top: ActivatedRouteSnapshot;
  /** The index of its first segment, among those from the root to the holder. */
  readonly start: number;
  /** The index after its last. */
  readonly end: number;
  /** The texts of each part of its whole path. A part that the URL lacks has none. */
  readonly fit: Fit;
  /** The highest template of its lineage whose shape the URL lacks, if any. */
  readonly missing: Pattern | undefined;
}

/** Where a template stands, if the route or one of its ancestors holds it. One with no path stands on every route. */
export function placeOn(pattern: Pattern, route: ActivatedRouteSnapshot): Placement | undefined {
  if (!pattern.ast.hasPath) return emptyPlacement(route, 0);
  const held = placeHeld(pattern, route);
  if (held) return held;
  // One that adds no path stands wherever its parent does.
  if (pattern.parent && pattern.ownParts.length === 0) return placeOn(pattern.parent, route);
  return placeBeforeChild(pattern, route);
}

/** The first of the active routes on which a template stands. */
export function findActive(pattern: Pattern, root: ActivatedRouteSnapshot): ActivatedRouteSnapshot | undefined {
  return withDescendants(root).find((route) => placeOn(pattern, route));
}

/** Fits a path to the last of the segments: to the most that fit by type, or else by shape. */
export function fitAtEnd(parts: readonly PathPart[], paths: string[]): { start: number; fit: Fit } | undefined {
  const hasCatchAll = parts.some(({ catchAll }) => catchAll);
  const first = hasCatchAll ? 0 : Math.max(0, paths.length - parts.length);
  const starts = Array.from({ length: paths.length - first + 1 }, (_, offset) => first + offset);
  const typed = starts.find((start) => fitByType(parts, paths.slice(start), 'whole'));
  for (const start of typed === undefined ? starts : [typed]) {
    const fit = fitPath([parts], paths.slice(start));
    if (fit) return { start, fit };
  }
  return undefined;
}

/** Whether every value that a fit took is valid. */
export function hasValidValues(parts: readonly PathPart[], fit: Fit): boolean {
  return !new Cast(fieldsOf(parts), valueTexts(parts, fit)).hasBadPath;
}

/** The placement of a path that has no parts. */
function emptyPlacement(holder: ActivatedRouteSnapshot, index: number): Placement {
  return { holder, top: holder, start: index, end: index, fit: [], missing: undefined };
}

function placeHeld(pattern: Pattern, route: ActivatedRouteSnapshot): Placement | undefined {
  const found = nearestMount(route, (mount) => mount.pattern === pattern);
  if (!found) return undefined;
  const { holder, mount } = found;
  const paths = pathsOf(segmentsTo(holder));
  const ownStart = mount.ownStart(holder);
  const own = ownStart === undefined ? undefined : fitPath([pattern.ownParts], paths.slice(ownStart));
  const above = placeAbove(pattern.parent, holder, ownStart ?? paths.length);
  return {
    ...above,
    holder,
    end: paths.length,
    fit: [...above.fit, ...(own ?? pattern.ownParts.map(() => []))],
    missing: above.missing ?? (own ? undefined : pattern),
  };
}

/** A parent stands on the route that holds it. If none does, it is read from the segments that end at `end`. */
function placeAbove(parent: Pattern | undefined, holder: ActivatedRouteSnapshot, end: number): Placement {
  if (!parent?.parts.length) return emptyPlacement(holder, end);
  if (parent.ownParts.length === 0) return placeHeld(parent, holder) ?? placeAbove(parent.parent, holder, end);
  return placeHeld(parent, holder) ?? placeUnheld(parent, holder, end);
}

function placeUnheld(pattern: Pattern, holder: ActivatedRouteSnapshot, end: number): Placement {
  const held = lineageOf(pattern).flatMap((one) => placeHeld(one, holder) ?? [])[0];
  // What lies between the nearest template that is held, or else the root, and `end`.
  const from = held?.end ?? 0;
  const parts = pattern.parts.slice(held?.fit.length ?? 0);
  const found = fitAtEnd(parts, pathsOf(segmentsTo(holder)).slice(from, end));
  const above = held ?? emptyPlacement(holder, found?.start ?? end);
  return {
    ...above,
    end,
    fit: [...above.fit, ...(found?.fit ?? parts.map(() => []))],
    missing: above.missing ?? (found ? undefined : pattern),
  };
}

/** A parent that no route holds still stands before a child of it that one does. */
function placeBeforeChild(pattern: Pattern, route: ActivatedRouteSnapshot): Placement | undefined {
  const found = nearestMount(route, (mount) => lineageOf(mount.pattern).includes(pattern));
  const child = found && placeHeld(found.mount.pattern, found.holder);
  if (!child || child.missing) return undefined;
  const fit = child.fit.slice(0, pattern.parts.length);
  return { ...child, fit, end: child.start + lengthOf(fit) };
}

function nearestMount(
  route: ActivatedRouteSnapshot,
  isWanted: (mount: Mount) => boolean,
): { holder: ActivatedRouteSnapshot; mount: Mount } | undefined {
  for (const holder of [...route.pathFromRoot].reverse()) {
    const mount = mountsOn(holder.routeConfig).find(isWanted);
    if (mount) return { holder, mount };
  }
  return undefined;
}
