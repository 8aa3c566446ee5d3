import { computed, linkedSignal, signal, type WritableSignal } from '@angular/core';
import { Title } from '@angular/platform-browser';
import { NavigationEnd, Router } from '@angular/router';
import { listen, ownerOf } from '../platform/injector';
import { hasRouter } from '../state/route-state';
import { writable } from '../state/writable';
import { followRouteOrStub } from './route-or-stub';
import type { RouteSignalOptions } from './signal-options';

/** The options of `title`. */
export type TitleOptions = RouteSignalOptions<string>;

/**
 * The route's title, or else the document's. Writing it sets the document's, through the `Title` service.
 * @example
 * readonly title = title(); // this.title.set('3 new orders')
 */
export function title(options: TitleOptions = {}): WritableSignal<string> {
  const injector = ownerOf(options, title);
  const service = injector.get(Title);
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
    computation: () => routeTitle() ?? service.getTitle(),
  });
  return writable(computed(value, options), (written) => {
    service.setTitle(written);
    value.set(written);
  });
}
