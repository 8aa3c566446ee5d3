import { computed, untracked, type Injector, type Signal } from '@angular/core';
import { ActivatedRoute, NavigationEnd, type ActivatedRouteSnapshot } from '@angular/router';
import type { Pattern } from '../core';
import { findActive, placeFor } from '../mount/active-routes';
import { wrongRoute } from '../mount/read-route';
import { hasSamePath, inSameOutlet } from '../mount/same-place';
import { hasOption } from '../mount/typed-url';
import { firstNavigationOf } from '../platform/first-navigation';
import { listen } from '../platform/injector';
import { currentNavigation } from '../platform/versions/current-navigation';
import { watchDestruction } from '../platform/versions/destruction';
import { followRoot, followRoute, ownRouteOf } from './follow-route';
import { isRealRoute, noRouter, routeStateOf } from './route-state';

/** The route on which an owner reads a template. */
export interface TemplateView {
  /**
   * Its last snapshot. Reading it throws `E_WRONG_ROUTE` while there has been none. For an optional template, it is
   * `undefined` whenever that is not active.
   */
  readonly snapshot: Signal<ActivatedRouteSnapshot | undefined>;
  /** Whether the owner is alive and that route is shown. It is reactive. */
  isShown(this: void): boolean;
  /** Gives a reactive test of whether that route's outlet still has the path that it has now. It outlives the owner. */
  watchPlace(this: void): () => boolean;
}

type MaybeRoute = Signal<ActivatedRouteSnapshot | undefined>;

/**
 * Follows a template on the owner's route or, if it has none of its own, wherever it is active. An optional one is looked
 * for in both ways.
 * @throws `E_WRONG_ROUTE` if it is not there, unless it is optional or a navigation may yet bring it.
 */
export function followTemplate(
  pattern: Pattern,
  injector: Injector,
  { optional }: { optional: boolean },
): TemplateView {
  const state = routeStateOf(injector);
  const isDestroyed = watchDestruction(injector);
  const own = hasOwnRoute(pattern, injector) ? followRoute(injector) : undefined;
  const onOwnRoute = computed(() => (own && placeFor(pattern, own()) ? own() : undefined));
  const current = own && !optional ? onOwnRoute : followAnywhere(pattern, injector, onOwnRoute);
  assertInReach(pattern, injector, { isActive: untracked(current) !== undefined, optional });

  const latest = optional ? current : keepingLast(current, pattern, injector);
  return {
    snapshot: computed(() => {
      if (!optional && !latest()) throw wrongRoute(pattern);
      return latest();
    }),
    watchPlace() {
      // What stands for the address bar has other levels than the routes that will follow it.
      const before = latest()?.routeConfig ? latest() : latest()?.root;
      return computed(() => {
        const now = before && inSameOutlet(before, state.root());
        // A dialog that writes its page's keys may close its own outlet in the same breath.
        if (!now) return findActive(pattern, state.root()) !== undefined;
        return hasSamePath(now, before);
      });
    },
    // A component that a `RouteReuseStrategy` put aside is not destroyed, but its snapshot is of an earlier navigation.
    isShown: () => !isDestroyed() && latest()?.root === state.root() && (!own || own().root === state.root()),
  };
}

/** `provideTestRoute` gives the whole app one route, which a `byUrl` template must be able to leave. */
function hasOwnRoute(pattern: Pattern, injector: Injector): boolean {
  const route = ownRouteOf(injector);
  return route !== undefined && !(hasOption(pattern, 'byUrl') && route === routeStateOf(injector).appRoute);
}

/** The route on which a template is active, if there is any. Of several, it is the preferred one. */
function followAnywhere(pattern: Pattern, injector: Injector, preferred: MaybeRoute): MaybeRoute {
  const root = followRoot(injector);
  return computed(() => {
    const first = findActive(pattern, root());
    return first && (preferred() ?? first);
  });
}

function assertInReach(
  pattern: Pattern,
  injector: Injector,
  { isActive, optional }: { isActive: boolean; optional: boolean },
): void {
  const state = routeStateOf(injector);
  const isRouted = ownRouteOf(injector) !== undefined;
  if (!isRouted && currentNavigation(state.router)) return;
  if (isRealRoute(injector.get(ActivatedRoute))) {
    const isBootstrapping = !isRouted && firstNavigationOf(state.router) !== 'succeeded';
    if (!isActive && !optional && !isBootstrapping) throw wrongRoute(pattern);
    return;
  }
  // A test that stubs the route has its values there, and would silently get the address bar's or none.
  const isOnItsPage = isActive && untracked(() => state.hasNavigated());
  if (pattern.ast.hasPath && !isOnItsPage) throw noRouter();
}

/** The last route on which the template was active. */
function keepingLast(current: MaybeRoute, pattern: Pattern, injector: Injector): MaybeRoute {
  let last: ActivatedRouteSnapshot | undefined;
  const latest = computed(() => {
    last = current() ?? last;
    return last;
  });
  untracked(latest);
  // A signal that nobody reads would miss the last state before its page leaves. A route that holds it keeps its own.
  const mayLeave = pattern.ast.hasPath && (!ownRouteOf(injector) || hasOption(pattern, 'byUrl'));
  if (mayLeave) {
    listen(injector, routeStateOf(injector).router.events, (event) => {
      if (event instanceof NavigationEnd) untracked(latest);
    });
  }
  return latest;
}
