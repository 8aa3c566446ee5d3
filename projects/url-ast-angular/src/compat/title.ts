import { computed, linkedSignal, signal, type WritableSignal } from '@angular/core';
import { NavigationEnd, Router } from '@angular/router';
import { listen, ownerOf } from '../platform/injector';
import { DOCUMENT } from '../platform/versions/document';
import { hasRouter } from '../state/route-state';
import { writable } from '../state/writable';
import { followRouteOrStub } from './route-or-stub';
import type { RouteSignalOptions } from './signal-options';

/** The options of `title`. */
export type TitleOptions = RouteSignalOptions<string>;

/**
 * The route's title, or else the document's. Writing it sets the document's.
 * @example
 * readonly title = title(); // this.title.set('3 new orders')
 */
export function title(options: TitleOptions = {}): WritableSignal<string> {
  const injector = ownerOf(options, title);
  const document = injector.get(DOCUMENT);
  const route = followRouteOrStub(injector);
  const routeTitle = computed(() => route().title);
  const navigations = signal(0);
  if (hasRouter(injector)) {
    listen(injector, injector.get(Router).events, (event) => {
      // The router sets the document's title just after this event.
      if (event instanceof NavigationEnd) void Promise.resolve().then(() => navigations.update((count) => count + 1));
    });
  }
  const value = linkedSignal({
    source: () => [routeTitle(), navigations()],
    computation: () => routeTitle() ?? document.title,
  });
  return writable(computed(value, options), (written) => {
    document.title = written;
    value.set(written);
  });
}
