import { inject } from '@angular/core';
import type { ActivatedRouteSnapshot, Routes } from '@angular/router';
import type { UrlIssue } from 'url-ast-angular/core';
import { ownValue, quote } from '../core';
import { GUARD_CONFIG } from '../guard/config';
import { fallBack } from '../guard/fallback';
import { createGuard, guardsBehind } from '../guard/guard';
import { accepts } from './param-validators';
import { plainParams } from './plain-params';
import { validatorsOf, type ValidatedRoutes } from './validated-route';
import { assertSoundValidators, assertValidated } from './validator-checks';

/**
 * The routes, each checked against its `data.paramValidators`, at any depth. A failure goes to the app's fallback.
 * @example
 * createValidatedRoutes([{ path: 'team/:id', component: Team, data: { paramValidators: { id: /^\d+$/ } } }]);
 */
export function createValidatedRoutes(routes: ValidatedRoutes): Routes {
  const guard = createGuard({ findIssues, refuse: (...args) => fallBack({}, ...args) });
  return routes.map((route) => {
    if (route.redirectTo !== undefined) return route;
    // `canActivateChild` reaches every descendant, also those that are not loaded yet.
    const canActivateChild = [guard, ...(route.canActivateChild ?? [])];
    return { ...route, canActivate: guardsBehind(guard, route), canActivateChild };
  });
}

function findIssues(route: ActivatedRouteSnapshot): UrlIssue[] {
  assertSoundValidators(route);
  if (inject(GUARD_CONFIG).requireValidators) assertValidated(route);
  return invalidParams(route);
}

function invalidParams(route: ActivatedRouteSnapshot): UrlIssue[] {
  return route.pathFromRoot.flatMap((validatorsRoute) =>
    Object.entries(validatorsOf(validatorsRoute.routeConfig)).flatMap(([name, validator]): UrlIssue[] => {
      const texts = [...new Set(textsToCheck(validatorsRoute, route, name))];
      const text = texts.find((one) => one !== undefined && !accepts(validator, one));
      if (text === undefined) return [];
      return [{ code: 'E_INVALID_VALUE', name, where: 'path', text, message: `Invalid path value: ${quote(text)}.` }];
    }),
  );
}

/** The texts that a validator on `validatorsRoute` is about, when `route`, at or below it, activates. */
function textsToCheck(
  validatorsRoute: ActivatedRouteSnapshot,
  route: ActivatedRouteSnapshot,
  name: string,
): (string | undefined)[] {
  const nearestAbove = validatorsRoute.pathFromRoot
    .map((one) => plainParams(one).get(name))
    .filter((text) => text !== undefined);
  // If its own route lacks the name, a validator checks the routes below, except one with a validator of that name.
  const isHandedDown = !setsName(validatorsRoute, name) && !Object.hasOwn(validatorsOf(route.routeConfig), name);
  const isForThisRoute = validatorsRoute === route || (isHandedDown && setsName(route, name));
  // A matrix parameter replaces the segment in `params`, here or in a child, so both must pass.
  const hasMatrixParam = route.url.some(({ parameters }) => Object.hasOwn(parameters, name));
  return [
    nearestAbove.at(-1),
    isForThisRoute ? plainParams(route).get(name) : undefined,
    isForThisRoute || hasMatrixParam ? ownValue<string>(route.params, name) : undefined,
  ];
}

/** Whether a route's own `path` or matcher gives the name a value. */
function setsName(route: ActivatedRouteSnapshot, name: string): boolean {
  return route.routeConfig?.matcher ? Object.hasOwn(route.params, name) : plainParams(route).has(name);
}
