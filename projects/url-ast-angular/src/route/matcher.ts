import type { Route, UrlMatcher, UrlSegment, UrlSegmentGroup } from '@angular/router';
import { mistake, type Pattern } from '../core';
import { guardedByHand } from '../reading/guard-options';
import { logRefusal } from '../reading/log-refusal';
import { matchSegments, toMatchResult, type MatchOptions, type SegmentMatch } from '../reading/match-segments';
import { attachTemplate, knownToRoutes, withParents } from '../reading/route-template';
import { notBelowParent } from '../reading/read-route';
import { rememberGroup, enclosingUrlOf } from '../reading/enclosing-url';
import { routerWordsOf } from '../reading/router-words';
import { hasOption } from '../reading/typed-url';
import { hasBadValue, parentBefore } from './parent-path';
import { noteIfRefused } from './refused-urls';

declare const ngDevMode: boolean | undefined;
declare const ngServerMode: boolean | undefined;

/** By the last segment of a URL, the templates whose own routes have taken a part of it. */
const matchedBySegment = /* @__PURE__ */ new WeakMap<UrlSegment, Set<Pattern>>();

/** What every typed route does when the router asks it to match, as a matcher or in `canMatch`. */
export function matchRoute(
  matchOptions: MatchOptions,
  segments: UrlSegment[],
  route: Route,
  group?: UrlSegmentGroup,
): SegmentMatch | null {
  const match = matchSegments(matchOptions, segments, route, group);
  // On a route of two levels, the outer one has seen the whole.
  const isWhole = matchOptions.parts.length === matchOptions.pattern.ownParts.length;
  if ((typeof ngServerMode === 'undefined' || ngServerMode) && isWhole)
    noteIfRefused(matchOptions.pattern, route, segments);
  if (!match) {
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && hasOption(matchOptions.pattern, 'debug'))
      logRefusal(matchOptions.pattern, segments);
    return null;
  }
  if (group && route.redirectTo !== undefined) rememberGroup(segments, group);
  const last = segments.at(-1);
  if (last) matchedBySegment.set(last, (matchedBySegment.get(last) ?? new Set<Pattern>()).add(matchOptions.pattern));
  return match;
}

/** The template itself as a matcher. */
export function bareMatcher(pattern: Pattern): UrlMatcher {
  return attachTemplate<UrlMatcher>({ pattern, segmentsAbove: 0 }, (segments, group, route = {}) => {
    knownToRoutes.add(pattern);
    const match = matchRoute({ pattern, parts: pattern.ownParts, hasFallback: false }, segments, route, group);
    const words = routerWordsOf(pattern);
    if (match && words?.refuses(pattern, route, enclosingUrlOf(segments, group)?.before, match.consumed)) return null;
    if (match && group && route.redirectTo === undefined) assertGoodParent(pattern, segments, group);
    return toMatchResult(match);
  });
}

/**
 * A matcher has no guard to check its parent's values later, and cannot see whether a `redirectTo` has mended them. So
 * unless the parent's own route has checked them, what looks bad is an error.
 */
function assertGoodParent(pattern: Pattern, segments: UrlSegment[], group: UrlSegmentGroup): void {
  const parent = withParents(pattern).find((one) => one !== pattern && one.ownParts.length > 0);
  if (!parent || hasOwnRoute(parent, segments.at(-1) ?? group.segments.at(-1))) return;
  const before = enclosingUrlOf(segments, group)?.before;
  const texts = before && parentBefore(parent, before)?.texts;
  // Below the top level, the router's group has lost its parent, and with it the segments before an open outlet.
  if (before && !texts && group.parent) throw notBelowParent(pattern);
  if (!texts || !hasBadValue(parent, texts)) return;
  const advice =
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
    `is a bare matcher, and cannot refuse a bad value of "${parent.template}". Give either route to toRoute.`;
  throw mistake('E_INVALID_ROUTE', pattern.template, advice);
}

function hasOwnRoute(pattern: Pattern, last: UrlSegment | undefined): boolean {
  return !last || guardedByHand.has(pattern) || (matchedBySegment.get(last)?.has(pattern) ?? false);
}
