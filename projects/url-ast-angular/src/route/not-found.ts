import { inject, type Injector } from '@angular/core';
import {
  createUrlTreeFromSnapshot,
  Router,
  UrlTree,
  type ActivatedRouteSnapshot,
  type CanMatchFn,
  type Navigation,
  type RedirectCommand,
  type Route,
} from '@angular/router';
import type { UrlIssue } from 'url-ast-angular/core';
import { assertKnownOptions, mistake, quote } from '../core';
import { GUARD_CONFIG } from '../guard/config';
import { goToFallback } from '../guard/fallback';
import type { UrlFallback } from '../reading/guard-options';
import type { PartialSnapshot } from '../reading/read-partial';
import { hasAncestors } from '../reading/read-route';
import { isFinal, isRedirect, onNextEvent } from '../platform/navigation-events';
import { noProvider, providerHooks } from '../platform/provider-hooks';
import { redirectWithHook } from '../platform/start-hook';
import { currentNavigation } from '../platform/versions/current-navigation';
import { cancel } from './refusals';
import { URL_KEEPER } from './url-keeper';

declare const ngDevMode: boolean | undefined;

/** The options of `notFound`. */
export interface NotFoundOptions {
  /** The page to show, in place of the fallback of `provideValidatedRoutes`. */
  readonly fallback?: UrlFallback;
}

/** Marks the query of the redirect. A snapshot has it only if no provider has stopped that, and it would then loop. */
const IS_REDIRECTED = /* @__PURE__ */ Symbol('notFound');

/**
 * What a guard or a resolver returns for a record that does not exist. The app shows the fallback under the same address,
 * Back and reload ask again, and the server answers 404. It needs no injection context.
 *
 * The navigation fails with `E_INVALID_OPTION` if there is no fallback, and with `E_FALLBACK_REFUSED` if that is not
 * found either.
 * @example
 * const loadPost: ResolveFn<Post> = async (route) =>
 *   (await inject(Posts).find(post.read(route).id)) ?? notFound(route, { fallback: '/404' });
 */
export function notFound(snapshot: PartialSnapshot, options: NotFoundOptions = {}): RedirectCommand {
  assertKnownOptions(options, ['fallback']);
  if (IS_REDIRECTED in (snapshot.queryParams ?? {})) throw noProvider();
  // Only the app knows its fallback. So this asks for the same URL again, and the hook stops that with the answer.
  const { root, queryParams, fragment } = hasAncestors(snapshot)
    ? createUrlTreeFromSnapshot(snapshot.root, [], snapshot.queryParams, snapshot.fragment)
    : new UrlTree();
  const again = new UrlTree(root, { ...queryParams, [IS_REDIRECTED]: true }, fragment);
  return redirectWithHook(again, { onSameUrlNavigation: 'reload' }, (injector, _, { finalUrl, extractedUrl }) =>
    beforeAllRoutes(injector, () =>
      showFallback(options, snapshot as ActivatedRouteSnapshot, finalUrl ?? extractedUrl),
    ),
  );
}

/** Puts a guard before every route, for the navigation that is starting. */
function beforeAllRoutes(injector: Injector, guard: CanMatchFn): void {
  const router = injector.get(Router);
  const { config } = router;
  const route: Route = { path: '', canMatch: [guard], children: [] };
  config.unshift(route);
  onNextEvent(
    router,
    (event) => isRedirect(event) || isFinal(event),
    () => config.splice(config.indexOf(route), 1),
  );
}

async function showFallback(
  { fallback = inject(GUARD_CONFIG).fallback }: NotFoundOptions,
  snapshot: ActivatedRouteSnapshot,
  missing: UrlTree,
): Promise<RedirectCommand | false> {
  const [router, keeper] = [inject(Router), inject(URL_KEEPER)];
  const navigation = currentNavigation(router) as Navigation;
  const url = router.serializeUrl(missing);
  if (fallback === undefined) {
    const advice =
      (typeof ngDevMode === 'undefined' || ngDevMode) &&
      "has no page to show. Give it one, as in notFound(snapshot, { fallback: '/404' }), or in provideValidatedRoutes.";
    throw mistake('E_INVALID_OPTION', 'notFound', advice);
  }
  const issue: UrlIssue = {
    code: 'E_NO_MATCH',
    name: undefined,
    where: 'path',
    text: url,
    message: `Not found: ${quote(url)}.`,
  };
  const command = await goToFallback({ fallback, keepUrl: false }, snapshot, url, [issue]);
  if (!command) return cancel(router, navigation);

  // The router may hold the fallback's URL already, for another address.
  const options = { ...command.navigationBehaviorOptions, onSameUrlNavigation: 'reload' } as const;
  return redirectWithHook(command.redirectTo, options, () => {
    keeper.keep(missing);
    providerHooks.get(router)?.onUrlKept();
  });
}
