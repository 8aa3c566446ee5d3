import { computed, untracked, type Injector, type Signal } from '@angular/core';
import { ActivatedRoute, NavigationEnd, type ActivatedRouteSnapshot } from '@angular/router';
import type { Pattern } from '../core';
import { findActive } from '../mount/active-routes';
import { placeOn } from '../mount/placement';
import { wrongRoute } from '../mount/read-route';
import { hasSamePath, inSameOutlet } from '../mount/same-place';
import { listen } from '../platform/injector';
import { currentNavigation } from '../platform/versions/current-navigation';
import { watchDestruction } from '../platform/versions/destruction';
import { followRoot, followRoute, ownRouteOf } from './follow-route';
import { isRealRoute, noRouter, routeStateOf } from './route-state';

/** The route on which an owner reads a template. */
export interface TemplateView {
  /** Its last snapshot. Reading it throws `E_WRONG_ROUTE` while there has been none. */
  readonly snapshot: Signal<ActivatedRouteSnapshot>;
  /** Whether the owner is alive and that route is shown. It is reactive. */
  isShown(this: void): boolean;
  /** Gives a reactive test of whether that route's outlet still has the path that it has now. It outlives the owner. */
  watchPlace(this: void): () => boolean;
}

/**
 * Follows a template on the owner's route or, if it has none of its own, wherever it is active.
 * @throws `E_WRONG_ROUTE` if it is not there, unless a navigation may yet bring it.
 */
export function followTemplate(pattern: Pattern, injector: Injector): TemplateView {
  const state = routeStateOf(injector);
  const isDestroyed = watchDestruction(injector);
  const hasOwnRoute = ownRouteOf(injector) !== undefined;
  const latest = hasOwnRoute ? followRoute(injector) : followAnywhere(pattern, injector);

  const first = untracked(latest);
  const mayYetCome = !hasOwnRoute && currentNavigation(state.router) !== null;
  if (!(first && placeOn(pattern, first)) && !mayYetCome) {
    throw isRealRoute(injector.get(ActivatedRoute)) ? wrongRoute(pattern) : noRouter();
  }

  const snapshot = computed(() => {
    const found = latest();
    if (!found) throw wrongRoute(pattern);
    return found;
  });
  return {
    snapshot,
    watchPlace() {
      const before = snapshot();
      return computed(() => {
        const now = inSameOutlet(before, state.root());
        // A dialog that writes its page's keys may close its own outlet in the same breath.
        if (!now) return findActive(pattern, state.root()) !== undefined;
        return hasSamePath(now, before);
      });
    },
    // A component that a `RouteReuseStrategy` put aside is not destroyed, but its snapshot is of an earlier navigation.
    isShown: () => !isDestroyed() && latest()?.root === state.root(),
  };
}

/** The last route on which the template was active. */
function followAnywhere(pattern: Pattern, injector: Injector): Signal<ActivatedRouteSnapshot | undefined> {
  const root = followRoot(injector);
  let last: ActivatedRouteSnapshot | undefined;
  const latest = computed(() => {
    last = findActive(pattern, root()) ?? last;
    return last;
  });
  // A signal that nobody reads would miss the last state before its page leaves. One with no path never leaves.
  if (pattern.ast.hasPath) {
    listen(injector, routeStateOf(injector).router.events, (event) => {
      if (event instanceof NavigationEnd) untracked(latest);
    });
  }
  return latest;
}
