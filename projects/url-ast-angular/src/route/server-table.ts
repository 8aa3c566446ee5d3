// Angular's server walks the routes to give each a row of its table. It knows a matcher only as `**`, so on the server some
// routes take another form. The CLI removes all this from the browser's bundle.
import { inject, Injector } from '@angular/core';
import { Router, type CanMatchFn, type Navigation, type Route, type UrlSegment, type UrlTree } from '@angular/router';
import type { Pattern } from '../core';
import { attachTemplate } from '../reading/route-template';
import type { PartialSnapshot } from '../reading/read-partial';
import { enclosingUrlOf } from '../reading/enclosing-url';
import { mapLazyRoutes } from '../platform/map-lazy-routes';
import { redirectLogOf } from '../platform/redirect-log';
import { currentNavigation } from '../platform/versions/current-navigation';
import { angularPath } from './angular-path';
import { matchRoute } from './matcher';

/** The two steps of a `toRedirect`. */
export interface Redirect {
  readonly source: Pattern;
  /** Whether it takes some segments that fit its source, given those before them. */
  takes(before: UrlSegment[], segments: UrlSegment[]): boolean;
  redirectTo(snapshot: PartialSnapshot): UrlTree | string;
}

/** A redirect under its own path, so that it can have a row of its own. That route's `canMatch` checks the values. */
export function redirectOnServer(redirect: Redirect, inBrowser: Route): Route {
  const { source } = redirect;
  const parts = source.ownParts;
  // With no segment to go by, only a relative redirect is sure to be right, which needs a single route.
  if (source.parts.length === 0) return { path: '', pathMatch: 'full', redirectTo: inBrowser.redirectTo };
  if (parts.every(({ optional }) => optional)) return inBrowser;

  const unspelled = parts.findIndex((part) => angularPath([part]) === undefined);
  /** Only `canMatch` is given all the segments, and only a child with `redirectTo` redirects within one navigation. */
  const targets = new WeakMap<Router, UrlTree | string | undefined>();
  const canMatch: CanMatchFn = (route, segments) => {
    if (!matchRoute({ pattern: source, parts, hasFallback: false }, segments, { pathMatch: 'full' })) return false;
    const router = inject(Router);
    const around = enclosingUrlOf(segments);
    if (Object.keys(around?.outlets ?? {}).length > 0 || !redirect.takes(around?.before ?? [], segments)) return false;
    const { queryParams, fragment } = (currentNavigation(router) as Navigation).extractedUrl;
    // Where an earlier `redirectTo` made up these segments, the server answers with that URL, and its request comes back.
    if (!around) redirectLogOf(inject(Injector))?.add({ isPermanent: false, leadsTo: () => true });
    targets.set(
      router,
      around && redirect.redirectTo({ routeConfig: route, url: segments, params: {}, queryParams, fragment }),
    );
    return true;
  };
  const path = unspelled < 0 ? '' : '**';
  const routeTemplate = { pattern: source, segmentsAbove: 0 };
  const redirectTo = attachTemplate(routeTemplate, () => targets.get(inject(Router)) as UrlTree);
  return {
    path: angularPath(unspelled < 0 ? parts : parts.slice(0, unspelled)),
    canMatch: [attachTemplate(routeTemplate, canMatch)],
    children: [
      { path, canMatch: [() => targets.get(inject(Router)) === undefined], children: [] },
      { path, pathMatch: 'full', redirectTo },
    ],
  };
}

/**
 * A route with `redirectTo` under its own path, where that changes nothing. A relative redirect would be matched again
 * among the children of the route that checks the values.
 */
export function withPathOnServer(pattern: Pattern, route: Route, redirectTo: Route['redirectTo']): Route {
  const parts = pattern.ownParts;
  const path = angularPath(parts);
  const { matcher, outlet, ...rest } = route;
  if (!matcher || outlet || path === undefined || typeof redirectTo !== 'string' || !redirectTo.startsWith('/'))
    return route;
  const fits: CanMatchFn = (_, segments) => matchRoute({ pattern, parts, hasFallback: false }, segments, rest) !== null;
  return { path: '', canMatch: [attachTemplate({ pattern, segmentsAbove: 0 }, fits)], children: [{ ...rest, path }] };
}

/**
 * A matcher's route that the server has an answer for. Its children put `<parent>/**` into the server's tree, but only a
 * child with an empty path gives that a row. So it gets one, which never matches.
 */
export function withRowOnServer(route: Route): Route {
  const { children, loadChildren } = route;
  const withEmptyChild = (routes: Route[]): Route[] => [...routes, neverMatching('')];
  if (loadChildren) return { ...route, loadChildren: mapLazyRoutes(loadChildren, withEmptyChild) };
  return children?.length ? { ...route, children: withEmptyChild(children) } : route;
}

/** A route that only gives the server's tree a row for its path. */
export function neverMatching(path: string): Route {
  return { path, canMatch: [() => false], children: [] };
}
