import { inject } from '@angular/core';
import {
  convertToParamMap,
  PRIMARY_OUTLET,
  RedirectCommand,
  Router,
  type ActivatedRouteSnapshot,
  type CanMatchFn,
  type Navigation,
  type Route,
  type UrlSegment,
} from '@angular/router';
import type { UrlIssue } from 'url-ast-angular/core';
import { mistake, type Pattern } from '../core';
import type { ValidateUrlOptions } from '../reading/guard-options';
import { fallBack, type FallbackResult } from '../guard/fallback';
import type { SegmentMatch } from '../reading/match-segments';
import { withParents, holdsTemplate } from '../reading/route-template';
import { readBack } from '../platform/read-back';
import type { QueryAndFragment } from '../platform/url-tree';
import { currentNavigation } from '../platform/versions/current-navigation';

declare const ngDevMode: boolean | undefined;

/** A URL that has a route's shape, and that is to go to a fallback. */
export interface Refusal {
  readonly options: ValidateUrlOptions;
  readonly issues: readonly UrlIssue[];
  /** For a fallback that is called before the router has made a whole one. */
  readonly snapshot: ActivatedRouteSnapshot;
}

/** A refusal whose route has matched all the same. */
export interface MatchedRefusal extends Refusal {
  readonly route: Route;
  /** The segments that it left to its children. */
  readonly rest: readonly UrlSegment[];
}

const refusalsByRouter = /* @__PURE__ */ new WeakMap<Router, { id: number; refusals: Map<Pattern, MatchedRefusal> }>();

/** The templates whose routes have matched a URL that they refuse, in the navigation in flight. */
export function refusalsInFlight(): Map<Pattern, MatchedRefusal> {
  const router = inject(Router);
  const id = currentNavigation(router)?.id ?? 0;
  const known = refusalsByRouter.get(router);
  const current = known?.id === id ? known : { id, refusals: new Map<Pattern, MatchedRefusal>() };
  refusalsByRouter.set(router, current);
  return current.refusals;
}

/**
 * The refusal of the parent's route that a template is being matched below. The router tells no one when it gives up on
 * a route, so a refusal may be left from a sibling that it tried before.
 */
export function refusalAbove(pattern: Pattern, segments: readonly UrlSegment[]): Refusal | undefined {
  const mayHoldPattern = ({ loadChildren, children = [] }: Route): boolean =>
    loadChildren !== undefined || children.some((child) => holdsTemplate(child, pattern) || mayHoldPattern(child));
  const isAbove = ({ route, rest }: MatchedRefusal): boolean =>
    rest.length === segments.length && rest[0] === segments[0] && mayHoldPattern(route);
  return withParents(pattern)
    .slice(1)
    .flatMap((parent) => refusalsInFlight().get(parent) ?? [])
    .find(isAbove);
}

/** Goes to the fallback from `canMatch`, without waiting to see whether a child takes the rest of the URL. */
export function fallBackNow({ options, snapshot, issues }: Refusal): ReturnType<CanMatchFn> {
  const router = inject(Router);
  const navigation = currentNavigation(router) as Navigation;
  const result = fallBack(options, snapshot, router.serializeUrl(navigation.extractedUrl), issues);
  const orCancel = (redirect: FallbackResult): FallbackResult => redirect || cancel(router, navigation);
  return result instanceof Promise ? result.then(orCancel) : orCancel(result);
}

/** Cancels a navigation from `canMatch`, where `false` alone means "try the next route". */
export function cancel(router: Router, navigation: Navigation): FallbackResult {
  if (navigation.id !== currentNavigation(router)?.id) return false;
  // Angular 19 has no `abort`. There, a redirect to the URL that is shown ends the navigation.
  if (!(navigation as Partial<Navigation>).abort) return new RedirectCommand(readBack(router, router.url));
  navigation.abort();
  return false;
}

/** What is known of a route while the router matches it. To ask for the routes around it is an error. */
export function snapshotOfMatch(
  route: Route,
  { consumed, posParams = {} }: SegmentMatch,
  queryAndFragment: QueryAndFragment,
): ActivatedRouteSnapshot {
  const params = Object.fromEntries(Object.entries(posParams).map(([name, { path }]) => [name, path]));
  const { queryParams, fragment } = queryAndFragment;
  const snapshot = {
    routeConfig: route,
    url: consumed,
    outlet: route.outlet ?? PRIMARY_OUTLET,
    data: route.data ?? {},
    params,
    paramMap: convertToParamMap(params),
    queryParams,
    queryParamMap: convertToParamMap(queryParams),
    fragment,
  };
  for (const name of ['root', 'parent', 'pathFromRoot', 'firstChild', 'children']) {
    const advice =
      (typeof ngDevMode === 'undefined' || ngDevMode) &&
      'is unknown to a fallback that is called while the router matches. Use url.read(snapshot), or the issues.';
    const get = (): never => {
      throw mistake('E_WRONG_ROUTE', name, advice);
    };
    Object.defineProperty(snapshot, name, { get });
  }
  return snapshot as ActivatedRouteSnapshot;
}
