import { inject } from '@angular/core';
import { Router, type ActivatedRouteSnapshot, type CanMatchFn, type Route, type UrlSegment } from '@angular/router';
import { ownIssues } from '../guard/issues';
import { isPassedOver } from '../guard/parent-check';
import { hasBadParentValue, markUnasked } from '../guard/unasked';
import { callGuard } from '../guard/wrap-guards';
import { matchSegments, type Demand } from '../mount/match-segments';
import { lengthIssue, withTail } from '../mount/read-route';
import { tailInCanMatch } from '../platform/versions';
import { matchRoute } from './matcher';

/** The third argument of `canMatch`, where the router gives one. */
type Snapshot = Pick<ActivatedRouteSnapshot, 'url' | 'queryParams' | 'fragment' | 'data'> | undefined;

/**
 * The `canMatch` list of a typed route: the template's check, then the route's own guards. The router runs them side
 * by side, so each of those asks first whether the template refuses the URL.
 * @param route - The route as the app wrote it. The router's may be the outer one of two.
 */
export function canMatchList(demand: Demand, route: Route): [CanMatchFn, ...CanMatchFn[]] {
  const check = (config: Route, segments: UrlSegment[], snapshot?: Snapshot): boolean => {
    if (isPassedOver(config) || !matchRoute(demand, segments, route)) return false;
    return demand.isGuarded || !isTooLong(segments, snapshot);
  };
  const shield =
    (guard: unknown): CanMatchFn =>
    (config: Route, segments: UrlSegment[], snapshot?: Snapshot) => {
      const match = matchSegments(demand, segments, route);
      // The check has said no, or the guard will.
      if (!match || match.hasBadValue || isPassedOver(config) || isRefusedOverTail(demand, segments, snapshot))
        return true;
      if (hasBadParentValue(demand.pattern, segments)) {
        markUnasked(route);
        return true;
      }
      const { data } = route;
      const whole = snapshot && { ...snapshot, url: match.consumed, data: { ...snapshot.data, ...data } };
      return callGuard(guard, 'canMatch', [config.data === data ? config : { ...config, data }, segments, whole]);
    };
  return [check, ...(route.canMatch ?? []).map(shield)];
}

function isTooLong(segments: UrlSegment[], snapshot: Snapshot): boolean {
  const tail = tailInCanMatch(inject(Router), segments, snapshot);
  return tail !== undefined && lengthIssue(segments, tail) !== undefined;
}

function isRefusedOverTail({ pattern, isGuarded }: Demand, segments: UrlSegment[], snapshot: Snapshot): boolean {
  if (!isGuarded) return isTooLong(segments, snapshot);
  // Only the router's own word will do here: to skip a guard over a stale query would let a good URL in unasked.
  if (!snapshot) return false;
  return isTooLong(segments, snapshot) || ownIssues(pattern, withTail(pattern.fields, [], snapshot)).length > 0;
}
