import { PlatformLocation } from '@angular/common';
import { RESPONSE_INIT } from '@angular/core';
import { ownerOf, type InjectorOptions } from './injector';
import { hasLeftRequestedUrl, requestedUrl } from './server-response';
import { isAtLeast } from './versions/is-at-least';

/**
 * Call it in the not-found component to make a server-rendered response a 404. A request that was redirected here
 * stays a redirect, where the engine makes one. In the browser it does nothing.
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
