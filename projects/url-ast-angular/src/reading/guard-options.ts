import type { ActivatedRouteSnapshot, RedirectCommand, UrlTree } from '@angular/router';
import type { UrlIssue } from 'url-ast-angular/core';
import type { Pattern } from '../core';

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

/** The options that each template has in `validateUrl`. A typed child leaves a bad value of it to that fallback. */
export const guardedByHand = /* @__PURE__ */ new WeakMap<Pattern, ValidateUrlOptions>();
