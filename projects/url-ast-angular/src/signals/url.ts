import { Location } from '@angular/common';
import { computed, DOCUMENT, type Signal } from '@angular/core';
import { follow, ownerOf } from '../state/follow';
import type { RouteSignalOptions } from './signal-options';

/** The options of `url`. */
export interface UrlOptions extends RouteSignalOptions<string> {
  /** Gives the URL as the address bar has it, with the origin and the base href. */
  readonly absolute?: boolean;
}

/** The router's URL. */
export function url(options: UrlOptions = {}): Signal<string> {
  const injector = ownerOf(options, url);
  const routerUrl = follow(injector, (router) => router.url);
  const location = injector.get(Location);
  const document = injector.get(DOCUMENT);
  return computed(
    () =>
      options.absolute ? new URL(location.prepareExternalUrl(routerUrl()), document.location.href).href : routerUrl(),
    options,
  );
}
