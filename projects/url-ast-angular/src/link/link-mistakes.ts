import type { Route, Router } from '@angular/router';
import type { UrlError } from 'url-ast-angular/core';
import { fieldsOf, mistake, STANDS_IN_FOR_APP, valueTexts, type Pattern } from '../core';
import { hasPage, locateByUrl } from '../reading/active-routes';
import { knownToRoutes, withParents, holdsTemplate, opensOutlet } from '../reading/route-template';
import type { Position } from '../reading/position';
import { warnOnce } from '../warn-once';
import { isInOutlet, locateNear, type OwnerRoutes } from './origin';

declare const ngDevMode: boolean | undefined;

/**
 * The error for a `from` that would lead a link astray, if the active routes show that.
 * @param position - Where `from` is active.
 */
export function mistakeInFrom(
  pattern: Pattern,
  from: Pattern,
  position: Position | undefined,
  { root }: OwnerRoutes,
): UrlError | undefined {
  if (position) {
    knownToRoutes.add(from);
    return isFurtherDown(pattern, position) ? furtherDown(pattern, from) : undefined;
  }
  // Before the first page, the route of `from` may be in code that is still loading.
  if (!hasPage(root) || knownToRoutes.has(from)) return undefined;
  const inUrl = locateByUrl(from, root);
  if (!inUrl?.end) return undefined;
  const advice =
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
    'is the from of a link, and the URL starts with it, but no route holds it. Declare it with byUrl: true, or give it to toRoute.';
  const texts = valueTexts(from.parts, inUrl.fit);
  const losesPrefix = fieldsOf(from.parts).some((field, index) => field.node.optional && texts[index]?.length);
  if (losesPrefix) return mistake('E_WRONG_ROUTE', from.template, advice);
  // Any other may be merely inactive, with its route in lazy code: `/about` starts with `:user` too.
  if ((typeof ngDevMode === 'undefined' || ngDevMode) && advice) warnOnce(`"${from.template}" ${advice}`);
  return undefined;
}

/** While a link's own page is shown, it can be seen that the link would not lead back there. */
function isFurtherDown(pattern: Pattern, { templateRoute, start }: Position): boolean {
  const own = pattern.ast.hasPath ? locateNear(pattern, templateRoute, templateRoute.root) : undefined;
  return own !== undefined && own.start !== start && own.templateRoute.pathFromRoot.includes(templateRoute);
}

function furtherDown(pattern: Pattern, from: Pattern): UrlError {
  const advice =
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
    `has its route further down than "${from.template}", where a link to it would start. Make it a child of that template, or take another from.`;
  return mistake('E_WRONG_ROUTE', pattern.template, advice);
}

/** The error for a child whose route is not loaded. Only that route says which parents stay outside the outlet. */
export function mistakeInOutlet(pattern: Pattern, outlet: string, router: Router): UrlError | undefined {
  if (!pattern.parent?.parts.length || withParents(pattern).some((one) => opensOutlet(one, outlet))) return undefined;
  const isInOutletBelow = (route: Route, isBelowOutlet: boolean): boolean => {
    const isInside = isBelowOutlet || route.outlet === outlet;
    if (isInside && holdsTemplate(route, pattern)) return true;
    return route.children?.some((child) => isInOutletBelow(child, isInside)) ?? false;
  };
  if (router.config.some((route) => STANDS_IN_FOR_APP in route || isInOutletBelow(route, false))) return undefined;
  const { root } = router.routerState.snapshot;
  if (locateNear(pattern, root, root, (position) => isInOutlet(position, outlet))) return undefined;
  const advice =
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
    `has no route in the outlet "${outlet}" that is loaded. Call toRoute with that outlet beside the link, and load only the component lazily.`;
  return mistake('E_WRONG_ROUTE', pattern.template, advice);
}
