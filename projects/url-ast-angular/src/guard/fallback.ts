import { inject } from '@angular/core';
import { RedirectCommand, Router, UrlTree } from '@angular/router';
import { mistake } from '../core';
import { withoutRetainedKeys } from '../mount/intent';
import { readBack } from '../platform/read-back';
import { currentNavigation } from '../platform/versions/current-navigation';
import { hiddenUrlState, restoredHiddenUrl } from '../platform/versions/hidden-url';
import { warnOnce } from '../warn-once';
import { GUARD_CONFIG, type ValidateUrlOptions } from './config';
import type { Refusal } from './guard';
import { VERDICTS } from './verdicts';

declare const ngDevMode: boolean | undefined;

/** Sends a refused URL to the fallback of the options, or else to the app's. */
export function toFallback(options: ValidateUrlOptions): Refusal {
  return (route, state, issues) => {
    const router = inject(Router);
    const verdicts = inject(VERDICTS);
    const defaults = inject(GUARD_CONFIG);
    const { fallback = defaults.fallback, keepUrl = defaults.keepUrl } = options;
    // The router sets no limit to guard redirects, and a loop of them freezes the tab.
    if (verdicts.isFallingBack()) return tryFallbackAgain(router, state.url);

    if ((typeof ngDevMode === 'undefined' || ngDevMode) && keepUrl && fallback === undefined) {
      warnOnce(
        'keepUrl has no page to show, so the navigation is cancelled. Give it a fallback, or provide a default one.',
      );
    }
    const result = typeof fallback === 'function' ? fallback(route, issues) : fallback;
    // A fallback that navigates by itself ends the navigation in flight. If it goes to the page that is shown, none follows.
    if (currentNavigation(router)) verdicts.fallBack();
    const command = toCommand(router, result);
    if (!command) return false;
    return keepUrl ? keepingUrl(router, command, state.url) : command;
  };
}

/** A retained key may be all that is wrong with a fallback's URL. None is added twice to a URL that was refused. */
function tryFallbackAgain(router: Router, refusedUrl: string): RedirectCommand {
  const navigation = currentNavigation(router);
  const asked = navigation && withoutRetainedKeys.get(navigation.initialUrl);
  if (asked) return new RedirectCommand(asked, navigation.extras);
  const advice = (typeof ngDevMode === 'undefined' || ngDevMode) && 'is a fallback, and was refused too.';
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
