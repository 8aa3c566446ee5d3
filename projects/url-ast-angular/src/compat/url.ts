import { Location } from '@angular/common';
import { computed, signal, type Injector, type Signal } from '@angular/core';
import { Router } from '@angular/router';
import { listen, ownerOf } from '../platform/injector';
import { DOCUMENT } from '../platform/versions/document';
import { whileAlive } from '../state/follow-route';
import { isRealRouter, ROUTE_STATE } from '../state/route-state';
import { stubOf } from './route-or-stub';
import type { RouteSignalOptions } from './signal-options';

/** The options of `url`. */
export interface UrlOptions extends RouteSignalOptions<string> {
  /** Gives the URL as the address bar has it, with the origin and the base href. */
  readonly absolute?: boolean;
}

/**
 * The router's URL.
 * @example
 * readonly shareLink = url({ absolute: true });
 */
export function url(options: UrlOptions = {}): Signal<string> {
  const injector = ownerOf(options, url);
  const router = injector.get(Router);
  // Beside a stubbed route, even the real router's `url` may be a spy.
  const relative = isRealRouter(router) && !stubOf(injector) ? followRouter(injector) : followMock(router, injector);
  if (!options.absolute) return computed(relative, options);

  const location = injector.get(Location);
  const document = injector.get(DOCUMENT);
  return computed(() => new URL(location.prepareExternalUrl(relative()), document.location.href).href, options);
}

function followRouter(injector: Injector): Signal<string> {
  const state = injector.get(ROUTE_STATE);
  return whileAlive(injector, () => state.urlOf(state.routersRoot()));
}

/** A mocked `Router` needs only `url` and `events`. */
function followMock(router: Router, injector: Injector): Signal<string> {
  const events = signal(0);
  if (router.events) listen(injector, router.events, () => events.update((count) => count + 1));
  return computed(() => {
    events();
    return router.url;
  });
}
