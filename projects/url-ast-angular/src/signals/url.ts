import { Location } from '@angular/common';
import * as core from '@angular/core';
import { Router } from '@angular/router';
import { followSnapshot, ownerOf } from '../state/follow';
import type { RouteSignalOptions } from './signal-options';

/** The options of `url`. */
export interface UrlOptions extends RouteSignalOptions<string> {
  /** Gives the URL as the address bar has it, with the origin and the base href. */
  readonly absolute?: boolean;
}

/** The router's URL. */
export function url(options: UrlOptions = {}): core.Signal<string> {
  const injector = ownerOf(options, url);
  const snapshot = followSnapshot(injector);
  const router = injector.get(Router);
  const location = injector.get(Location);
  const document = injector.get(core.DOCUMENT);
  return core.computed(() => {
    snapshot();
    return options.absolute
      ? new URL(location.prepareExternalUrl(router.url), document.location.href).href
      : router.url;
  }, options);
}
