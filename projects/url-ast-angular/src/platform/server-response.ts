import { Location } from '@angular/common';
import { inject, Injector, REQUEST, RESPONSE_INIT } from '@angular/core';
import { Router } from '@angular/router';
import { afterNavigation } from './navigation-events';
import { isAtLeast } from './versions/is-at-least';

const ORIGIN = /^.*?\/\/[^/]*/;

/** The path and the query of the request that the server is answering, as they were sent. */
export function requestedUrl(injector: Injector): string | undefined {
  return injector.get(REQUEST, null)?.url.replace(ORIGIN, '');
}

/** Whether the app has gone to another URL than was requested. Another spelling of the same does not count. */
export function hasLeftRequestedUrl(injector: Injector): boolean {
  const requested = requestedUrl(injector);
  if (requested === undefined) return false;
  const location = injector.get(Location);
  const router = injector.get(Router);
  return String(router.parseUrl(location.normalize(requested))) !== String(router.parseUrl(location.path()));
}

/**
 * Call it as a route redirects. The engine of Angular 19 makes no redirect while the app runs, so this does. Later ones
 * would send theirs with whatever status the request's row has, such as 404.
 */
export function answerWithRedirect(): void {
  const injector = inject(Injector);
  const response = injector.get(RESPONSE_INIT, null);
  if (!response) return;
  // It is that of the server's route table, which may ask for a 301.
  const { status = 302 } = response;
  afterNavigation(injector.get(Router), () => {
    if (!hasLeftRequestedUrl(injector)) return;
    response.status = status >= 300 && status < 400 ? status : 302;
    if (isAtLeast(20, 0)) return;
    const location = injector.get(Location);
    const headers = new Headers(response.headers);
    headers.set('Location', location.prepareExternalUrl(location.path(true) || '/'));
    response.headers = headers;
  });
}
