import { defaultUrlMatcher, Router, UrlSegmentGroup, type Routes, type UrlSegment } from '@angular/router';
import { injectIfInContext } from '../platform/inject-if-in-context';
import { enclosingUrlOf, type EnclosingUrl } from './enclosing-url';

/** The routes that took some segments, unless a `redirectTo` has replaced those. In a lazy table, neither can be seen. */
export type PrefixState = Routes | 'redirected' | 'unknown';

/**
 * What became of the segments that the requested URL has before those which the router is matching. After
 * `{ path: 'user/me', redirectTo: 'user/42' }`, the router goes on with `posts`, and shows no one that `me` is gone.
 */
export function stateOfPrefix(before: UrlSegment[], rest: UrlSegment[]): PrefixState {
  if (before.length === 0) return [];
  const routes = injectIfInContext(Router)?.config ?? [];
  return follow(routes, [...before, ...rest], before.length);
}

/** The URL around the segments that the router is matching, unless a `redirectTo` has replaced some before them. */
export function trueEnclosingUrlOf(segments: UrlSegment[]): EnclosingUrl | undefined {
  const around = enclosingUrlOf(segments);
  return around && stateOfPrefix(around.before, segments) !== 'redirected' ? around : undefined;
}

function follow(routes: Routes, segments: UrlSegment[], prefixLength: number): PrefixState {
  for (const route of routes) {
    const taken = countTaken(route, segments);
    if (taken === undefined) continue;
    if (route.redirectTo !== undefined) return 'redirected';
    if (taken === prefixLength && (route.children ?? route.loadChildren)) return [route];
    const below =
      taken < prefixLength ? follow(route.children ?? [], segments.slice(taken), prefixLength - taken) : 'unknown';
    if (below !== 'unknown') return below === 'redirected' ? below : [route, ...below];
  }
  return 'unknown';
}

function countTaken(route: Routes[number], segments: UrlSegment[]): number | undefined {
  if (route.path === '') return route.pathMatch === 'full' ? undefined : 0;
  // A wildcard takes all that is left, so it stands before no other route.
  if (route.path === '**') return undefined;
  return (route.matcher ?? defaultUrlMatcher)(segments, new UrlSegmentGroup(segments, {}), route)?.consumed.length;
}
