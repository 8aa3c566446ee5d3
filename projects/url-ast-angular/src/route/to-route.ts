import type { Route, UrlMatcher } from '@angular/router';
import type { UrlField } from 'url-ast-angular/core';
import { fieldsOf, mistake, patternOf, type Pattern } from '../core';
import type { ValidateUrlOptions } from '../guard/config';
import { toFallback } from '../guard/fallback';
import { routeIssues } from '../guard/issues';
import { knownToRoutes, rememberOutlet } from '../mount/mount';
import type { TypedUrl } from '../mount/typed-url';
import { leftToRouter } from '../platform/left-to-router';
import { angularPath } from './angular-path';
import { Gate, type GateOptions } from './gate';
import { bindInputs } from './inputs';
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
  if (typeof ngDevMode === 'undefined' || ngDevMode) knownToRoutes.add(pattern);
  const isGuarded = options.fallback !== undefined || Boolean(options.keepUrl);
  if (route.redirectTo !== undefined) {
    if (!isGuarded) return redirecting(url, pattern, route);
    const advice =
      (typeof ngDevMode === 'undefined' || ngDevMode) && 'redirects before any guard runs: remove its fallback.';
    throw mistake('E_INVALID_ROUTE', url.template, advice);
  }

  if (route.outlet) rememberOutlet(pattern, route.outlet);
  return layOut(pattern, route, {
    rule: isGuarded ? { findIssues: (to) => routeIssues(pattern, to), refusal: toFallback(options) } : undefined,
    inputs: options.inputs ? bindInputs(pattern, route) : undefined,
  });
}

/** `canMatch` cannot stand beside a redirect, and an outer route would become the base of a relative one. */
function redirecting(matcher: UrlMatcher, pattern: Pattern, route: Route): Route {
  const { parts, ownParts } = pattern;
  const isLiteral = fieldsOf(ownParts).length === 0;
  const { redirectTo } = route;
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
function layOut(pattern: Pattern, route: Route, options: GateOptions): Route {
  const parts = pattern.ownParts;
  const path = angularPath(parts);
  const literals = path === undefined ? parts.findIndex(({ fields }) => fields.length > 0) : 0;
  const gate = new Gate({ pattern, segmentsAbove: literals }, options);
  const canMatch = gate.canMatchOf(route);
  if (path !== undefined) return gate.install({ ...route, path, canMatch });

  const matcher = gate.createMatcher();
  if (literals === 0) {
    // A matcher sees the path alone, which is enough unless the template reads more, or the app has guards of its own.
    const needsCheck = route.canMatch !== undefined || pattern.fields.some(({ where }) => where !== 'path');
    const single = gate.install({ ...route, matcher, ...(needsCheck && { canMatch }) });
    return typeof ngServerMode !== 'undefined' && ngServerMode ? withRowOnServer(single) : single;
  }
  // The outer route checks the whole URL too: with no segment left over, the router would accept it with no child.
  const { outlet, providers, ...inner } = route;
  delete inner.canMatch;
  const children = [gate.install({ ...inner, matcher })];
  if (typeof ngServerMode !== 'undefined' && ngServerMode) children.push(neverMatching('**'));
  return { path: angularPath(parts.slice(0, literals)), canMatch, outlet, providers, children };
}
