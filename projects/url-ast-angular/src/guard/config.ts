import { InjectionToken, makeEnvironmentProviders, type EnvironmentProviders } from '@angular/core';
import { assertKnownOptions } from '../core';
import type { ValidateUrlOptions } from '../reading/guard-options';

declare const ngDevMode: boolean | undefined;

/** The app's defaults for the guard. */
export interface ValidatedRoutesConfig extends ValidateUrlOptions {
  /** Under `createValidatedRoutes`, makes a `:param` with no validator an error. */
  readonly requireValidators?: boolean;
}

/** Holds the app's defaults. */
export const GUARD_CONFIG = /* @__PURE__ */ new InjectionToken<ValidatedRoutesConfig>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'ValidatedRoutesConfig' : '',
  { factory: () => ({}) },
);

/**
 * Sets the app's defaults for `validateUrl`, `createValidatedRoutes` and guarded `toRoute` routes.
 * @example
 * providers: [provideRouter(routes), provideValidatedRoutes({ fallback: '/404', keepUrl: true })]
 */
export function provideValidatedRoutes(config: ValidatedRoutesConfig = {}): EnvironmentProviders {
  assertKnownOptions(config, ['fallback', 'keepUrl', 'requireValidators']);
  return makeEnvironmentProviders([{ provide: GUARD_CONFIG, useValue: config }]);
}
