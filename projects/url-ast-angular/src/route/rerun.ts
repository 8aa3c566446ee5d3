import type { ActivatedRouteSnapshot, RunGuardsAndResolvers } from '@angular/router';
import { sameText } from '../same-text';

/** What the router would decide under a `runGuardsAndResolvers` policy. It does not export its own test. */
export function wouldRerun(
  from: ActivatedRouteSnapshot,
  to: ActivatedRouteSnapshot,
  policy: RunGuardsAndResolvers | undefined,
): boolean {
  if (typeof policy === 'function') return policy(from, to);
  const watched = (route: ActivatedRouteSnapshot): unknown[] => [
    policy?.includes('path')
      ? route.url.map((segment) => segment.path)
      : route.pathFromRoot.map((holder) => holder.url.join('/')),
    policy?.includes('Query') && Object.entries(route.queryParams).sort(),
  ];
  return policy === 'always' || !sameText(watched(from), watched(to));
}
