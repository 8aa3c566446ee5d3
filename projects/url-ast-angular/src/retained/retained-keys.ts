import {
  inject,
  makeEnvironmentProviders,
  provideEnvironmentInitializer,
  type EnvironmentProviders,
} from '@angular/core';
import { RETAINER } from './retainer';

/**
 * Keeps some query keys through every navigation: links, `navigate`, redirects and fallbacks. A target that sets one
 * wins. A write, a typed link or a guard's redirect can drop one, and Back restores what the entry held. In a route's `providers`, it adds
 * to the app's keys once that route has matched, and they then hold on every page.
 *
 * A target also wins if it sets the key under an older name from `keys`. A typed link leaves out a value that its own
 * template refuses.
 * @example
 * providers: [provideRouter(routes), provideRetainedKeys(['tenant'])]
 */
export function provideRetainedKeys(keys: readonly string[]): EnvironmentProviders {
  return makeEnvironmentProviders([provideEnvironmentInitializer(() => inject(RETAINER).retain(keys))]);
}
