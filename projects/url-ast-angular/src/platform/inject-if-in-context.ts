import { inject, type ProviderToken } from '@angular/core';
import { attempt } from '../core';

/** What `inject` gives, or `undefined` outside an injection context. */
export function injectIfInContext<T>(token: ProviderToken<T>): T | undefined {
  return attempt((wanted) => inject(wanted), token);
}
