import * as core from '@angular/core';
import { ownerOf, type InjectorOptions } from '../state/follow';

/** Call it in the not-found component to make a server-rendered response a 404. In the browser it does nothing. */
export function markNotFound(options: InjectorOptions = {}): void {
  const response = ownerOf(options, markNotFound).get(core.RESPONSE_INIT, null);
  if (response) response.status = 404;
}
