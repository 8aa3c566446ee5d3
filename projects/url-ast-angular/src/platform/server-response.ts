import { Location, PlatformLocation } from '@angular/common';
import { REQUEST, RESPONSE_INIT, type Injector } from '@angular/core';
import { Router, type UrlTree } from '@angular/router';
import { isAtLeast } from './versions/is-at-least';

const ORIGIN = /^.*?\/\/[^/]*/;
const PATH_WITH_INDEX_HTML = /^([^?]*)\/index\.html(?=\?|$)/;

/** The path and the query of the request that the server is answering. Its engine strips a last `/index.html`. */
function requestedUrl(injector: Injector): string | undefined {
  const sent = injector.get(REQUEST, null)?.url.replace(ORIGIN, '');
  return sent?.replace(PATH_WITH_INDEX_HTML, (_, folder: string) => folder || '/');
}

/** The same as the router reads it. */
export function requestedTree(injector: Injector): UrlTree | undefined {
  const requested = requestedUrl(injector);
  return requested === undefined
    ? undefined
    : injector.get(Router).parseUrl(injector.get(Location).normalize(requested));
}

/** The URL that the app has gone to. */
export function shownTree(injector: Injector): UrlTree {
  return injector.get(Router).parseUrl(injector.get(Location).path());
}

/** Whether the app has gone to another URL than was requested. Another spelling of the same does not count. */
export function hasLeftRequestedUrl(injector: Injector): boolean {
  const requested = requestedTree(injector);
  return requested !== undefined && String(requested) !== String(shownTree(injector));
}

/** Makes the response a 404, unless the engine is going to redirect. */
export function setNotFound(injector: Injector): void {
  const response = injector.get(RESPONSE_INIT, null);
  if (!response) return;
  if (hasLeftRequestedUrl(injector)) {
    // Since 20 the engine redirects then, and would send that redirect with our status.
    if (!isAtLeast(20, 0)) response.status = 404;
    return;
  }
  response.status = 404;
  // The engine of 20 takes the router's own spelling of the URL, such as `?flag=` for `?flag`, for a redirect.
  const requested = requestedUrl(injector);
  if (requested !== undefined && !isAtLeast(21, 0)) injector.get(PlatformLocation).replaceState(null, '', requested);
}
