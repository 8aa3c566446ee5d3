import { BrowserPlatformLocation, isPlatformServer, Location, PlatformLocation } from '@angular/common';
import { inject, PLATFORM_ID } from '@angular/core';
import { Router, type RedirectCommand } from '@angular/router';
import { UrlError } from 'url-ast-angular/core';
import { injectIfInContext } from './inject-if-in-context';

/** What a fallback asks of `provideTypedUrls`. Guards find it here, so that they need not ship it. */
export interface ProviderHooks {
  /** Where to go in place of the fallback, if the path can be tidied, or was tidied in vain. */
  beforeFallback(refusedUrl: string, hasBadPath: boolean): RedirectCommand | undefined;
  /** The navigation goes on to a fallback, under the URL that was refused. */
  onUrlKept(): void;
}

/** The hooks of each router that has the provider. */
export const providerHooks = /* @__PURE__ */ new WeakMap<Router, ProviderHooks>();

/** @throws `E_NO_PROVIDER` if the app of the injection context lacks `provideTypedUrls`, unless its location is a mock. */
export function assertProvider(): void {
  const router = injectIfInContext(Router);
  if (!router || providerHooks.has(router) || !hasRealLocation()) return;
  throw noProvider();
}

/** The error for an app that lacks `provideTypedUrls`. */
export function noProvider(): UrlError {
  return new UrlError(
    'E_NO_PROVIDER',
    'Typed routes need their provider beside the router: providers: [provideRouter(routes), provideTypedUrls()].',
  );
}

function hasRealLocation(): boolean {
  const platform = inject(PlatformLocation);
  // Angular's mocks are not imported, so as not to ship them. They have a history, and the server has none.
  const isServer = isPlatformServer(inject(PLATFORM_ID)) && !('historyGo' in platform);
  return (isServer || platform instanceof BrowserPlatformLocation) && !('urlChanges' in inject(Location));
}
