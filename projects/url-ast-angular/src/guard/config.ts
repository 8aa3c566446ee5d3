import { InjectionToken, makeEnvironmentProviders, type EnvironmentProviders } from '@angular/core';
import type { ActivatedRouteSnapshot, RedirectCommand, UrlTree } from '@angular/router';
import type { UrlIssue } from 'url-ast-angular/core';
import { assertKnownOptions, type Pattern } from '../core';

declare const ngDevMode: boolean | undefined;

/**
 * Where a refused URL goes. A function runs in an injection context. Unless it returns a string, a `UrlTree`, a
 * `RedirectCommand` or a promise of one, the navigation is cancelled. So it may also navigate by itself, and `keepUrl` then
 * has no effect.
 *
 * It gets a whole snapshot, after the `canActivate` guards of the routes above. But where a route's `canMatch` guards hold
 * lazy children back, it is called while the router matches, with a snapshot that has no parent and no children.
 */
export type UrlFallback =
  | string
  | UrlTree
  | ((
      snapshot: ActivatedRouteSnapshot,
      issues: readonly UrlIssue[],
    ) => string | UrlTree | RedirectCommand | Promise<unknown> | boolean | null | void);

/** What the guard does with a refused URL. */
export interface ValidateUrlOptions {
  /** Where it goes. With no fallback here or in the app's defaults, the navigation is cancelled. */
  readonly fallback?: UrlFallback;
  /** Shows the fallback page while the address bar keeps the bad URL. */
  readonly keepUrl?: boolean;
}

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

/** The options that each template has in `validateUrl`. A typed child leaves a bad value of it to that fallback. */
export const guardedByHand = /* @__PURE__ */ new WeakMap<Pattern, ValidateUrlOptions>();
