import { inject, InjectionToken, Injector, makeEnvironmentProviders, type EnvironmentProviders } from '@angular/core';
import {
  NavigationEnd,
  NavigationStart,
  Router,
  ROUTES,
  UrlSerializer,
  type Navigation,
  type Routes,
} from '@angular/router';
import { assertKnownOptions, attempt } from '../core';
import { isRedirect } from '../platform/navigation-events';
import { providerHooks } from '../platform/provider-hooks';
import { startHookOf } from '../platform/start-hook';
import { currentNavigation } from '../platform/versions/current-navigation';
import { wrapSerializer } from './serializer';
import { setStatuses } from './statuses';
import { Tidier } from './tidier';

declare const ngDevMode: boolean | undefined;
declare const ngServerMode: boolean | undefined;

/** The options of `provideTypedUrls`. */
export interface TypedUrlsOptions {
  /** The app's named outlets. Parentheses that name no such outlet are then plain text, and with `[]` all are. */
  readonly outlets?: readonly string[];
}

const OUTLETS = /* @__PURE__ */ new InjectionToken<readonly string[]>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'Outlets' : '',
);

/**
 * What an app with `toRoute` or `toRedirect` needs beside its router. It reads URLs as people type them, tidies a path
 * such as `/Product/007` that would end at no page, and on the server makes a refused URL a 404.
 * @example
 * providers: [provideRouter(routes), provideTypedUrls()]
 */
export function provideTypedUrls(options: TypedUrlsOptions = {}): EnvironmentProviders {
  assertKnownOptions(options, ['outlets']);
  return makeEnvironmentProviders([
    options.outlets ? { provide: OUTLETS, useValue: options.outlets } : [],
    // The router asks for its routes as it is made. An initializer would make it before the app has loaded its settings.
    { provide: ROUTES, multi: true, useFactory: prepareRouter },
  ]);
}

function prepareRouter(): Routes {
  const injector = inject(Injector);
  wrapSerializer(inject(UrlSerializer), inject(OUTLETS, { optional: true }) ?? undefined);
  // The router cannot be injected until it is made. It matches no URL before this microtask.
  void Promise.resolve().then(() => {
    // The app may be destroyed by now, or the router may have thrown over its routes.
    const router = attempt((token) => injector.get(token), Router);
    if (router && !providerHooks.has(router)) follow(router, injector);
  });
  return [];
}

function follow(router: Router, injector: Injector): void {
  const tidier = new Tidier(router);
  // The CLI removes this from the browser's bundle.
  const statuses = typeof ngServerMode === 'undefined' || ngServerMode ? setStatuses(injector, tidier) : undefined;
  providerHooks.set(router, {
    beforeFallback: (refusedUrl, hasBadPath) => tidier.beforeFallback(refusedUrl, hasBadPath),
    onUrlKept: () => statuses?.onUrlKept(),
  });
  callStartHooks(router, injector);
}

function callStartHooks(router: Router, injector: Injector): void {
  let stopped: Navigation | null = null;
  router.events.subscribe((event) => {
    const navigation = currentNavigation(router);
    if (event instanceof NavigationStart && navigation && stopped)
      startHookOf(navigation)?.(injector, navigation, stopped);
    if (isRedirect(event)) stopped = navigation;
    else if (event instanceof NavigationEnd) stopped = null;
  });
}
