import { signal, untracked } from '@angular/core';
import type { ActivatedRouteSnapshot, Route, UrlSegment } from '@angular/router';
import type { Fit, Pattern } from '../core';

/** Which template a route holds, and where in the URL it starts. */
export interface RouteTemplate {
  readonly pattern: Pattern;
  /** How many of its own segments the route above has taken. */
  readonly segmentsAbove: number;
  /** On a hand-written route, the template need not start where the route does. */
  readonly search?: (route: ActivatedRouteSnapshot) => Search;
}

/** Where to look for a template's own segments. */
export interface Search {
  /** The indexes at which they may start. */
  readonly starts: readonly number[];
  /** How well a fit from one of those agrees with the routes' own `path`s. */
  readonly agreement?: (fit: Fit, start: number) => number;
}

// The router copies each `Route`, but its matcher and its guards keep their identity, so the template is attached to those.
const ROUTE_TEMPLATE = /* @__PURE__ */ Symbol('routeTemplate');

/** Makes every route that has this matcher or guard hold a template. */
export function attachTemplate<MatcherOrGuard extends object>(
  routeTemplate: RouteTemplate,
  matcherOrGuard: MatcherOrGuard,
): MatcherOrGuard {
  (matcherOrGuard as { [ROUTE_TEMPLATE]?: RouteTemplate })[ROUTE_TEMPLATE] = routeTemplate;
  return matcherOrGuard;
}

/** The template that is attached to a matcher or a guard, if any. */
export function templateOf(matcherOrGuard: unknown): RouteTemplate | undefined {
  return (matcherOrGuard as { [ROUTE_TEMPLATE]?: RouteTemplate } | undefined)?.[ROUTE_TEMPLATE];
}

/** The templates that a route holds. */
export function templatesOn(route: Route | null): RouteTemplate[] {
  const matcherAndGuards = [route?.matcher, route?.canMatch, route?.canActivate].flat();
  return [...new Set(matcherAndGuards.flatMap((matcherOrGuard) => templateOf(matcherOrGuard) ?? []))];
}

/** Whether a route is a `**` that takes what no other does. With a template, it is that template's own route. */
export function isWildcard(route: Route | null): boolean {
  return route?.path === '**' && templatesOn(route).length === 0 && !templateOf(route.redirectTo);
}

/** Whether a route holds this very template. */
export function holdsTemplate(route: Route | null, pattern: Pattern): boolean {
  return templatesOn(route).some((routeTemplate) => routeTemplate.pattern === pattern);
}

/** The routes below one, but for lazy ones. */
export function routesBelow({ children = [] }: Route): Route[] {
  return children.flatMap((child) => [child, ...routesBelow(child)]);
}

/** A pattern, then its parent, and so on up. */
export function withParents(pattern: Pattern): Pattern[] {
  return pattern.parent ? [pattern, ...withParents(pattern.parent)] : [pattern];
}

/** The segments from the root to the end of a route. */
export function segmentsTo(route: ActivatedRouteSnapshot): UrlSegment[] {
  return route.pathFromRoot.flatMap(({ url }) => url);
}

/** How many segments the routes above this one consumed. */
export function startOf(route: ActivatedRouteSnapshot): number {
  return route.pathFromRoot.reduce((count, { url }) => count + url.length, 0) - route.url.length;
}

const namedOutlets = /* @__PURE__ */ new WeakMap<Pattern, string[]>();
/** A preloader loads routes with no navigation, and a link that waits for one must hear of it. */
const outletRoutes = /* @__PURE__ */ signal(0);

/** Notes that a template has a route in a named outlet, so that a link knows where its path enters that outlet. */
export function rememberOutlet(pattern: Pattern, outlet: string): void {
  untracked(() => {
    if (opensOutlet(pattern, outlet)) return;
    namedOutlets.set(pattern, [...(namedOutlets.get(pattern) ?? []), outlet]);
    outletRoutes.update((count) => count + 1);
  });
}

/** Whether `toRoute` has given a template a route in that outlet. It is reactive. */
export function opensOutlet(pattern: Pattern, outlet: string): boolean {
  outletRoutes();
  return namedOutlets.get(pattern)?.includes(outlet) ?? false;
}

/** The templates that were given to a route or have been active, and so need no `byUrl`. */
export const knownToRoutes = /* @__PURE__ */ new WeakSet<Pattern>();
