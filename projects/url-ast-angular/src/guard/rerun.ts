import type { ActivatedRouteSnapshot, CanDeactivateFn, Params, Route, RunGuardsAndResolvers } from '@angular/router';
import { same } from '../core';
import { pathsOf } from '../platform/url-tree';
import { callGuard } from './own-guards';

/** Whether a route's guards and resolvers must run again, though the route stays. */
export type NeedsRerun = (from: ActivatedRouteSnapshot, to: ActivatedRouteSnapshot) => boolean;

/**
 * Gives what a route needs so that its guards and resolvers also rerun where `needsRerun` says so. The router would
 * then ask `canDeactivate` too, though the page stays, so those guards go on following the route's own policy.
 */
export function rerunningAlso(needsRerun: NeedsRerun, { runGuardsAndResolvers: policy, canDeactivate }: Route): Route {
  /** For each snapshot, the roots of the states in which the route's own policy would not have rerun it. */
  const unchangedIn = new WeakMap<ActivatedRouteSnapshot, WeakSet<ActivatedRouteSnapshot>>();
  const runGuardsAndResolvers: NeedsRerun = (from, to) => {
    if (wouldRerun(policy, from, to)) return true;
    unchangedIn.set(from, new WeakSet([to.root]));
    return needsRerun(from, to);
  };
  const unlessUnchanged =
    (guard: unknown): CanDeactivateFn<unknown> =>
    (component, from, state, next) =>
      unchangedIn.get(from)?.has(next.root) || callGuard(guard, 'canDeactivate', [component, from, state, next]);
  return { runGuardsAndResolvers, ...(canDeactivate && { canDeactivate: canDeactivate.map(unlessUnchanged) }) };
}

/** What the router would decide under a policy. It does not export its own test. */
function wouldRerun(
  policy: RunGuardsAndResolvers | undefined,
  from: ActivatedRouteSnapshot,
  to: ActivatedRouteSnapshot,
): boolean {
  if (typeof policy === 'function') return policy(from, to);
  if (policy === 'always') return true;
  const watchesPathOnly = policy === 'pathParamsChange' || policy === 'pathParamsOrQueryParamsChange';
  const watchesQuery = policy === 'pathParamsOrQueryParamsChange' || policy === 'paramsOrQueryParamsChange';
  const watchedIn = (route: ActivatedRouteSnapshot): unknown[] => [
    watchesPathOnly ? pathsOf(route.url) : route.pathFromRoot.map(segmentsAndParams),
    watchesQuery && inAnyOrder(route.queryParams),
  ];
  return !same(watchedIn(from), watchedIn(to));
}

function segmentsAndParams({ url, params }: ActivatedRouteSnapshot): unknown[] {
  return [url.map(({ path, parameters }) => [path, inAnyOrder(parameters)]), inAnyOrder(params)];
}

/** The router minds neither the order of keys nor that of a repeated key's texts. */
function inAnyOrder(params: Params): unknown[] {
  const sorted = (value: unknown): unknown => (Array.isArray(value) ? [...(value as unknown[])].sort() : value);
  return Object.keys(params)
    .sort()
    .map((key) => [key, sorted(params[key])]);
}
