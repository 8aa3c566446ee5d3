import { ownerOf, type InjectorOptions } from './injector';
import { setNotFound } from './server-response';

/**
 * Call it in the not-found component to make a server-rendered response a 404, also where no typed route has refused the
 * URL. A request that was redirected here stays a redirect, where the engine makes one. In the browser it does nothing.
 * @example
 * export class NotFound {
 *   constructor() {
 *     markNotFound();
 *   }
 * }
 */
export function markNotFound(options: InjectorOptions = {}): void {
  setNotFound(ownerOf(options, markNotFound));
}
