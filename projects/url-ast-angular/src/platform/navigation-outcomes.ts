import {
  NavigationCancel,
  NavigationCancellationCode,
  NavigationEnd,
  NavigationSkipped,
  type Event,
} from '@angular/router';

/** Whether a navigation was cancelled because a later one began. */
export function isSuperseded(event: Event): boolean {
  return event instanceof NavigationCancel && event.code === NavigationCancellationCode.SupersededByNewNavigation;
}

/** Whether a navigation has reached its URL, or found the router there already. */
export function hasArrived(event: Event): boolean {
  return event instanceof NavigationEnd || event instanceof NavigationSkipped;
}
