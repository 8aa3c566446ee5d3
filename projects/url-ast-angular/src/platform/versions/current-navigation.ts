import { untracked } from '@angular/core';
import type { Navigation, Router, UrlSegment, UrlSegmentGroup } from '@angular/router';
import { indexOfRun, type QueryAndFragment } from '../url-tree';

/** The navigation in flight. It is a signal since 20.2. */
export function currentNavigation(router: Router): Navigation | null {
  return router.currentNavigation ? untracked(router.currentNavigation) : router.getCurrentNavigation();
}

/**
 * The query and the fragment that `canMatch` is asked about. It is given them since 21.2. Before that, only the
 * navigation has them, and those are stale once a redirect has brought other segments.
 */
export function queryAndFragmentInCanMatch(
  router: Router,
  segments: UrlSegment[],
  given: QueryAndFragment | undefined,
): QueryAndFragment | undefined {
  if (given) return given;
  const requested = currentNavigation(router)?.extractedUrl;
  if (!requested) return undefined;
  const holdsSegments = (group: UrlSegmentGroup): boolean =>
    indexOfRun(group.segments, segments) >= 0 || Object.values(group.children).some(holdsSegments);
  const isAsRequested = segments.length > 0 ? holdsSegments(requested.root) : !requested.root.hasChildren();
  return isAsRequested ? requested : undefined;
}
