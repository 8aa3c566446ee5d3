import { untracked } from '@angular/core';
import type { Navigation, Router } from '@angular/router';

/** The last navigation that succeeded. It is a signal since 21.0. */
export function lastNavigation(router: Router): Navigation | null {
  const last = router.lastSuccessfulNavigation as Navigation | null | (() => Navigation | null);
  return typeof last === 'function' ? untracked(last) : last;
}
