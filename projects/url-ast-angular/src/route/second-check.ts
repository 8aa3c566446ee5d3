import type { ActivatedRouteSnapshot, Route } from '@angular/router';
import type { UrlIssue } from 'url-ast-angular/core';
import { mistake, type Pattern } from '../core';
import type { ValidateUrlOptions } from '../reading/guard-options';
import { fallBack } from '../guard/fallback';
import { createGuard, guardsBehind } from '../guard/guard';
import { hasParentPath, pathIssues, routeIssues } from '../guard/issues';
import { rerunningAlso } from '../guard/rerun';
import { attachTemplate, type RouteTemplate } from '../reading/route-template';
import { routerWordsOf } from '../reading/router-words';
import { haveInputsChanged, inputResolvers } from './inputs';
import { refusalsInFlight } from './refusals';

declare const ngDevMode: boolean | undefined;

/**
 * What a route needs once it has matched: the resolvers of its inputs, and the second check. That sends a refused URL to
 * the fallback and an older word to the new one, and sees what a string `redirectTo` hid from `canMatch`.
 */
export function membersAfterMatch(
  routeTemplate: RouteTemplate,
  route: Route,
  fallback: ValidateUrlOptions | undefined,
  hasInputs: boolean,
): Route {
  const { pattern } = routeTemplate;
  const words = routerWordsOf(pattern);
  const needsCheck = fallback !== undefined || hasParentPath(pattern) || words !== undefined;
  const findIssues = (to: ActivatedRouteSnapshot): UrlIssue[] => (fallback ? routeIssues : pathIssues)(pattern, to);
  const needsRerun = (from: ActivatedRouteSnapshot, to: ActivatedRouteSnapshot): boolean =>
    (hasInputs && haveInputsChanged(pattern, from, to)) ||
    (needsCheck && findIssues(to).length > 0) ||
    Boolean(words?.hasOtherWord(to));
  const check = createGuard({
    findIssues(to) {
      const issues = findIssues(to);
      // Where `canMatch` has refused the URL, it has skipped the app's guards, so the page must stay shut.
      return issues.length > 0 ? issues : (refusalsInFlight().get(pattern)?.issues ?? []);
    },
    findRedirect: (to) => words?.redirectAfterMatch(to),
    refuse: (...args) => fallBack(fallback ?? refusalsInFlight().get(pattern)?.options ?? tooLate(pattern), ...args),
  });
  const hasChildren = route.children !== undefined || route.loadChildren !== undefined;
  return {
    ...(needsCheck && { canActivate: guardsBehind(attachTemplate(routeTemplate, check), route) }),
    // This one still runs where a spread has replaced `canActivate`.
    ...(fallback && hasChildren && { canActivateChild: [check, ...(route.canActivateChild ?? [])] }),
    ...(hasInputs && { resolve: inputResolvers(pattern, route) }),
    ...((needsCheck || hasInputs) && rerunningAlso(needsRerun, route)),
  };
}

/** Once a route has matched, the router tries no other. */
function tooLate({ template, parent }: Pattern): never {
  const advice =
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
    `has matched, but a value of "${parent?.template}" is bad. Give that parent's route to toRoute, or give this one a fallback.`;
  throw mistake('E_INVALID_ROUTE', template, advice);
}
