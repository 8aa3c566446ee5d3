import type { ActivatedRouteSnapshot, Route, UrlMatcher } from '@angular/router';
import type { UrlField, UrlIssue } from 'url-ast-angular/core';
import { fieldsOf, mistake, patternOf, type Pattern } from '../core';
import type { ValidateUrlOptions } from '../guard/config';
import { createGuard } from '../guard/guard';
import { routeIssues } from '../guard/issues';
import { checkingParents, hasParentPath, warnIfOutOfReach } from '../guard/parent-check';
import { rerunningAlso } from '../guard/rerun';
import { refusingUnasked } from '../guard/unasked';
import { guardsBehind } from '../guard/wrap-guards';
import { toMatchResult, type Demand } from '../mount/match-segments';
import { carrying, rememberOutlet } from '../mount/mount';
import type { TypedUrl } from '../mount/typed-url';
import { angularPath } from './angular-path';
import { canMatchList } from './can-match';
import { bindingInputs } from './inputs';
import { matchRoute } from './matcher';

declare const ngDevMode: boolean | undefined;

/** With `fallback` or `keepUrl`, a URL of the right shape with any bad value goes to the guard's fallback. */
export interface ToRouteOptions extends ValidateUrlOptions {
  /**
   * Under `withComponentInputBinding()`, gives the component's inputs the cast values and defaults. The route's other
   * resolvers then rerun when one of the template's query values changes.
   */
  readonly inputs?: boolean;
}

/**
 * The `Route` of a template. With no options, a bad path value falls through to the next route, and a bad query value
 * reads as its default.
 * @throws `E_INVALID_ROUTE` for a `redirectTo` beside a fallback.
 * @example
 * const routes = [
 *   toRoute(products, { component: ProductList }),
 *   toRoute(product, { component: ProductPage }, { fallback: '/404', keepUrl: true }),
 * ];
 */
export function toRoute<Fields extends UrlField>(
  url: TypedUrl<Fields>,
  route: Omit<Route, 'path' | 'matcher'>,
  options: ToRouteOptions = {},
): Route {
  const pattern = patternOf(url);
  const isGuarded = options.fallback !== undefined || Boolean(options.keepUrl);
  if (route.redirectTo !== undefined) {
    if (!isGuarded) return redirecting(url, pattern, route);
    const advice =
      (typeof ngDevMode === 'undefined' || ngDevMode) && 'redirects before any guard runs: remove its fallback.';
    throw mistake('E_INVALID_ROUTE', url.template, advice);
  }

  if (route.outlet) rememberOutlet(pattern, route.outlet);
  const wired: Route = { ...route, ...(options.inputs && bindingInputs(pattern, route)) };
  if (isGuarded) Object.assign(wired, guarding(pattern, wired, options));
  else if (hasParentPath(pattern)) Object.assign(wired, checkingParents(pattern, wired));
  if (route.canMatch && hasParentPath(pattern)) wired.canActivate?.push(refusingUnasked(wired));
  return place({ pattern, parts: pattern.ownParts, isGuarded }, wired);
}

/** `canMatch` cannot stand beside a redirect, and an outer route would become the base of a relative one. */
function redirecting(matcher: UrlMatcher, { ownParts }: Pattern, route: Route): Route {
  if (fieldsOf(ownParts).length === 0) return { ...route, path: angularPath(ownParts) };
  const { redirectTo } = route;
  // The server applies a matcher's string redirect to every URL, but leaves a function to the router.
  return { ...route, matcher, redirectTo: typeof redirectTo === 'string' ? () => redirectTo : redirectTo };
}

/** What a route needs so that any bad value goes to the fallback, also on a query-only change. */
function guarding(pattern: Pattern, route: Route, options: ValidateUrlOptions): Route {
  const findIssues = (to: ActivatedRouteSnapshot): UrlIssue[] => {
    if (typeof ngDevMode === 'undefined' || ngDevMode) warnIfOutOfReach(pattern, to);
    return routeIssues(pattern, to);
  };
  const isRefused = (to: ActivatedRouteSnapshot): boolean => findIssues(to).length > 0;
  return {
    ...rerunningAlso((_, to) => isRefused(to), route),
    canActivate: guardsBehind(createGuard(findIssues, options), isRefused, route),
  };
}

/** Prefers `path`: the server cannot prerender a matcher, and lets one claim every URL below its parent. */
function place(demand: Demand, route: Route): Route {
  const { pattern, parts } = demand;
  const [check, ...guards] = canMatchList(demand, route);
  const path = angularPath(parts);
  if (path !== undefined)
    return { ...route, path, canMatch: [carrying({ pattern, segmentsAbove: 0 }, check), ...guards] };

  const literals = parts.findIndex(({ fields }) => fields.length > 0);
  const rest = { ...demand, parts: parts.slice(literals) };
  const matcher = carrying<UrlMatcher>({ pattern, segmentsAbove: literals }, (segments, group, config) =>
    toMatchResult(matchRoute(rest, segments, config, group)),
  );
  const { canMatch, outlet, providers, ...inner } = route;
  if (literals === 0) {
    // A matcher sees the path alone, which is enough unless the template reads more, or there are guards to shield.
    const needsMore = canMatch !== undefined || pattern.fields.some(({ where }) => where !== 'path');
    return { ...route, matcher, ...(needsMore && { canMatch: [check, ...guards] }) };
  }
  // The outer route checks the whole URL too: with no segment left over, the router would accept it with no child.
  const outerPath = angularPath(parts.slice(0, literals));
  return { path: outerPath, canMatch: [check, ...guards], outlet, providers, children: [{ ...inner, matcher }] };
}
