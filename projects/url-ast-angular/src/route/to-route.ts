import type { ActivatedRouteSnapshot, Route, UrlSegment } from '@angular/router';
import { UrlError, type UrlField } from 'url-ast-angular/core';
import type { ValidateUrlOptions } from '../guard/config';
import { createGuard, ownIssues } from '../guard/guard';
import { angularPath } from '../matcher/angular-path';
import { createMatcher } from '../matcher/match-segments';
import { mounted, mountOf, type Mount } from '../matcher/mount';
import { readTexts, readValues } from '../matcher/read-route';
import type { TypedUrl } from '../matcher/typed-url';
import { sameText } from '../same-text';
import { wouldRerun } from './rerun';

declare const ngDevMode: unknown;

/** With `fallback` or `keepUrl`, a URL of the right shape with any bad value goes to the guard's fallback. */
export interface ToRouteOptions extends ValidateUrlOptions {
  /**
   * Under `withComponentInputBinding()`, gives the component's inputs the cast values and defaults. The route's other
   * resolvers then rerun when one of the template's query values changes.
   */
  readonly inputs?: boolean;
}

/**
 * The `Route` of a template. With no options, a bad path value falls through to the next route, and a bad query value
 * reads as its default.
 * @throws `E_INVALID_ROUTE` for a `redirectTo` beside a fallback.
 */
export function toRoute<Fields extends UrlField>(
  url: TypedUrl<Fields>,
  route: Omit<Route, 'path' | 'matcher'>,
  options: ToRouteOptions = {},
): Route {
  const mount = mountOf(url);
  const { redirectTo } = route;
  const { inputs } = options;
  const isGuarded = options.fallback !== undefined || options.keepUrl;
  if (redirectTo !== undefined) {
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && isGuarded) {
      throw new UrlError('E_INVALID_ROUTE', `"${url.template}" redirects before any guard runs: remove its fallback.`);
    }
    // `canMatch` cannot stand beside a redirect, and an outer route would become the base of a relative one. The
    // server applies a matcher's string redirect to every URL, but leaves a function to the router.
    return mount.own.some((part) => part.name)
      ? { ...route, matcher: url, redirectTo: typeof redirectTo === 'string' ? () => redirectTo : redirectTo }
      : { ...route, path: angularPath(mount.own) };
  }

  const wired: Route = { ...route };
  if (isGuarded) wired.canActivate = [createGuard((to) => ownIssues(mount, to), options), ...(route.canActivate ?? [])];
  if (inputs) {
    // The router compares lists sorted, so `b,a` after `a,b` would not reach the inputs. The symbol always differs.
    wired.resolve = { [Symbol()]: () => ({}), ...route.resolve };
    for (const { name } of mount.fields) {
      wired.resolve[name] ??= (to: ActivatedRouteSnapshot) => readValues(mount, to)[name];
    }
  }
  if (isGuarded || inputs) {
    wired.runGuardsAndResolvers = (from, to) =>
      !!(
        wouldRerun(from, to, route.runGuardsAndResolvers) ||
        (inputs && !sameText(readTexts(mount, from), readTexts(mount, to))) ||
        (isGuarded && ownIssues(mount, to).length)
      );
  }
  return place(mount, wired, isGuarded);
}

/** Prefers `path`: the server cannot prerender a matcher, and lets one claim every URL below its parent. */
function place(mount: Mount, route: Route, isGuarded: boolean | undefined): Route {
  const match = createMatcher(mount, isGuarded);
  const canMatch = (_: Route, segments: UrlSegment[]): boolean => !!match(segments, undefined, route);
  const { canMatch: guards = [], outlet, providers, ...inner } = route;
  const path = angularPath(mount.own);
  if (path !== undefined) return { ...route, path, canMatch: [mounted(canMatch, mount), ...guards] };

  const literals = mount.own.findIndex((part) => part.name);
  const matchRest = createMatcher({ ...mount, own: mount.own.slice(literals) }, isGuarded);
  const matcher = mounted(matchRest, { ...mount, above: () => literals });
  if (!literals) return { ...route, matcher };
  // The outer route checks the whole URL too: with no segment left over, the router would accept it with no child.
  return {
    path: angularPath(mount.own.slice(0, literals)),
    canMatch: [canMatch, ...guards],
    outlet,
    providers,
    data: route.data,
    children: [{ ...inner, matcher }],
  };
}
