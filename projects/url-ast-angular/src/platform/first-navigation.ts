import type { Router, RouterStateSnapshot } from '@angular/router';
import { currentNavigation } from './versions/current-navigation';
import { lastNavigation } from './versions/last-navigation';

/** How far the router is with its first page. */
export function firstNavigationOf(router: Router): 'awaited' | 'running' | 'succeeded' | 'failed' {
  if (lastNavigation(router)) return 'succeeded';
  if (currentNavigation(router)) return 'running';
  // `navigated` tells of a refusal. Of an error that is over, only this private member tells.
  const { navigationTransitions } = router as unknown as {
    navigationTransitions?: { hasRequestedNavigation?: boolean };
  };
  return router.navigated || navigationTransitions?.hasRequestedNavigation ? 'failed' : 'awaited';
}

/** Whether a state is that of a page. The router's first state has no URL, not even `/`. */
export function isOfShownPage({ url }: RouterStateSnapshot): boolean {
  return url !== '';
}
