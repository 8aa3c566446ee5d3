import { inject } from '@angular/core';
import { Router, type ActivatedRouteSnapshot, type CanMatchFn, type Route, type UrlSegment } from '@angular/router';
import { ownIssues } from '../guard/issues';
import { callGuard } from '../guard/own-guards';
import { VERDICTS } from '../guard/verdicts';
import { matchSegments, type Demand } from '../mount/match-segments';
import { castPath, place } from '../mount/placement';
import { lengthIssue, withTail } from '../mount/read-route';
import { siteOfPath } from '../mount/site';
import { surroundingsOf } from '../mount/surroundings';
import { tailInCanMatch } from '../platform/versions/current-navigation';
import { holdLazyCode } from './hold-lazy-code';
import { matchRoute } from './matcher';

/** The third argument of `canMatch`, where the router gives one. */
type Snapshot = Pick<ActivatedRouteSnapshot, 'url' | 'queryParams' | 'fragment' | 'data'> | undefined;

/** One call of a `canMatch` guard. */
export interface MatchAttempt {
  /** The route that has the `canMatch` list. */
  readonly outer: Route;
  /** The route that holds the template: the same one, or its child where `toRoute` made two. */
  readonly holder: Route;
  readonly segments: UrlSegment[];
  readonly snapshot: Snapshot;
}

/**
 * Gives the verdict on a typed route that the router is trying, and says whether it matches. A refused URL may match
 * all the same: a fallback needs a whole snapshot, which only a `canActivate` guard is given.
 */
export function judgeAttempt(demand: Demand, attempt: MatchAttempt): boolean {
  const { outer, holder, segments } = attempt;
  const verdicts = inject(VERDICTS);
  const match = verdicts.isPassedOver(holder) ? null : matchRoute(demand, segments, holder);
  if (!match || (!demand.isGuarded && isTooLong(attempt))) {
    verdicts.judgeMatch(holder, 'refused');
    return false;
  }

  // The query and a parent's values can wait for `canActivate`, unless the app's guards would be asked about them now.
  const hasOwnGuards = (outer.canMatch?.length ?? 0) > 1;
  const isRefused =
    match.hasBadValue || (hasOwnGuards && (hasBadTail(demand, attempt) || hasBadParentValue(demand, segments)));
  verdicts.judgeMatch(holder, isRefused ? 'refused' : 'accepted');
  // With no guard to skip, lazy children are loaded to see whether the rest of the URL is theirs, or a later route's.
  const mustNotLoad = isRefused && (hasOwnGuards || match.consumed.length === segments.length);
  if (mustNotLoad) verdicts.afterMatch(holder, holdLazyCode(holder, segments));
  return true;
}

/** Asks one of the app's `canMatch` guards, unless the URL is refused. It sees the route as the app wrote it. */
export function askOwnGuard(guard: unknown, demand: Demand, attempt: MatchAttempt): ReturnType<CanMatchFn> {
  const { outer, holder, segments, snapshot } = attempt;
  if (inject(VERDICTS).isRefusedMatch(holder)) return true;
  const { data } = holder;
  const url = snapshot && matchSegments(demand, segments, holder)?.consumed;
  const whole = snapshot && { ...snapshot, url, data: { ...snapshot.data, ...data } };
  return callGuard(guard, 'canMatch', [outer === holder ? outer : { ...outer, data }, segments, whole]);
}

function isTooLong({ segments, snapshot }: MatchAttempt): boolean {
  const tail = tailInCanMatch(inject(Router), segments, snapshot);
  return tail !== undefined && lengthIssue(segments, tail) !== undefined;
}

/** Only the router's own snapshot will do. The navigation's query may be stale, and would refuse a good URL. */
function hasBadTail({ pattern, isGuarded }: Demand, attempt: MatchAttempt): boolean {
  const { snapshot } = attempt;
  if (!isGuarded || !snapshot) return false;
  return isTooLong(attempt) || ownIssues(pattern, withTail(pattern.fields, [], snapshot)).length > 0;
}

/**
 * Whether the segments before a child's have its parent's shape, and a bad value. Only a literal can show that they are
 * the parent's at all, since other routes may stand between the two.
 */
function hasBadParentValue({ pattern: { parent } }: Demand, segments: UrlSegment[]): boolean {
  if (!parent || parent.parts.every(({ fields }) => fields.length > 0)) return false;
  const placement = place(parent, siteOfPath(surroundingsOf(segments)?.before ?? [], 'atEnd'));
  return placement !== undefined && castPath(parent.parts, placement.fit).hasBadPath;
}
