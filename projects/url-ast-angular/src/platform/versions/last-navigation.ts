import { untracked } from '@angular/core';
import type { Navigation, Router, UrlTree } from '@angular/router';

/** The last navigation that succeeded. It is a signal since 21.0. */
export function lastNavigation(router: Router): Navigation | null {
  const last = router.lastSuccessfulNavigation as Navigation | null | (() => Navigation | null);
  return typeof last === 'function' ? untracked(last) : last;
}

/** The tree that the router merges each new target with. No version has a public member for it. */
export function rawUrlOf(router: Router): UrlTree | undefined {
  return (router as unknown as { readonly rawUrlTree?: UrlTree }).rawUrlTree;
}
