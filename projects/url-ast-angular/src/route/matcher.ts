import type { Route, UrlSegment, UrlSegmentGroup } from '@angular/router';
import { logRefusal } from '../mount/log-refusal';
import { matchSegments, type Demand, type SegmentMatch } from '../mount/match-segments';
import { rememberGroup } from '../mount/surroundings';
import { hasOption } from '../mount/typed-url';

declare const ngDevMode: boolean | undefined;

/** What every typed route does when the router asks it to match, as a matcher or in `canMatch`. */
export function matchRoute(
  demand: Demand,
  segments: UrlSegment[],
  route: Route,
  group?: UrlSegmentGroup,
): SegmentMatch | null {
  const match = matchSegments(demand, segments, route, group);
  if (!match) {
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && hasOption(demand.pattern, 'debug'))
      logRefusal(demand.pattern, segments);
    return null;
  }
  if (group && route.redirectTo !== undefined) rememberGroup(segments, group);
  return match;
}
