import { isPlatformServer, Location, ViewportScroller } from '@angular/common';
import {
  ApplicationRef,
  DOCUMENT,
  inject,
  PLATFORM_ID,
  provideEnvironmentInitializer,
  type EnvironmentProviders,
} from '@angular/core';
import { Router, Scroll } from '@angular/router';
import { ViewMemory } from './view-memory';

/**
 * Puts the view and the focus in place after a navigation. A new path starts at the top, on its heading. Back returns to
 * the old position, and to the link that was pressed there. The router's own policy would also jump to the top after a
 * link that changes only the query, such as one that sorts a table or opens a dialog.
 */
export function provideArrival(): EnvironmentProviders {
  return provideEnvironmentInitializer(() => {
    if (isPlatformServer(inject(PLATFORM_ID))) return;
    const [scroller, location, document] = [inject(ViewportScroller), inject(Location), inject(DOCUMENT)];
    const [memory, app] = [inject(ViewMemory), inject(ApplicationRef)];
    const currentPath = (): string | undefined => location.path().split('?')[0];
    let shownPath = currentPath();

    scroller.setHistoryScrollRestoration('manual');
    inject(Router).events.subscribe((event) => {
      if (!(event instanceof Scroll)) return;
      const isNewPath = currentPath() !== shownPath;
      shownPath = currentPath();
      if (event.position) scroller.scrollToPosition(event.position);
      else if (isNewPath) scroller.scrollToPosition([0, 0]);

      if (event.position && focusPressedLink(memory)) return;
      if (isNewPath) focusHeading(document);
      if (!event.position) return;
      // A table's links appear only once its rows have loaded. Try again then, unless the visitor has moved the focus.
      const focused = document.activeElement;
      void app.whenStable().then(() => document.activeElement === focused && focusPressedLink(memory));
    });
  });
}

function focusPressedLink(memory: ViewMemory): boolean {
  const link = memory.findPressedLink();
  link?.focus({ preventScroll: true });
  return link !== undefined;
}

/** A tab or a category stays on its page, and keeps the focus. */
function focusHeading(document: Document): void {
  const heading = document.querySelector<HTMLElement>('main h1');
  if (!heading || document.activeElement?.matches('main *')) return;
  heading.tabIndex = -1;
  heading.focus({ preventScroll: true });
}
