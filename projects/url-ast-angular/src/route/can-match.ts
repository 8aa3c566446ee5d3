import { inject } from '@angular/core';
import { Router, type ActivatedRouteSnapshot, type CanMatchFn, type Route, type UrlSegment } from '@angular/router';
import { valueTexts, type PathPart, type Pattern, type Texts } from '../core';
import { ownIssues } from '../guard/issues';
import { callGuard } from '../guard/own-guards';
import { VERDICTS } from '../guard/verdicts';
import { matchSegments, type Demand } from '../mount/match-segments';
import { castPath, place } from '../mount/placement';
import { lengthIssue, withTail } from '../mount/read-route';
import { siteOfPath, siteWhileMatching } from '../mount/site';
import { surroundingsOf } from '../mount/surroundings';
import { tailInCanMatch } from '../platform/versions/current-navigation';
import { holdLazyCode, lazyRoutesFrom } from './hold-lazy-code';
import { isTakenLater } from './later-routes';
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
  /** Whether the app has guards in the list that are not asked about a refused URL. */
  readonly skipsGuards: boolean;
}

/**
 * Gives the verdict on a typed route that the router is trying, and says whether it matches. A refused URL may match
 * all the same: a fallback needs a whole snapshot, which only a `canActivate` guard is given.
 */
export function judgeAttempt(demand: Demand, attempt: MatchAttempt): boolean {
  const { holder, segments } = attempt;
  const verdicts = inject(VERDICTS);
  const match = verdicts.isPassedOver(holder) ? null : matchRoute(demand, segments, holder);
  if (!match || (!demand.isGuarded && isTooLong(attempt))) {
    verdicts.judgeMatch(holder, 'refused');
    return false;
  }

  // The query and a parent's values can wait for `canActivate`, unless the app's guards would be asked about them now.
  const isRefused =
    match.hasBadValue || (attempt.skipsGuards && (hasBadTail(demand, attempt) || hasBadParentValue(demand, segments)));
  verdicts.judgeMatch(holder, isRefused ? 'refused' : 'accepted');
  return !isRefused || matchesUnloaded(demand, attempt, match.consumed.length < segments.length);
}

/** Whether a route that refuses the URL still matches it, given that no lazy code may load past a guard. */
function matchesUnloaded({ parts }: Demand, attempt: MatchAttempt, hasRest: boolean): boolean {
  const { outer, holder, segments, skipsGuards } = attempt;
  if (lazyRoutesFrom(holder).length === 0) return true;
  if (hasRest) {
    // Only the lazy children can tell whether the rest of the URL is theirs. With no guard to skip, they may load.
    if (!skipsGuards) return true;
    // They stay unloaded, so this is a guess. Where later routes are unknown too, only a literal claims the URL.
    const belongsElsewhere = isTakenLater(outer, segments, inject(Router).config) ?? !hasLiteral(parts);
    if (belongsElsewhere) return false;
  }
  inject(VERDICTS).afterMatch(holder, holdLazyCode(holder, segments));
  return true;
}

/** Asks one of the app's `canMatch` guards. It sees the route as the app wrote it. */
export function askOwnGuard(guard: unknown, demand: Demand, attempt: MatchAttempt): ReturnType<CanMatchFn> {
  const { outer, holder, segments, snapshot } = attempt;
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
  const { snapshot, segments } = attempt;
  if (!isGuarded || !snapshot) return false;
  if (isTooLong(attempt)) return true;
  // A check needs the path's values too. Where those are unknown, it waits for `canActivate`.
  const pathTexts = pattern.checks.length > 0 ? knownPathTexts(pattern, segments) : undefined;
  const judged = pathTexts ? pattern : { ...pattern, checks: [] };
  return ownIssues(judged, withTail(pattern.fields, pathTexts ?? [], snapshot)).some(({ where }) => where !== 'path');
}

function knownPathTexts(pattern: Pattern, segments: UrlSegment[]): Texts | undefined {
  const before = surroundingsOf(segments)?.before;
  const placement = before && place(pattern, siteWhileMatching(pattern, before, segments));
  return placement && !placement.missing ? valueTexts(pattern.parts, placement.fit) : undefined;
}

/**
 * Whether the segments before a child's have its parent's shape, and a bad value. Only a literal can show that they are
 * the parent's at all, since other routes may stand between the two.
 */
function hasBadParentValue({ pattern: { parent } }: Demand, segments: UrlSegment[]): boolean {
  if (!parent || !hasLiteral(parent.parts)) return false;
  const placement = place(parent, siteOfPath(surroundingsOf(segments)?.before ?? [], 'atEnd'));
  return placement !== undefined && castPath(parent.parts, placement.fit).hasBadPath;
}

function hasLiteral(parts: readonly PathPart[]): boolean {
  return parts.some(({ fields }) => fields.length === 0);
}
