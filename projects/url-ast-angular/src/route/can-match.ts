import { inject } from '@angular/core';
import {
  Router,
  type ActivatedRouteSnapshot,
  type CanMatchFn,
  type Navigation,
  type RedirectCommand,
  type Route,
  type UrlSegment,
} from '@angular/router';
import type { UrlIssue } from 'url-ast-angular/core';
import { Cast, fieldsOf, type Pattern, type Texts } from '../core';
import { guardedByHand, type ValidateUrlOptions } from '../reading/guard-options';
import { ownIssues } from '../guard/issues';
import { callGuard } from '../guard/own-guards';
import { matchSegments, type SegmentMatch } from '../reading/match-segments';
import { endsShownPath } from '../reading/active-routes';
import { trueEnclosingUrlOf } from '../reading/prefix-redirects';
import { routerWordsOf } from '../reading/router-words';
import { templatesOn, withParents } from '../reading/route-template';
import { hasRespelledKey, lengthIssue, withQueryAndFragment } from '../reading/read-route';
import { assertProvider } from '../platform/provider-hooks';
import type { QueryAndFragment } from '../platform/url-tree';
import { currentNavigation, queryAndFragmentInCanMatch } from '../platform/versions/current-navigation';
import { matchRoute } from './matcher';
import { parentPathOf } from './parent-path';
import { fallBackNow, refusalAbove, refusalsInFlight, snapshotOfMatch, type Refusal } from './refusals';
import { noteRefused } from './refused-urls';
import { assertSoundSpread, checksAgain, hasLostSecondCheck, spreadMistake, type TypedRoute } from './spread';

declare const ngServerMode: boolean | undefined;

/** What the router gives a `canMatch` guard. The snapshot came in Angular 21.2. */
type Arguments = [
  route: Route,
  segments: UrlSegment[],
  snapshot?: Pick<ActivatedRouteSnapshot, 'url' | 'params' | 'queryParams' | 'fragment' | 'data'>,
];

/** What becomes of a URL that has a route's shape. A refused one goes to a fallback, now or from `canActivate`. */
type Decision = 'accepted' | 'nextRoute' | { readonly refusal: Refusal; readonly when: 'now' | 'later' };

const holdingBack = /* @__PURE__ */ new WeakSet<object>();

/**
 * The `canMatch` list of a typed route: the library's check, then the app's guards, which skip a refused URL.
 *
 * A refused URL mostly matches all the same, and the second check in `canActivate` sends it to the fallback. That way
 * `/auth/login` still reaches its own route after `:lang.enum[en,de]`, none of whose children takes it.
 */
export function canMatchList(typed: TypedRoute): CanMatchFn[] {
  const { pattern, page, isTwoLevels } = typed;
  const matchOptions = { pattern, parts: pattern.ownParts, hasFallback: typed.fallback !== undefined };
  // Where `toRoute` makes two levels, the router passes the outer route, and the app's children are on the inner one.
  const pageOf = (route: Route): Route => (isTwoLevels ? page : route);

  const check = (...[route, segments, snapshot]: Arguments): ReturnType<CanMatchFn> => {
    const match = matchRoute(matchOptions, segments, pageOf(route));
    if (!match) return false;
    assertSoundSpread(typed, route);
    if (isPageOf(pageOf(route), match, segments)) assertProvider();
    const decision = decide(typed, match, pageOf(route), segments, snapshot);
    if (typeof decision === 'string') {
      refusalsInFlight().delete(pattern);
      return decision === 'accepted' && (toNewWord(typed, route, segments, snapshot) ?? true);
    }
    refusalsInFlight().set(pattern, { ...decision.refusal, route, rest: segments.slice(match.consumed.length) });
    return decision.when === 'later' || fallBackNow(decision.refusal);
  };

  // The router starts all the guards of a list at once, and the app may have reordered it, so each decides for itself.
  const unlessRefused =
    (guard: unknown) =>
    (...[route, segments, snapshot]: Arguments): ReturnType<CanMatchFn> => {
      const match = matchSegments(matchOptions, segments, pageOf(route));
      const decision = match ? decide(typed, match, pageOf(route), segments, snapshot) : 'nextRoute';
      if (decision !== 'accepted') return decision !== 'nextRoute' && decision.when === 'later';
      // The guard sees the route as the app wrote it.
      const { data } = pageOf(route);
      const own = snapshot && { ...snapshot, url: match?.consumed, data: { ...snapshot.data, ...data } };
      return callGuard(guard, 'canMatch', [isTwoLevels ? { ...route, data } : route, segments, own]);
    };
  return [check, ...(page.canMatch ?? []).map(unlessRefused)];
}

/** A route's children, with a guard on each lazy one below. It keeps a URL that skipped the route's guards from loading it. */
export function holdingLazyBack(pattern: Pattern, children: Route[]): Route[] {
  const guard: CanMatchFn = () => {
    const refusal = refusalsInFlight().get(pattern);
    return refusal ? fallBackNow(refusal) : true;
  };
  holdingBack.add(guard);
  const guarded = (route: Route): Route => {
    if (route.loadChildren) return { ...route, canMatch: [...(route.canMatch ?? []), guard] };
    return route.children ? { ...route, children: route.children.map(guarded) } : route;
  };
  return children.map(guarded);
}

/** Whether a URL is a route's own, and not merely asked about on its way to a later route. */
function isPageOf({ children, loadChildren }: Route, { consumed }: SegmentMatch, segments: UrlSegment[]): boolean {
  return consumed.length === segments.length || (consumed.length > 0 && Boolean(children ?? loadChildren));
}

