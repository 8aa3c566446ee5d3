import { inject } from '@angular/core';
import {
  RedirectCommand,
  Router,
  UrlTree,
  type ActivatedRouteSnapshot,
  type CanActivateFn,
  type RouterStateSnapshot,
} from '@angular/router';
import type { UrlIssue } from 'url-ast-angular/core';
import { mistake } from '../core';
import { afterNavigation } from '../platform/navigation-events';
import { currentNavigation, hiddenUrlState, restoredHiddenUrl } from '../platform/versions';
import { warnOnce } from '../warn-once';
import { GUARD_CONFIG, type ValidateUrlOptions } from './config';

declare const ngDevMode: boolean | undefined;

/** For each router, the refused state whose fallback is on its way. */
const refusals = /* @__PURE__ */ new WeakMap<Router, RouterStateSnapshot>();

/** The one guard: it lets a route with no issues pass, and sends any other to the fallback. */
export function createGuard(
  findIssues: (route: ActivatedRouteSnapshot) => UrlIssue[],
  options: ValidateUrlOptions,
): CanActivateFn {
  return (route, state) => {
    const issues = findIssues(route);
    if (issues.length === 0) return true;

    const router = inject(Router);
    const defaults = inject(GUARD_CONFIG);
    const { fallback = defaults.fallback, keepUrl = defaults.keepUrl } = options;
    const refused = refusals.get(router);
    // Another guard of this navigation has called the fallback already.
    if (refused === state) return false;
    // The router sets no limit to guard redirects, and a loop of them freezes the tab.
    if (refused) {
      const advice = (typeof ngDevMode === 'undefined' || ngDevMode) && 'is a fallback, and was refused too.';
      throw mistake('E_FALLBACK_REFUSED', state.url, advice);
    }

    if ((typeof ngDevMode === 'undefined' || ngDevMode) && keepUrl && fallback === undefined) {
      warnOnce(
        'keepUrl has no page to show, so the navigation is cancelled. Give it a fallback, or provide a default one.',
      );
    }
    const result = typeof fallback === 'function' ? fallback(route, issues) : fallback;
    refusals.set(router, state);
    afterNavigation(router, () => refusals.delete(router));
    const command = toCommand(router, result);
    if (!command) return false;
    return keepUrl ? keepingUrl(router, command, state.url) : command;
  };
}

function toCommand(router: Router, result: unknown): RedirectCommand | undefined {
  if (typeof result === 'string') return new RedirectCommand(router.parseUrl(result));
  if (result instanceof UrlTree) return new RedirectCommand(result);
  return result instanceof RedirectCommand ? result : undefined;
}

function keepingUrl(router: Router, command: RedirectCommand, browserUrl: string): RedirectCommand {
  const options = { browserUrl, ...command.navigationBehaviorOptions };
  // A write on the fallback's page has changed its query since.
  const written = restoredHiddenUrl(currentNavigation(router));
  if (written === undefined) return new RedirectCommand(command.redirectTo, options);
  return new RedirectCommand(router.parseUrl(written), { state: hiddenUrlState(written), ...options });
}
