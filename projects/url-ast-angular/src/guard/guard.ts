import { inject } from '@angular/core';
import {
  RedirectCommand,
  Router,
  UrlTree,
  type ActivatedRouteSnapshot,
  type CanActivateFn,
  type Event,
  type EventType,
  type RouterStateSnapshot,
} from '@angular/router';
import { UrlError, type UrlIssue } from 'url-ast-angular/core';
import { quote } from '../../core/src/quote';
import type { Mount } from '../matcher/mount';
import { readIssues } from '../matcher/read-route';
import { GUARD_CONFIG, type ValidateUrlOptions } from './config';

declare const ngDevMode: unknown;

/** For each router, the refused state whose fallback is on its way. */
const refusals = /* @__PURE__ */ new WeakMap<Router, RouterStateSnapshot>();

/** The one guard: it lets a route with no issues pass, and sends any other to the fallback. */
export function createGuard(
  findIssues: (route: ActivatedRouteSnapshot) => UrlIssue[],
  options: ValidateUrlOptions,
): CanActivateFn {
  return (route, state) => {
    const issues = findIssues(route);
    if (!issues.length) return true;

    const router = inject(Router);
    const defaults = inject(GUARD_CONFIG);
    const { fallback = defaults.fallback, keepUrl = defaults.keepUrl } = options;
    const refused = refusals.get(router);
    // Another guard of this navigation has called the fallback already.
    if (refused === state) return false;
    // The router sets no limit to guard redirects, and a loop of them freezes the tab.
    if (refused) {
      throw new UrlError(
        'E_FALLBACK_REFUSED',
        typeof ngDevMode === 'undefined' || ngDevMode ? `The fallback ${quote(state.url)} was refused too.` : '',
      );
    }

    const result = typeof fallback === 'function' ? fallback(route, issues) : fallback;
    refusals.set(router, state);
    const subscription = router.events.subscribe((event) => {
      if (endsRedirects(event)) {
        refusals.delete(router);
        subscription.unsubscribe();
      }
    });
    const target = typeof result === 'string' ? router.parseUrl(result) : result;
    const { redirectTo = target, navigationBehaviorOptions } = (target ?? {}) as Partial<RedirectCommand>;
    return (
      redirectTo instanceof UrlTree &&
      new RedirectCommand(redirectTo, { ...(keepUrl && { browserUrl: state.url }), ...navigationBehaviorOptions })
    );
  };
}

/** The issues that are a route's own business: those of the path, and of the names that it adds to its parent's. */
export function ownIssues(mount: Mount, route: ActivatedRouteSnapshot): UrlIssue[] {
  return readIssues(mount, route).filter(
    (issue) => issue.where === 'path' || !mount.parent?.fields.some((field) => field.name === issue.name),
  );
}

// The compiler checks these numbers, and an app need not ship the enums' names. Cancellation code 0 is a redirect.
/* eslint-disable @typescript-eslint/no-unsafe-enum-comparison */
const endsRedirects = (event: Event): unknown =>
  event.type === (2 satisfies EventType.NavigationCancel)
    ? event.code
    : event.type === (1 satisfies EventType.NavigationEnd) ||
      event.type === (3 satisfies EventType.NavigationError) ||
      event.type === (16 satisfies EventType.NavigationSkipped);
