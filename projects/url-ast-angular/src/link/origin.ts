import type { ActivatedRouteSnapshot, UrlSegmentGroup } from '@angular/router';
import { lengthOf, Unwritable, valueTexts, writePath, type Pattern, type Texts } from '../core';
import { placeFor, placementsOf, primaryLeafOf, withDescendants } from '../mount/active-routes';
import { segmentsTo } from '../mount/mount';
import type { Placement } from '../mount/placement';
import { readValues } from '../mount/read-route';
import { pathsOf } from '../platform/url-tree';
import type { ActiveTemplate } from '../query/active-templates';
import { stepsTo, type Step } from './link-path';

/** The active routes, as a link's owner sees them. */
export interface OwnerRoutes {
  readonly root: ActivatedRouteSnapshot;
  /** The owner's own, or the root if it has none. */
  readonly own: ActivatedRouteSnapshot;
  /** The path that they have matched. */
  readonly path: UrlSegmentGroup;
  readonly templates: readonly ActiveTemplate[];
}

/** What a link takes from a template that is active. */
export interface Origin {
  /** The texts of its path. */
  readonly pathTexts: Texts;
  /** The way to where it starts. */
  readonly before: Step[];
  /** The segments of the current path, as they stand and as the link would write them. */
  readonly currentPaths: string[][];
}

/** Where a template is active: on the owner's own route if it can be, since two outlets may show it. */
export function placeNear(
  pattern: Pattern,
  own: ActivatedRouteSnapshot,
  root: ActivatedRouteSnapshot,
  isWanted: (placement: Placement) => boolean = () => true,
): Placement | undefined {
  const nearby = own.root === root ? withDescendants(own) : [];
  return placementsOf(pattern, [...nearby, ...withDescendants(root)], root).find(isWanted);
}

/** Whether a template stands in a named outlet, or below a route that does. */
export function isInOutlet({ holder }: Placement, outlet: string): boolean {
  return holder.pathFromRoot.some((route) => route.outlet === outlet);
}

/** What a link takes from the path of its `from`. */
export function originOf(link: Pattern, from: Pattern, placement: Placement): Origin {
  return {
    pathTexts: valueTexts(from.parts, placement.fit),
    before: from.ast.hasPath ? stepsTo(placement.top, placement.start) : [],
    currentPaths: currentPaths(link, placement),
  };
}

function currentPaths(link: Pattern, from: Placement): string[][] {
  const leaf = primaryLeafOf(from.holder);
  const paths = pathsOf(segmentsTo(leaf));
  const own = placeFor(link, leaf);
  if (!own || own.start + lengthOf(own.fit) !== paths.length) return [paths];
  const canonical = writePath(link.levels, readValues(link, leaf));
  return canonical instanceof Unwritable ? [paths] : [paths, [...paths.slice(0, own.start), ...canonical]];
}
