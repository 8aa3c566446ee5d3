import {
  NavigationCancel,
  NavigationCancellationCode,
  NavigationEnd,
  NavigationError,
  NavigationSkipped,
  type Event,
  type Router,
} from '@angular/router';

/** Whether a navigation was cancelled only to go on at another URL. */
export function isRedirect(event: Event): boolean {
  return event instanceof NavigationCancel && event.code === NavigationCancellationCode.Redirect;
}

/** Whether a navigation is over, together with its redirects. */
export function isFinal(event: Event): boolean {
  if (event instanceof NavigationCancel) return !isRedirect(event);
  return event instanceof NavigationEnd || event instanceof NavigationError || event instanceof NavigationSkipped;
}

/** Calls back once, at the next event of some kind. */
export function onNextEvent(router: Router, isWanted: (event: Event) => boolean, callback: () => void): void {
  const subscription = router.events.subscribe((event) => {
    if (!isWanted(event)) return;
    subscription.unsubscribe();
    callback();
  });
}

/** Calls back once, when the navigation in flight and its redirects are over. */
export function afterNavigation(router: Router, callback: () => void): void {
  onNextEvent(router, isFinal, callback);
}
