import type { ActivatedRouteSnapshot, CanActivateFn } from '@angular/router';
import type { UrlField, UrlIssue } from 'url-ast-angular/core';
import { quote } from '../../core/src/quote';
import { createMatcher } from '../matcher/match-segments';
import { mounted, mountOf, type Mount } from '../matcher/mount';
import type { TypedUrl } from '../matcher/typed-url';
import type { ValidateUrlOptions } from './config';
import { createGuard, ownIssues } from './guard';

/**
 * The guard, for `canActivate` on a hand-written route. Angular reruns it on a query-only change only under
 * `runGuardsAndResolvers`, which `toRoute` sets for you.
 */
export function validateUrl<Fields extends UrlField>(
  url: TypedUrl<Fields>,
  options: ValidateUrlOptions = {},
): CanActivateFn {
  const mount: Mount = { ...mountOf(url), above: (route) => segmentsAbove(mount, route) ?? 0 };
  const findIssues = (route: ActivatedRouteSnapshot): UrlIssue[] => {
    if (segmentsAbove(mount, route) !== undefined) return ownIssues(mount, route);
    const text = route.url.join('/');
    return [{ code: 'E_NO_MATCH', name: undefined, where: 'path', text, message: `No match: ${quote(text)}.` }];
  };
  return mounted(createGuard(findIssues, options), mount);
}

/**
 * Hand-written routes may spread one template over several levels, or put literals before it. This finds how many of
 * its segments lie above the route (negative for the route's own extra ones), or `undefined` if its shape is not there.
 */
function segmentsAbove(mount: Mount, route: ActivatedRouteSnapshot): number | undefined {
  const segments = route.pathFromRoot.flatMap(({ url }) => url);
  const match = createMatcher(mount, true);
  const { own, isFixed } = mount;
  const counts =
    isFixed || !own.length
      ? [own.length]
      : Array.from({ length: own.length + 1 }, (_, above) => route.url.length + above);
  const count = counts.find((last) => last <= segments.length && match(segments.slice(segments.length - last)));
  return count === undefined ? count : count - route.url.length;
}
