import { Router } from '@angular/router';
import { mistake, type Pattern } from '../core';
import { injectIfInContext } from '../platform/inject-if-in-context';
import { afterNavigation } from '../platform/navigation-events';

declare const ngDevMode: boolean | undefined;

/** The router gives up after 31, but only in development, and without naming the route. */
const MOST_REDIRECTS = 20;

const counts = /* @__PURE__ */ new WeakMap<Router, number>();

/**
 * Counts a `toRedirect` of the navigation in flight, or of one that a guard has sent it on to. One back to its own path may be sound, behind a route whose
 * `canMatch` reads the query, so only a count can tell.
 * @throws `E_INVALID_ROUTE` once they are too many to be anything but a loop.
 */
export function countRedirect({ template }: Pattern): void {
  const router = injectIfInContext(Router);
  if (!router) return;
  const count = (counts.get(router) ?? 0) + 1;
  counts.set(router, count);
  if (count === 1) afterNavigation(router, () => counts.delete(router));
  if (count <= MOST_REDIRECTS) return;
  throw mistake(
    'E_INVALID_ROUTE',
    template,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      'redirects for ever: a redirect matches by the path alone, and its target leads back to that path. To rename ' +
        "a query key, remove the redirect, and give the new template the option keys: { page: ['page', 'p'] }.",
  );
}
