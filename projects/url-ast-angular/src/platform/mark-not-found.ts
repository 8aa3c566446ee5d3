import { Location } from '@angular/common';
import { REQUEST, RESPONSE_INIT } from '@angular/core';
import { Router } from '@angular/router';
import { ownerOf, type InjectorOptions } from './injector';

const ORIGIN = /^.*?\/\/[^/]*/;

/**
 * Call it in the not-found component to make a server-rendered response a 404. A request that was redirected here
 * stays a redirect. In the browser it does nothing.
 * @example
 * export class NotFound {
 *   constructor() {
 *     markNotFound();
 *   }
 * }
 */
export function markNotFound(options: InjectorOptions = {}): void {
  const injector = ownerOf(options, markNotFound);
  const response = injector.get(RESPONSE_INIT, null);
  if (!response) return;
  const request = injector.get(REQUEST, null);
  const location = injector.get(Location);
  const router = injector.get(Router);
  const requested = request ? location.normalize(request.url.replace(ORIGIN, '')) : location.path();
  // The engine redirects if the location has changed, and would send that redirect with our status.
  if (String(router.parseUrl(requested)) === String(router.parseUrl(location.path()))) response.status = 404;
}
