import { signal, untracked } from '@angular/core';
import type { ActivatedRouteSnapshot, Route, UrlSegment } from '@angular/router';
import type { Fit, Pattern } from '../core';

/** Which template a route holds, and where in the URL it starts. */
export interface Mount {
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

// The router copies each `Route`, but its matcher and its guards keep their identity, so those carry the mount.
const MOUNT = /* @__PURE__ */ Symbol('mount');

/** Makes every route that has this matcher or guard hold a template. */
export function carrying<Carrier extends object>(mount: Mount, carrier: Carrier): Carrier {
  (carrier as { [MOUNT]?: Mount })[MOUNT] = mount;
  return carrier;
}

/** The mount that a matcher or a guard carries, if any. */
export function carriedBy(carrier: unknown): Mount | undefined {
  return (carrier as { [MOUNT]?: Mount } | undefined)?.[MOUNT];
}

/** The templates that a route holds. */
export function mountsOn(route: Route | null): Mount[] {
  const carriers = [route?.matcher, route?.canMatch, route?.canActivate].flat();
  return [...new Set(carriers.flatMap((carrier) => carriedBy(carrier) ?? []))];
}

/** A pattern, then its parent, and so on up. */
export function lineageOf(pattern: Pattern): Pattern[] {
  return pattern.parent ? [pattern, ...lineageOf(pattern.parent)] : [pattern];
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
