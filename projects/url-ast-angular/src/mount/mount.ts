import type { ActivatedRouteSnapshot, Route, UrlSegment } from '@angular/router';
import type { Pattern } from '../core';

/** Which template a route holds, and where in the URL it starts. */
export interface Mount {
  readonly pattern: Pattern;
  /** How many of its own segments the route above has taken. It is unknown on a hand-written route. */
  readonly segmentsAbove: number | undefined;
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

/** A route, then the routes below it, with the primary outlet first. */
export function withDescendants(route: ActivatedRouteSnapshot): ActivatedRouteSnapshot[] {
  return [route, ...route.children.flatMap(withDescendants)];
}

const namedOutlets = /* @__PURE__ */ new WeakMap<Pattern, string[]>();

/** Notes that a template has a route in a named outlet, so that a link knows where its path enters that outlet. */
export function rememberOutlet(pattern: Pattern, outlet: string): void {
  if (!opensOutlet(pattern, outlet)) namedOutlets.set(pattern, [...(namedOutlets.get(pattern) ?? []), outlet]);
}

/** Whether `toRoute` has given a template a route in that outlet. */
export function opensOutlet(pattern: Pattern, outlet: string): boolean {
  return namedOutlets.get(pattern)?.includes(outlet) ?? false;
}
