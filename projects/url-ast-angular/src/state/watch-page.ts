// Which page a write is for. Each test is reactive, and outlives the component that made the write.
import { computed } from '@angular/core';
import type { ActivatedRouteSnapshot, Navigation } from '@angular/router';
import type { Pattern } from '../core';
import { findActive, locateFor, positionsOf } from '../reading/active-routes';
import { withDescendants } from '../reading/route-tree';
import { holdsTemplate, segmentsTo } from '../reading/route-template';
import type { Position } from '../reading/position';
import { hasSamePath, inSameOutlet } from '../reading/same-place';
import { pageOf } from '../platform/outlets';
import type { RouteState } from './route-state';

/**
 * A test of whether a template's own path is still the one that it has on a route. What follows that path may change, as a
 * child's tab does. A template with no path has the whole page for its own.
 * @param own - The route of the component that writes, if it has one.
 */
export function watchShownPage(
  pattern: Pattern,
  route: ActivatedRouteSnapshot,
  state: RouteState,
  own?: ActivatedRouteSnapshot,
): () => boolean {
  const page = state.page();
  // What stands for the address bar has other levels than the routes that will follow it.
  const before = route.routeConfig ? route : route.root;
  const position = pattern.ast.hasPath ? locateFor(pattern, route) : undefined;
  return computed(() => {
    const root = state.root();
    const now = inSameOutlet(before, root);
    // A dialog that writes its page's keys may close its own outlet in the same breath.
    const isInPlace = now ? hasSamePath(now, before) : findActive(pattern, root) !== undefined;
    if (state.page() === page && isInPlace) return true;
    if (!position) return false;
    // A template with no route of its own is active on its neighbours' pages too, so the writer's route must stay.
    if (own && !isHeld(pattern, position) && !(now?.routeConfig === own.routeConfig && isInPlace)) return false;
    return positionsOf(pattern, withDescendants(root), root).some((other) => isSamePlace(pattern, position, other));
  });
}

/** The same for the page that a navigation is about to bring. The test fails until it is there. */
export function watchNextPage(pattern: Pattern, navigation: Navigation, state: RouteState): () => boolean {
  let isStillShown: (() => boolean) | undefined;
  return () => {
    const [page, target] = [state.page(), targetPageOf(navigation)];
    // A guard may have sent the navigation on to a child.
    const hasArrived = page === target || (pattern.ast.hasPath && page.startsWith(`${target}/`));
    const route = hasArrived && state.hasNavigated() ? findActive(pattern, state.root()) : undefined;
    if (route) isStillShown ??= watchShownPage(pattern, route, state);
    return isStillShown?.() ?? false;
  };
}

/** The path of the primary outlets that a navigation leads to, as far as the router knows by now. */
export function targetPageOf({ finalUrl, extractedUrl }: Navigation): string {
  return pageOf(finalUrl ?? extractedUrl);
}

function isHeld(pattern: Pattern, { templateRoute }: Position): boolean {
  return holdsTemplate(templateRoute.routeConfig, pattern);
}

function isSamePlace(pattern: Pattern, before: Position, now: Position): boolean {
  const pathOf = ({ templateRoute, end }: Position): string => segmentsTo(templateRoute).slice(0, end).join('/');
  const hasLostRoute = isHeld(pattern, before) && now.templateRoute.routeConfig !== before.templateRoute.routeConfig;
  return !hasLostRoute && pathOf(before) === pathOf(now);
}