/** An older word is redirected by the second check, once the URL is sure to be this route's, unless a spread has lost that. */
function toNewWord(typed: TypedRoute, ...[route, segments, snapshot]: Arguments): RedirectCommand | undefined {
  const words = routerWordsOf(typed.pattern);
  if (!words || !hasLostSecondCheck(typed, typed.isTwoLevels ? typed.page : route)) return undefined;
  const url = queryAndFragmentInCanMatch(inject(Router), segments, snapshot);
  return url && words.redirectNow(typed.pattern, segments, url);
}

function decide(typed: TypedRoute, match: SegmentMatch, ...[route, segments, snapshot]: Arguments): Decision {
  const words = routerWordsOf(typed.pattern);
  if (words?.refuses(typed.pattern, route, trueEnclosingUrlOf(segments)?.before, match.consumed)) return 'nextRoute';
  const refusal = refusalAbove(typed.pattern, segments) ?? judge(typed, match, route, segments, snapshot);
  if (typeof refusal === 'string') return refusal;
  const isGuardedLazy = [typed.page.canMatch, route.canLoad].some((guards) => guards?.length) && loadsUnguarded(route);
  if (isGuardedLazy) return { refusal, when: 'now' };
  const entersChild =
    match.consumed.length < segments.length && !endsShownPath(segments, inject(Router).routerState.snapshot.root);
  if (checksAgain(typed, route, entersChild)) return { refusal, when: 'later' };
  // With no second check, it cannot wait to see whether the URL is a child's or a later route's.
  if (entersChild) throw spreadMistake(typed.pattern.template, 'canActivate');
  return { refusal, when: 'now' };
}

function judge(
  typed: TypedRoute,
  match: SegmentMatch,
  ...[route, segments, snapshot]: Arguments
): Refusal | 'accepted' | 'nextRoute' {
  const { pattern, fallback } = typed;
  const router = inject(Router);
  const knownQuery = queryAndFragmentInCanMatch(router, segments, snapshot);
  const queryAndFragment = knownQuery ?? (currentNavigation(router) as Navigation).extractedUrl;
  const { texts, isCertain, routes } = parentPathOf(pattern.parent, segments, snapshot?.params);
  const tooLong = knownQuery && lengthIssue(segments, queryAndFragment);
  const issues = tooLong
    ? [tooLong]
    : issuesOf(typed, match, isCertain ? texts : undefined, clearQuery(typed, route, knownQuery));
  if (issues.length > 0) {
    noteOnServer(pattern, route, segments, issues);
    const options = fallback ?? optionsByHand(pattern, routes);
    return options ? { options, issues, snapshot: snapshotOfMatch(route, match, queryAndFragment) } : 'nextRoute';
  }
  // What a `redirectTo` may have changed is left to the second check, which must be there if that looks bad.
  const isInDoubt = !knownQuery || !isCertain;
  if (isInDoubt && hasLostSecondCheck(typed, route) && issuesOf(typed, match, texts, queryAndFragment).length > 0)
    throw spreadMistake(pattern.template, 'canActivate');
  return 'accepted';
}

/** A route that has yet to match may declare `Page`, which is then no spelling of `page`. The second check will see. */
function clearQuery(
  typed: TypedRoute,
  route: Route,
  known: QueryAndFragment | undefined,
): QueryAndFragment | undefined {
  const mustWait = known && hasRespelledKey(typed.pattern.fields, known) && !hasLostSecondCheck(typed, route);
  return mustWait ? undefined : known;
}

function noteOnServer(pattern: Pattern, route: Route, segments: UrlSegment[], issues: readonly UrlIssue[]): void {
  if ((typeof ngServerMode === 'undefined' || ngServerMode) && issues.some(({ where }) => where === 'path')) {
    noteRefused(pattern, route, segments);
  }
}

/** The issues in those parts of a URL that are known. With no fallback, only the path counts. */
function issuesOf(
  { pattern, fallback }: TypedRoute,
  match: SegmentMatch,
  parentTexts?: Texts,
  queryAndFragment?: QueryAndFragment,
): UrlIssue[] {
  const inPath = fieldsOf(parentTexts ? pattern.parts : pattern.ownParts);
  const pathTexts = [...(parentTexts ?? []), ...match.texts];
  if (!fallback || !queryAndFragment) return new Cast({ fields: inPath }, pathTexts).issues();
  const fields = [...inPath, ...pattern.fields.filter(({ where }) => where !== 'path')];
  // A check needs all the values.
  return ownIssues(
    parentTexts ? pattern : { ...pattern, fields, checks: [] },
    withQueryAndFragment(fields, pathTexts, queryAndFragment),
  );
}

/** The options of a `validateUrl` guard that is going to refuse a parent's value on one of the routes above. */
function optionsByHand(child: Pattern, routes: Route[] | undefined): ValidateUrlOptions | undefined {
  const ancestors = withParents(child).slice(1);
  const held = routes?.flatMap(templatesOn).map(({ pattern }) => pattern) ?? ancestors;
  return ancestors.map((one) => (held.includes(one) ? guardedByHand.get(one) : undefined)).find(Boolean);
}

/** Whether the router would load lazy children at or below a route that has matched a refused URL. */
function loadsUnguarded({ loadChildren, children = [] }: Route): boolean {
  const isHeldBack = ({ canMatch = [] }: Route): boolean => canMatch.some((guard) => holdingBack.has(guard as object));
  return loadChildren !== undefined || children.some((child) => !isHeldBack(child) && loadsUnguarded(child));
}
