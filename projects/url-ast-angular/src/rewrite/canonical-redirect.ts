import { UrlTree, type ActivatedRouteSnapshot, type RedirectCommand } from '@angular/router';
import type { UrlField } from 'url-ast-angular/core';
import { mistake, orThrow, patternOf, type Values } from '../core';
import { locateFor } from '../reading/active-routes';
import type { Position } from '../reading/position';
import { hasAncestors, readPathTexts } from '../reading/read-route';
import type { TypedUrl } from '../reading/typed-url';
import { permanentRedirect } from '../platform/permanent-redirect';
import type { LinkValues, PathFields } from '../link/link-types';
import { hasPathValues, pathValuesWith, rewritePath, strayName } from './rewrite-path';

declare const ngDevMode: boolean | undefined;

/**
 * What a `canActivate` guard or a resolver returns for a page whose path values are out of date, as after a change of its
 * slug. It is `null` if the URL has these values, and otherwise a permanent redirect to the same page with them. Children,
 * outlets, the query and the fragment stay. It needs no injection context.
 * @throws `E_UNKNOWN_NAME` for a name that is no path value, `E_UNWRITABLE` for a bad value, and `E_WRONG_ROUTE` where
 * `read` would.
 * @example
 * const loadPost: ResolveFn<Post> = async (route) => {
 *   const found = await inject(Posts).get(post.read(route).id);
 *   return canonicalRedirect(post, route, { slug: found.slug }) ?? found;
 * };
 */
export function canonicalRedirect<Fields extends UrlField>(
  url: TypedUrl<Fields>,
  snapshot: ActivatedRouteSnapshot,
  values: NoInfer<LinkValues<PathFields<Fields>>>,
): RedirectCommand | null;
export function canonicalRedirect(
  url: TypedUrl,
  snapshot: ActivatedRouteSnapshot,
  given: Values,
): RedirectCommand | null {
  const pattern = patternOf(url);
  const stray = strayName(pattern, given);
  if (stray) throw stray;
  if (!hasAncestors(snapshot)) {
    const advice =
      (typeof ngDevMode === 'undefined' || ngDevMode) &&
      'needs the whole snapshot that a resolver or a canActivate guard is given. In a test, use provideTestRoute.';
    throw mistake('E_WRONG_ROUTE', 'canonicalRedirect', advice);
  }
  // It throws where the template is not on this route, or not right below its parent.
  readPathTexts(pattern, snapshot);
  const position = locateFor(pattern, snapshot) as Position;
  if (hasPathValues(pattern, position, given)) return null;
  const root = orThrow(rewritePath(pattern, position, pathValuesWith(pattern, position, given)));
  return permanentRedirect(new UrlTree(root, { ...snapshot.queryParams }, snapshot.fragment));
}
