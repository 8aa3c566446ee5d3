import type { Route, UrlMatcher } from '@angular/router';
import type { UrlField } from 'url-ast-angular/core';
import { assertKnownOptions, fieldsOf, literalOf, mistake, patternOf, type Field, type Pattern } from '../core';
import type { ValidateUrlOptions } from '../reading/guard-options';
import { hasParentPath } from '../guard/issues';
import { toMatchResult } from '../reading/match-segments';
import { attachTemplate, knownToRoutes, rememberOutlet } from '../reading/route-template';
import type { TypedUrl } from '../reading/typed-url';
import { leftToRouter } from '../platform/left-to-router';
import { angularPath } from './angular-path';
import { canMatchList, holdingLazyBack } from './can-match';
import { matchRoute } from './matcher';
import { membersAfterMatch } from './second-check';
import { neverMatching, withPathOnServer, withRowOnServer } from './server-table';

declare const ngDevMode: boolean | undefined;
declare const ngServerMode: boolean | undefined;

/** With `fallback` or `keepUrl`, a URL of the right shape with any bad value goes to the guard's fallback. */
export interface ToRouteOptions extends ValidateUrlOptions {
  /**
   * Under `withComponentInputBinding()`, gives the component's inputs the cast values and defaults. The route's other
   * resolvers and its `canActivate` guards then rerun when one of the template's values changes. `canDeactivate` guards
   * are not asked about a change of the query, unless the route's own `runGuardsAndResolvers` says so.
   */
  readonly inputs?: boolean;
}

/**
 * The `Route` of a template. With no options, a bad path value falls through to the next route, and a bad query value
 * reads as its default.
 * @throws `E_INVALID_ROUTE` for a `redirectTo` beside a fallback, or one that names a catch-all.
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
  assertKnownOptions(options, ['fallback', 'keepUrl', 'inputs']);
  const pattern = patternOf(url);
  knownToRoutes.add(pattern);
  const hasFallback = options.fallback !== undefined || Boolean(options.keepUrl);
  if (route.redirectTo !== undefined) {
    if (!hasFallback) return redirecting(url, pattern, route);
    const advice =
      (typeof ngDevMode === 'undefined' || ngDevMode) && 'redirects before any guard runs: remove its fallback.';
    throw mistake('E_INVALID_ROUTE', url.template, advice);
  }

  if (route.outlet) rememberOutlet(pattern, route.outlet);
  return layOut(pattern, route, hasFallback ? options : undefined, options.inputs ?? false);
}

/** `canMatch` cannot stand beside a redirect, and an outer route would become the base of a relative one. */
function redirecting(matcher: UrlMatcher, pattern: Pattern, route: Route): Route {
  const { parts, ownParts } = pattern;
  const isLiteral = ownParts.every((part) => literalOf(part) !== undefined);
  const { redirectTo } = route;
  const isRedirectedTo = ({ name, node }: Field): boolean =>
    node.catchAll === true && typeof redirectTo === 'string' && redirectTo.split(/[/?#]/).includes(`:${name}`);
  if (fieldsOf(ownParts).some(isRedirectedTo)) {
    const advice =
      (typeof ngDevMode === 'undefined' || ngDevMode) &&
      'has a catch-all, whose segments redirectTo would join into one. Use toRedirect.';
    throw mistake('E_INVALID_ROUTE', pattern.template, advice);
  }
  // On a matcher or below one, the server applies a string redirect to every URL. It leaves a function to the router.
  const isOnOrBelowMatcher = !isLiteral || angularPath(parts) === undefined;
  const mustBeFunction = typeof redirectTo === 'string' && isOnOrBelowMatcher;
  const redirect = {
    ...route,
    ...(isLiteral ? { path: angularPath(ownParts) } : { matcher }),
    ...(mustBeFunction && { redirectTo: leftToRouter(redirectTo) }),
  };
  return typeof ngServerMode !== 'undefined' && ngServerMode
    ? withPathOnServer(pattern, redirect, redirectTo)
    : redirect;
}

/** Prefers `path`: the server cannot prerender a matcher, and lets one claim every URL below its parent. */
function layOut(pattern: Pattern, route: Route, fallback: ValidateUrlOptions | undefined, hasInputs: boolean): Route {
  const parts = pattern.ownParts;
  const path = angularPath(parts);
  const literals = path === undefined ? parts.findIndex((part) => literalOf(part) === undefined) : 0;
  const routeTemplate = { pattern, segmentsAbove: literals };
  const matchOptions = { pattern, parts: parts.slice(literals), hasFallback: fallback !== undefined };
  const matcher = attachTemplate<UrlMatcher>(routeTemplate, (segments, group, own = {}) =>
    toMatchResult(matchRoute(matchOptions, segments, own, group)),
  );
  const maySkipGuards = Boolean(route.canMatch?.length) && (fallback !== undefined || hasParentPath(pattern));
  const page: Route = {
    ...route,
    ...(path === undefined ? { matcher } : { path }),
    ...(maySkipGuards && route.children && { children: holdingLazyBack(pattern, route.children) }),
    ...membersAfterMatch(routeTemplate, route, fallback, hasInputs),
  };
  const canMatch = canMatchList({ pattern, page, isTwoLevels: literals > 0, fallback });
  if (literals === 0) {
    // A route with a `path` has no matcher to say which template it holds.
    attachTemplate(routeTemplate, canMatch[0] as object);
    const single = { ...page, canMatch };
    return typeof ngServerMode !== 'undefined' && ngServerMode && path === undefined ? withRowOnServer(single) : single;
  }
  // The outer route checks the whole URL too: with no segment left over, the router would accept it with no child.
  const { outlet, providers, ...inner } = page;
  delete inner.canMatch;
  const children: Route[] = [inner];
  if (typeof ngServerMode !== 'undefined' && ngServerMode) children.push(neverMatching('**'));
  return { path: angularPath(parts.slice(0, literals)), canMatch, outlet, providers, children };
}
