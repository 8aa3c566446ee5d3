import { Location, PlatformLocation } from '@angular/common';
import { inject, Injector, REQUEST, RESPONSE_INIT } from '@angular/core';
import { Router, type UrlTree } from '@angular/router';
import { afterNavigation } from './navigation-events';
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

/** Whether the app has gone to another URL than was requested. Another spelling of the same does not count. */
function hasLeftRequestedUrl(injector: Injector): boolean {
  const requested = requestedTree(injector);
  const shown = (): UrlTree => injector.get(Router).parseUrl(injector.get(Location).path());
  return requested !== undefined && String(requested) !== String(shown());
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

/**
 * Makes the response a redirect to the URL that the app has gone to. The engine of Angular 19 makes none while the app
 * runs. Later ones would send theirs with whatever status the request's row has, such as 404.
 */
export function setRedirect(injector: Injector, status: number): void {
  const response = injector.get(RESPONSE_INIT, null);
  if (!response || !hasLeftRequestedUrl(injector)) return;
  response.status = status;
  if (isAtLeast(20, 0)) return;
  const location = injector.get(Location);
  const headers = new Headers(response.headers);
  headers.set('Location', location.prepareExternalUrl(location.path(true) || '/'));
  response.headers = headers;
}

/** Call it as a route redirects, to make the response a redirect once the navigation is over. */
export function answerWithRedirect(): void {
  const injector = inject(Injector);
  const response = injector.get(RESPONSE_INIT, null);
  if (!response) return;
  // It is that of the server's route table, which may ask for a 301.
  const { status = 302 } = response;
  afterNavigation(injector.get(Router), () => setRedirect(injector, status >= 300 && status < 400 ? status : 302));
}
