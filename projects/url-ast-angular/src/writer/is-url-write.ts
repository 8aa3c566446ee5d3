import type { Navigation, NavigationBehaviorOptions } from '@angular/router';

/** The `extras` of each write. They are not marked by `info`, which the router hands on to a guard's redirect. */
export const writeExtras = /* @__PURE__ */ new WeakSet<NavigationBehaviorOptions>();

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
