import { Location } from '@angular/common';
import { ErrorHandler, type Injector } from '@angular/core';
import { Router, UrlTree, type Navigation, type NavigationBehaviorOptions } from '@angular/router';
import { isObject, same } from '../core';
import { hiddenUrlState, lastNavigation, STAY_PUT, type UrlTail } from '../platform/versions';
import { markDropped } from './dropped-keys';

/** What the router keeps in `history.state`. A copy of `ɵrouterUrl` would send Back to the URL before the write. */
const ROUTERS_OWN_STATE = ['navigationId', 'ɵrouterPageId', 'ɵrouterUrl'];

// Not `info`, which the router hands on to a guard's redirect.
const writeExtras = /* @__PURE__ */ new WeakSet<NavigationBehaviorOptions>();

/**
 * Whether a navigation is one that a write made. With it an app skips a view transition or a page-view event.
 * @example
 * withViewTransitions({
 *   onViewTransitionCreated({ transition }) {
 *     if (isUrlWrite(inject(Router).currentNavigation())) transition.skipTransition();
 *   },
 * });
 */
export function isUrlWrite(navigation: Navigation | null): boolean {
  return Boolean(navigation && writeExtras.has(navigation.extras));
}

/**
 * Gives the current page another query and fragment, and leaves all else as it is.
 * @returns Whether the navigation ended without an error. One that it ended in goes to the `ErrorHandler`.
 */
export async function navigateToTail(injector: Injector, tail: UrlTail, history: 'push' | 'replace'): Promise<boolean> {
  const router = injector.get(Router);
  const current = router.parseUrl(router.url);
  const target = new UrlTree(current.root, tail.queryParams, tail.fragment);
  markDropped(target, Object.keys(current.queryParams));

  // The address bar may show another URL than the router holds, and must go on doing so.
  const { browserUrl, skipLocationChange } = lastNavigation(router)?.extras ?? {};
  const state = {
    ...appsOwnState(injector.get(Location)),
    ...(browserUrl && hiddenUrlState(router.serializeUrl(target))),
  };
  const extras: NavigationBehaviorOptions = {
    ...STAY_PUT,
    replaceUrl: history === 'replace',
    ...(Object.keys(state).length > 0 && { state }),
    ...(skipLocationChange && { skipLocationChange }),
    ...(browserUrl && { browserUrl: withSameChanges(toTree(router, browserUrl), current, target) }),
  };
  writeExtras.add(extras);
  try {
    await router.navigateByUrl(target, extras);
    return true;
  } catch (error) {
    // Injected only now, since the app's handler may itself depend on a signal of ours.
    injector.get(ErrorHandler).handleError(error);
    return false;
  }
}

function appsOwnState(location: Location): object {
  const state = location.getState();
  const entries = isObject(state) ? Object.entries(state) : [];
  return Object.fromEntries(entries.filter(([key]) => !ROUTERS_OWN_STATE.includes(key)));
}

function toTree(router: Router, url: string | UrlTree): UrlTree {
  return typeof url === 'string' ? router.parseUrl(url) : url;
}

/** The visible URL, changed as the hidden one was. */
function withSameChanges(visible: UrlTree, before: UrlTree, after: UrlTree): UrlTree {
  const queryParams = { ...visible.queryParams };
  for (const key of Object.keys({ ...before.queryParams, ...after.queryParams })) {
    if (!Object.hasOwn(after.queryParams, key)) delete queryParams[key];
    else if (!same(before.queryParams[key], after.queryParams[key]))
      queryParams[key] = after.queryParams[key] as unknown;
  }
  return new UrlTree(visible.root, queryParams, before.fragment === after.fragment ? visible.fragment : after.fragment);
}
