import { Location, ViewportScroller } from '@angular/common';
import { inject, provideEnvironmentInitializer, type EnvironmentProviders } from '@angular/core';
import { NavigationStart, Router, Scroll } from '@angular/router';

/**
 * Scrolls to the top on a new path, and to the old position on Back. The router's own policy also jumps to the top
 * after a link that changes only the query, such as one that sorts a table or opens a dialog.
 */
export function provideScrollingByPath(): EnvironmentProviders {
  return provideEnvironmentInitializer(() => {
    const scroller = inject(ViewportScroller);
    const location = inject(Location);
    const currentPath = (): string | undefined => location.path().split('?')[0];
    let pathBefore = currentPath();

    scroller.setHistoryScrollRestoration('manual');
    inject(Router).events.subscribe((event) => {
      if (event instanceof NavigationStart) pathBefore = currentPath();
      if (!(event instanceof Scroll)) return;
      if (event.position) scroller.scrollToPosition(event.position);
      else if (currentPath() !== pathBefore) scroller.scrollToPosition([0, 0]);
    });
  });
}
