import { Router } from '@angular/router';
import { mistake, type Pattern } from '../core';
import { injectIfInContext } from '../platform/inject-if-in-context';
import { currentNavigation } from '../platform/versions/current-navigation';

declare const ngDevMode: boolean | undefined;

/** The router gives up after 31, but only in development, and without naming the route. */
const MOST_REDIRECTS = 20;

const counts = /* @__PURE__ */ new WeakMap<Router, { readonly navigationId: number; readonly count: number }>();

/**
 * Counts a `toRedirect` of the navigation in flight. One back to its own path may be sound, behind a route whose
 * `canMatch` reads the query, so only a count can tell.
 * @throws `E_INVALID_ROUTE` once they are too many to be anything but a loop.
 */
export function countRedirect({ template }: Pattern): void {
  const router = injectIfInContext(Router);
  const navigationId = router && currentNavigation(router)?.id;
  if (!router || navigationId === undefined) return;
  const last = counts.get(router);
  const count = last?.navigationId === navigationId ? last.count + 1 : 1;
  counts.set(router, { navigationId, count });
  if (count <= MOST_REDIRECTS) return;
  throw mistake(
    'E_INVALID_ROUTE',
    template,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      'redirects for ever: a redirect matches by the path alone, and its target leads back to that path. To rename ' +
        "a query key, remove the redirect, and give the new template the option keys: { page: ['page', 'p'] }.",
  );
}
