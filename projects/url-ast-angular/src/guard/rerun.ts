import type { ActivatedRouteSnapshot, CanDeactivateFn, Route, RunGuardsAndResolvers } from '@angular/router';
import { listed, same, type RawText } from '../core';
import { pathsOf } from '../platform/url-tree';
import { callGuard } from './wrap-guards';

type Comparison = (from: ActivatedRouteSnapshot, to: ActivatedRouteSnapshot) => boolean;

/**
 * What a route needs so that its guards and resolvers also rerun where `needsRerun` says so. The router would then ask
 * `canDeactivate` too, though the page stays, so those guards go on following the route's own policy.
 */
export function rerunningAlso(needsRerun: Comparison, route: Route): Route {
  const { runGuardsAndResolvers: policy, canDeactivate } = route;
  const extraReruns = new WeakMap<ActivatedRouteSnapshot, ActivatedRouteSnapshot>();
  const unlessExtra =
    (guard: unknown): CanDeactivateFn<unknown> =>
    (component, from, state, next) =>
      extraReruns.get(from)?.root === next.root || callGuard(guard, 'canDeactivate', [component, from, state, next]);

  return {
    ...(canDeactivate && { canDeactivate: canDeactivate.map(unlessExtra) }),
    runGuardsAndResolvers(from, to) {
      if (wouldRerun(policy, from, to)) return true;
      extraReruns.set(from, to);
      return needsRerun(from, to);
    },
  };
}

/** What the router would decide under a policy. It does not export its own test. */
function wouldRerun(
  policy: RunGuardsAndResolvers | undefined,
  from: ActivatedRouteSnapshot,
  to: ActivatedRouteSnapshot,
): boolean {
  if (typeof policy === 'function') return policy(from, to);
  switch (policy) {
    case 'always':
      return true;
    case 'pathParamsChange':
      return hasOtherPath(from, to);
    case 'pathParamsOrQueryParamsChange':
      return hasOtherPath(from, to) || hasOtherQuery(from, to);
    case 'paramsOrQueryParamsChange':
      return hasOtherParams(from, to) || hasOtherQuery(from, to);
    default:
      return hasOtherParams(from, to);
  }
}

function hasOtherPath(from: ActivatedRouteSnapshot, to: ActivatedRouteSnapshot): boolean {
  return !same(pathsOf(from.url), pathsOf(to.url));
}

function hasOtherParams(from: ActivatedRouteSnapshot, to: ActivatedRouteSnapshot): boolean {
  return !same(segmentsByLevel(from), segmentsByLevel(to));
}

function hasOtherQuery(from: ActivatedRouteSnapshot, to: ActivatedRouteSnapshot): boolean {
  return !same(sortedQuery(from), sortedQuery(to));
}

function segmentsByLevel({ pathFromRoot }: ActivatedRouteSnapshot): string[] {
  return pathFromRoot.map(({ url }) => url.join('/'));
}

function sortedQuery({ queryParams }: ActivatedRouteSnapshot): [key: string, texts: string[]][] {
  const keys = Object.keys(queryParams).sort();
  return keys.map((key) => [key, listed(queryParams[key] as RawText)]);
}
