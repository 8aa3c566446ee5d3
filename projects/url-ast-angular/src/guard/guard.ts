import { inject } from '@angular/core';
import {
  NavigationCancel,
  NavigationCancellationCode,
  NavigationEnd,
  NavigationError,
  NavigationSkipped,
  RedirectCommand,
  Router,
  UrlTree,
  type ActivatedRouteSnapshot,
  type CanActivateFn,
  type Event,
  type RouterStateSnapshot,
} from '@angular/router';
import { UrlError, type UrlIssue } from 'url-ast-angular/core';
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
      const advice = typeof ngDevMode === 'undefined' || ngDevMode ? ' is a fallback, and was refused too.' : '';
      throw new UrlError('E_FALLBACK_REFUSED', JSON.stringify(state.url.slice(0, 100)) + advice);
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
    const command = target instanceof UrlTree ? new RedirectCommand(target) : target;
    return (
      command instanceof RedirectCommand &&
      new RedirectCommand(command.redirectTo, {
        ...(keepUrl && { browserUrl: state.url }),
        ...command.navigationBehaviorOptions,
      })
    );
  };
}

/** The issues that are a route's own business: those of the path, and of the names that it adds to its parent's. */
export function ownIssues(mount: Mount, route: ActivatedRouteSnapshot): UrlIssue[] {
  return readIssues(mount, route).filter(
    ({ name, where }) => where === 'path' || !mount.parent?.pattern.fields.some((field) => field.name === name),
  );
}

function endsRedirects(event: Event): boolean {
  return event instanceof NavigationCancel
    ? event.code !== NavigationCancellationCode.Redirect
    : event instanceof NavigationEnd || event instanceof NavigationError || event instanceof NavigationSkipped;
}
