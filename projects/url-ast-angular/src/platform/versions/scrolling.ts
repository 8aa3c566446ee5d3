import { ViewportScroller } from '@angular/common';
import type { Injector } from '@angular/core';
import { NavigationEnd, Router, Scroll, type Navigation } from '@angular/router';
import { currentNavigation } from './current-navigation';
import { isAtLeast } from './is-at-least';

/** What a write asks of the router. `scroll` counts since 21.1, and `focusReset` since 22.3. */
export const STAY_PUT: object = { scroll: 'manual', focusReset: 'manual' };

/** Before 21.1 the router scrolls after every navigation. This mutes its scroller for the `Scroll` events of some. */
export function muteScrolling(injector: Injector, isMuted: (navigation: Navigation | null) => boolean): void {
  if (isAtLeast(21, 1)) return;
  const scroller = injector.get(ViewportScroller);
  const router = injector.get(Router);
  const muted = new WeakSet<object>();
  // The router tells its own subscribers of an event just before it tells its scroller.
  router.events.subscribe((event) => {
    if (event instanceof NavigationEnd && isMuted(currentNavigation(router))) muted.add(event);
    if (!(event instanceof Scroll && muted.has(event.routerEvent))) return;
    // eslint-disable-next-line @typescript-eslint/unbound-method -- They go back on the same object.
    const { scrollToPosition, scrollToAnchor } = scroller;
    const unmute = (): void => void Object.assign(scroller, { scrollToPosition, scrollToAnchor });
    Object.assign(scroller, { scrollToPosition: unmute, scrollToAnchor: unmute });
    void Promise.resolve().then(unmute);
  });
}
