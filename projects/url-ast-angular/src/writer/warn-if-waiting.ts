import { NgZone, type Injector } from '@angular/core';
import { Router } from '@angular/router';
import { firstNavigationOf } from '../platform/first-navigation';
import { warnOnce } from '../warn-once';

const PATIENCE_MS = 1_000;

/** Warns if the first navigation, which a write is waiting for, has not begun in a second. Gives a function that calls this off. */
export function warnIfWaiting(injector: Injector): () => void {
  const router = injector.get(Router);
  const isWaiting = (): boolean => firstNavigationOf(router) === 'awaited';
  if (!isWaiting()) return () => undefined;
  const warn = (): void => {
    if (!isWaiting()) return;
    warnOnce(
      "A write is waiting for the router's first navigation, which has not begun. Call router.initialNavigation(). " +
        'In a test, navigate first, or use provideTestRoute.',
    );
  };
  // Inside the zone, the timer would keep the app from being stable.
  const timer = injector.get(NgZone).runOutsideAngular(() => setTimeout(warn, PATIENCE_MS));
  return () => clearTimeout(timer);
}
