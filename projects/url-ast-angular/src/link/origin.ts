import type { ActivatedRouteSnapshot, UrlSegmentGroup } from '@angular/router';
import { lengthOf, Unwritable, valueTexts, writePath, type Pattern, type Texts } from '../core';
import { locateFor, positionsOf } from '../reading/active-routes';
import { primaryLeafOf, withDescendants } from '../reading/route-tree';
import { segmentsTo } from '../reading/route-template';
import type { Position } from '../reading/position';
import { readValues } from '../reading/read-route';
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
export function locateNear(
  pattern: Pattern,
  own: ActivatedRouteSnapshot,
  root: ActivatedRouteSnapshot,
  isWanted: (position: Position) => boolean = () => true,
): Position | undefined {
  const nearby = own.root === root ? withDescendants(own) : [];
  return positionsOf(pattern, [...nearby, ...withDescendants(root)], root).find(isWanted);
}

/** Whether a template stands in a named outlet, or below a route that does. */
export function isInOutlet({ templateRoute }: Position, outlet: string): boolean {
  return templateRoute.pathFromRoot.some((route) => route.outlet === outlet);
}

/** What a link takes from the path of its `from`. */
export function originOf(link: Pattern, from: Pattern, position: Position): Origin {
  return {
    pathTexts: valueTexts(from.parts, position.fit),
    before: from.ast.hasPath ? stepsTo(position.top, position.start) : [],
    currentPaths: currentPaths(link, position),
  };
}

function currentPaths(link: Pattern, from: Position): string[][] {
  const leaf = primaryLeafOf(from.templateRoute);
  const paths = pathsOf(segmentsTo(leaf));
  const own = locateFor(link, leaf);
  if (!own || own.start + lengthOf(own.fit) !== paths.length) return [paths];
  const canonical = writePath(link.levels, readValues(link, leaf));
  return canonical instanceof Unwritable ? [paths] : [paths, [...paths.slice(0, own.start), ...canonical]];
}
