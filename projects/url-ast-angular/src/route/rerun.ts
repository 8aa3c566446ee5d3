import type { ActivatedRouteSnapshot, RunGuardsAndResolvers } from '@angular/router';
import { same } from '../../core/src/same';

/** What the router would decide under a `runGuardsAndResolvers` policy. It does not export its own test. */
export function wouldRerun(
  from: ActivatedRouteSnapshot,
  to: ActivatedRouteSnapshot,
  policy: RunGuardsAndResolvers = 'paramsChange',
): boolean {
  if (typeof policy === 'function') return policy(from, to);
  const watched = (route: ActivatedRouteSnapshot): unknown[] => [
    policy.startsWith('path') ? route.url.map(({ path }) => path) : route.pathFromRoot.map(({ url }) => url.join('/')),
    policy.includes('Query') && route.queryParams,
  ];
  return policy === 'always' || !same(watched(from), watched(to));
}
