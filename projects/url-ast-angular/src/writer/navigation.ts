import { Location } from '@angular/common';
import { ErrorHandler, type Injector } from '@angular/core';
import { Router, UrlTree, type Navigation, type NavigationBehaviorOptions } from '@angular/router';
import { isObject } from '../core';
import { hiddenUrlState } from '../platform/versions/hidden-url';
import { lastNavigation } from '../platform/versions/last-navigation';
import { STAY_PUT } from '../platform/versions/scrolling';
import { applyChanges, type Change } from '../query/change';
import { markDropped } from '../retained/dropped-keys';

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
 * Changes the current page's query and fragment, and leaves all else as it is.
 * @returns Whether the navigation ended without an error. One that it ended in goes to the `ErrorHandler`.
 */
export async function navigateWith(
  injector: Injector,
  changes: readonly Change[],
  history: 'push' | 'replace',
): Promise<boolean> {
  const router = injector.get(Router);
  const current = router.parseUrl(router.url);
  const target = withChanges(current, changes);
  markDropped(target, Object.keys(current.queryParams));

  // The address bar may show another URL than the router holds, and must go on doing so.
  const browserUrl = visibleUrl(router);
  const skipLocationChange = lastNavigation(router)?.extras.skipLocationChange;
  const state = {
    ...appsOwnState(injector.get(Location)),
    ...(browserUrl && hiddenUrlState(router.serializeUrl(target))),
  };
  const extras: NavigationBehaviorOptions = {
    ...STAY_PUT,
    replaceUrl: history === 'replace',
    ...(Object.keys(state).length > 0 && { state }),
    ...(skipLocationChange && { skipLocationChange }),
    ...(browserUrl && { browserUrl: withChanges(browserUrl, changes) }),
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

/** The URL that the address bar shows in place of the router's, if the page was opened with a `browserUrl`. */
export function visibleUrl(router: Router): UrlTree | undefined {
  const url = lastNavigation(router)?.extras.browserUrl;
  return typeof url === 'string' ? router.parseUrl(url) : url;
}

function withChanges(tree: UrlTree, changes: readonly Change[]): UrlTree {
  const { queryParams, fragment } = applyChanges(tree, changes);
  return new UrlTree(tree.root, queryParams, fragment);
}
