import type { Injector } from '@angular/core';
import { RedirectCommand, type Navigation, type NavigationBehaviorOptions, type UrlTree } from '@angular/router';

/**
 * What a redirect does as its navigation starts. After an `await` a resolver has no injection context, so `provideTypedUrls`
 * calls this with the app's injector.
 * @param stopped - The navigation that the redirect has stopped.
 */
export type StartHook = (injector: Injector, navigation: Navigation, stopped: Navigation) => void;

// The router copies a redirect's options into the `extras` of its navigation, and of no later one.
const START_HOOK = /* @__PURE__ */ Symbol('startHook');

/** A redirect that carries a hook. */
export function redirectWithHook(to: UrlTree, options: NavigationBehaviorOptions, hook: StartHook): RedirectCommand {
  return new RedirectCommand(to, { ...options, ...{ [START_HOOK]: hook } });
}

/** The hook of the redirect that has started a navigation, if it has one. */
export function startHookOf({ extras }: Navigation): StartHook | undefined {
  return (extras as { [START_HOOK]?: StartHook })[START_HOOK];
}
