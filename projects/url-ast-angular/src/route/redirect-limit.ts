import { Router, type UrlSegment } from '@angular/router';
import { injectIfInContext } from '../platform/inject-if-in-context';
import { afterNavigation } from '../platform/navigation-events';
import { redirectLoop } from '../platform/redirect-loop';

declare const ngDevMode: boolean | undefined;

/** The router gives up after 31, without naming a URL, and plain redirects may alternate with ours. */
const MOST_REDIRECTS = 12;

const redirectedPaths = /* @__PURE__ */ new WeakMap<Router, string[]>();

/**
 * Counts a `toRedirect` of the navigation in flight. One back to its own path may
 * be sound, behind a route whose `canMatch` reads the query, so only a count can tell.
 * @throws `E_REDIRECT_LOOP` once they are too many to be anything but a loop.
 */
export function countRedirect(from: UrlSegment[]): void {
  const router = injectIfInContext(Router);
  if (!router) return;
  const paths = [...(redirectedPaths.get(router) ?? []), `/${from.join('/')}`];
  redirectedPaths.set(router, paths);
  if (paths.length === 1) afterNavigation(router, () => redirectedPaths.delete(router));
  if (paths.length <= MOST_REDIRECTS) return;
  throw redirectLoop(
    paths,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      'A toRedirect matches by the path alone, so its target must not lead back to that path. To rename a query key, ' +
        "remove the redirect, and give the new template the option keys: { page: ['page', 'p'] }. To correct a path value, " +
        'return canonicalRedirect from a guard of its page.',
  );
}
