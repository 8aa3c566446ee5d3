import { computed, untracked, type Injector, type Signal } from '@angular/core';
import type { ActivatedRouteSnapshot } from '@angular/router';
import type { UrlError } from 'url-ast-angular/core';
import { mistake, type Pattern } from '../core';
import { findActive, positionsOf } from '../reading/active-routes';
import { withDescendants } from '../reading/route-tree';
import { followRoot, followRoute } from './follow-route';
import { hasOwnRoute, isOutOfReach, keepingLast, viewOf, type TemplateView } from './follow-template';

declare const ngDevMode: boolean | undefined;

/** Some templates, of which an owner reads one at a time. */
export interface ListView {
  /** The index of that one. Unless they are optional, it stays while none is active. */
  readonly chosen: Signal<number | undefined>;
  /** For each, a view in which it is active only while it is chosen. */
  readonly views: TemplateView[];
}

interface Found {
  readonly index: number;
  readonly route: ActivatedRouteSnapshot;
}

/**
 * Follows the first of some templates that is active on the owner's route, above or below it, or else anywhere.
 * @throws `E_WRONG_ROUTE` if none is, unless they are optional or a navigation may yet bring one.
 */
export function followFirst(
  patterns: readonly [Pattern, ...Pattern[]],
  injector: Injector,
  { optional }: { optional: boolean },
): ListView {
  const root = followRoot(injector);
  const own = patterns.every((pattern) => hasOwnRoute(pattern, injector)) ? followRoute(injector) : undefined;
  const firstOn = (routeOf: (pattern: Pattern) => ActivatedRouteSnapshot | undefined): Found | undefined =>
    patterns.flatMap((pattern, index) => {
      const route = routeOf(pattern);
      return route ? { index, route } : [];
    })[0];
  const current = computed(() => {
    const anywhere = firstOn((pattern) => findActive(pattern, root()));
    if (!own || (optional && !anywhere)) return anywhere;
    // A page that a `RouteReuseStrategy` has put aside keeps what it had.
    const isPutAside = own().root !== root();
    const nearby = firstOn((pattern) => positionsOf(pattern, withDescendants(own()), own().root)[0]?.templateRoute);
    return nearby ?? (isPutAside ? undefined : anywhere);
  });
  const found = untracked(current);
  if (isOutOfReach(patterns[found?.index ?? 0] as Pattern, injector, { isActive: found !== undefined, optional }))
    throw noneActive(patterns);

  const latest = optional ? current : keepingLast(current, injector, { mayLeave: true });
  const isReadable = (): boolean => optional || latest() !== undefined;
  const views = patterns.map((pattern, index) => {
    const ifChosen = (source: Signal<Found | undefined>): Signal<ActivatedRouteSnapshot | undefined> =>
      computed(() => (source()?.index === index ? source()?.route : undefined));
    return viewOf(pattern, injector, {
      own,
      current: ifChosen(current),
      latest: ifChosen(latest),
      isReadable,
      optional,
    });
  });
  const chosen = computed(() => {
    if (!isReadable()) throw noneActive(patterns);
    return latest()?.index;
  });
  return { chosen, views };
}

function noneActive(patterns: readonly Pattern[]): UrlError {
  const advice =
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
    'are not active, or not yet. List the very template of each route that shows this. Where all may be absent, use ' +
      'optional: true. In a test, use provideTestRoute.';
  return mistake('E_WRONG_ROUTE', patterns.map(({ template }) => template).join(', '), advice);
}
