// An app may spread what `toRoute` gives, and replace a member that the library needs. `canMatch` is given the result.
import type { Route } from '@angular/router';
import type { UrlError } from 'url-ast-angular/core';
import { mistake, type Pattern } from '../core';
import type { ValidateUrlOptions } from '../reading/guard-options';
import { hasInputResolvers } from './inputs';

declare const ngDevMode: boolean | undefined;

/** A route as `toRoute` made it. */
export interface TypedRoute {
  readonly pattern: Pattern;
  /** The route of the page, with the app's own `canMatch` guards. Its second check, if any, is first in `canActivate`. */
  readonly page: Route;
  /** Whether it stands under a route for its leading literals. */
  readonly isTwoLevels: boolean;
  /** Its options, if it has a fallback. */
  readonly fallback: ValidateUrlOptions | undefined;
}

/** Whether a spread has replaced `canActivate`, or the policy that reruns it when only the query changes. */
export function hasLostSecondCheck({ page }: TypedRoute, route: Route): boolean {
  const [secondCheck] = page.canActivate ?? [];
  return !secondCheck || !route.canActivate?.includes(secondCheck) || !hasPolicyOf(page, route);
}

/**
 * Whether a refused URL is sure to be checked again if it matches.
 * @param entersChild - Whether a child must take the rest of it, and its path is new, so that `canActivateChild` will run.
 */
export function checksAgain(typed: TypedRoute, route: Route, entersChild: boolean): boolean {
  if (!hasLostSecondCheck(typed, route)) return true;
  const [secondCheck] = typed.page.canActivate ?? [];
  return entersChild && secondCheck !== undefined && (route.canActivateChild?.includes(secondCheck) ?? false);
}

/** @throws `E_INVALID_ROUTE` where a spread would leave the inputs stale, or `canDeactivate` with no component. */
export function assertSoundSpread({ pattern: { template }, page, isTwoLevels }: TypedRoute, route: Route): void {
  if (isTwoLevels && route.canDeactivate) throw spreadMistake(template, 'canDeactivate');
  if (isTwoLevels || !hasInputResolvers(page)) return;
  if (!hasInputResolvers(route)) throw spreadMistake(template, 'resolve');
  if (!hasPolicyOf(page, route)) throw spreadMistake(template, 'runGuardsAndResolvers');
}

function hasPolicyOf(page: Route, { runGuardsAndResolvers: policy }: Route): boolean {
  return policy === page.runGuardsAndResolvers || policy === 'always';
}

/** The error for a member that a spread has replaced or added. */
export function spreadMistake(template: string, member: keyof Route): UrlError {
  const advice =
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
    `cannot work with the ${member} that was spread over its route. Give ${member} to toRoute.`;
  return mistake('E_INVALID_ROUTE', template, advice);
}
