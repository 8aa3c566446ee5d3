import { PRIMARY_OUTLET, Router, UrlSegmentGroup, type UrlSegment, type UrlTree } from '@angular/router';
import { injectIfInContext } from '../platform/inject-if-in-context';
import { indexOfRun } from '../platform/url-tree';
import { currentNavigation } from '../platform/versions/current-navigation';

/** The rest of the URL around the segments that the router is matching. A `redirectTo` function is not given it. */
export interface EnclosingUrl {
  /** The segments that stand before them. */
  readonly before: UrlSegment[];
  /** The outlets that open after the last segment of their group. */
  readonly outlets: UrlSegmentGroup['children'];
  /** The whole URL, and the way to their group. */
  readonly root: UrlSegmentGroup;
  readonly outletPath: OutletPath;
}

/** The outlets that lead from a root to a group. */
export type OutletPath = string[];

const groups = /* @__PURE__ */ new WeakMap<UrlSegment[], UrlSegmentGroup>();

/** For each navigation, by its requested URL, the URLs that redirects of ours have led to. */
const redirected = /* @__PURE__ */ new WeakMap<UrlTree, UrlTree[]>();

/** Keeps what a matcher was given. The router hands the same list of segments on to `redirectTo`. */
export function rememberGroup(segments: UrlSegment[], group: UrlSegmentGroup): void {
  groups.set(segments, group);
}

/** Keeps the URL that a redirect leads to. The navigation goes on showing the one that was requested. */
export function rememberRedirect(target: UrlTree): UrlTree {
  const requested = requestedUrl();
  if (requested) redirected.set(requested, [...redirectsFrom(requested), target]);
  return target;
}

/** The targets of each `toRedirect` that a navigation has passed, given its `extractedUrl`. */
export function redirectsFrom(requested: UrlTree | undefined): UrlTree[] {
  return (requested && redirected.get(requested)) ?? [];
}

/**
 * The URL around the segments that a matcher or a `redirectTo` function was given. It is unknown where a
 * relative redirect made those segments up.
 */
export function enclosingUrlOf(segments: UrlSegment[], given = groups.get(segments)): EnclosingUrl | undefined {
  const groupSegments = given?.segments ?? segments;
  if (indexOfRun(groupSegments, segments) < 0) return undefined;
  // The requested URL is the whole one, but an absolute redirect has left it behind.
  const requested = requestedUrl();
  const roots = [redirectsFrom(requested).at(-1)?.root, requested?.root, given && rootAbove(given)];
  for (const root of roots) {
    const outletPath = root && findOutletPath(root, groupSegments);
    if (!outletPath) continue;
    const way = groupsAlong(root, outletPath);
    const all = way.flatMap((group) => group.segments);
    return {
      before: all.slice(0, indexOfRun(all, segments)),
      outlets: way.at(-1)?.children ?? {},
      root,
      outletPath,
    };
  }
  return undefined;
}

/** A matcher has no injection context, and so no navigation. */
function requestedUrl(): UrlTree | undefined {
  const router = injectIfInContext(Router);
  return router && currentNavigation(router)?.extractedUrl;
}

/** Below the top level, the router gives matchers a copy of the group that has lost its parent. */
function rootAbove(group: UrlSegmentGroup): UrlSegmentGroup {
  if (group.parent) return rootAbove(group.parent);
  return group.segments.length > 0 ? new UrlSegmentGroup([], { [PRIMARY_OUTLET]: copyOf(group) }) : group;
}

function copyOf({ segments, children }: UrlSegmentGroup): UrlSegmentGroup {
  return new UrlSegmentGroup(segments, { ...children });
}

function findOutletPath(group: UrlSegmentGroup, groupSegments: UrlSegment[]): OutletPath | undefined {
  if (groupSegments.length > 0 ? indexOfRun(group.segments, groupSegments) >= 0 : !group.hasChildren()) return [];
  for (const [outlet, child] of Object.entries(group.children)) {
    const outletPath = findOutletPath(child, groupSegments);
    if (outletPath) return [outlet, ...outletPath];
  }
  return undefined;
}

function groupsAlong(group: UrlSegmentGroup, [outlet, ...rest]: OutletPath): UrlSegmentGroup[] {
  const child = outlet === undefined ? undefined : group.children[outlet];
  return child ? [group, ...groupsAlong(child, rest)] : [group];
}
