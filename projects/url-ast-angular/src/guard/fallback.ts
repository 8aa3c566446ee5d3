import { inject } from '@angular/core';
import { RedirectCommand, Router, UrlTree } from '@angular/router';
import { mistake } from '../core';
import { withoutRetainedKeys } from '../reading/explicit-keys';
import { afterNavigation } from '../platform/navigation-events';
import { providerHooks } from '../platform/provider-hooks';
import { readBack } from '../platform/read-back';
import { currentNavigation } from '../platform/versions/current-navigation';
import { hiddenUrlState, restoredHiddenUrl } from '../platform/versions/hidden-url';
import { GUARD_CONFIG } from './config';
import type { ValidateUrlOptions } from '../reading/guard-options';
import type { GuardRule } from './guard';

declare const ngDevMode: boolean | undefined;

/** The routers whose navigation is on its way to a fallback. */
const fallingBack = /* @__PURE__ */ new WeakSet<Router>();

/** A redirect to a fallback, or `false` where the navigation is to be cancelled. */
export type FallbackResult = RedirectCommand | false;

/** Sends a refused URL to its clean spelling, or else to a fallback. It needs an injection context. */
export function fallBack(
  options: ValidateUrlOptions,
  ...[route, refusedUrl, issues]: Parameters<GuardRule['refuse']>
): FallbackResult | Promise<FallbackResult> {
  const router = inject(Router);
  const hasBadPath = issues.some(({ where }) => where === 'path');
  const toCleanPath = !fallingBack.has(router) && providerHooks.get(router)?.beforeFallback(refusedUrl, hasBadPath);
  return toCleanPath || goToFallback(options, route, refusedUrl, issues);
}

/** Sends a URL to the fallback of the options, or else to the app's. It needs an injection context. */
export function goToFallback(
  options: ValidateUrlOptions,
  ...[route, refusedUrl, issues]: Parameters<GuardRule['refuse']>
): FallbackResult | Promise<FallbackResult> {
  const router = inject(Router);
  const defaults = inject(GUARD_CONFIG);
  const { fallback = defaults.fallback, keepUrl = defaults.keepUrl } = options;
  // The router sets no limit to guard redirects, and a loop of them freezes the tab.
  if (fallingBack.has(router)) return tryFallbackAgain(router, refusedUrl);
  if (keepUrl && fallback === undefined) {
    const advice =
      (typeof ngDevMode === 'undefined' || ngDevMode) &&
      'has no page to show. Give it a fallback, on the route or in provideValidatedRoutes.';
    throw mistake('E_INVALID_OPTION', 'keepUrl', advice);
  }

  const result = typeof fallback === 'function' ? fallback(route, issues) : fallback;
  // A fallback that navigates by itself ends the navigation in flight. If it goes to the page that is shown, none follows.
  if (currentNavigation(router)) {
    fallingBack.add(router);
    afterNavigation(router, () => fallingBack.delete(router));
  }
  const redirectTo = (target: unknown): FallbackResult => {
    const command = toCommand(router, target);
    if (!command) return false;
    if (!keepUrl) return command;
    providerHooks.get(router)?.onUrlKept();
    return keepingUrl(router, command, refusedUrl);
  };
  const isAsync = typeof (result as Partial<Promise<unknown>> | undefined)?.then === 'function';
  return isAsync ? Promise.resolve(result).then(redirectTo) : redirectTo(result);
}

/** A retained key may be all that is wrong with a fallback's URL. None is added twice to a URL that was refused. */
function tryFallbackAgain(router: Router, refusedUrl: string): RedirectCommand {
  const navigation = currentNavigation(router);
  const asked = navigation && withoutRetainedKeys.get(navigation.initialUrl);
  if (asked) return new RedirectCommand(asked, navigation.extras);
  const advice =
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
    'is a fallback, and was refused too. Point it at a valid URL, whose route stands before the one that refused it and does not return notFound.';
  throw mistake('E_FALLBACK_REFUSED', refusedUrl, advice);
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
  return new RedirectCommand(readBack(router, written), { state: hiddenUrlState(written), ...options });
}
