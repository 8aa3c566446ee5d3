import { inject, Injector, type ProviderToken } from '@angular/core';
import type { ActivatedRouteSnapshot, CanActivateFn, Route } from '@angular/router';
import { carriedBy } from '../mount/mount';

type GuardKind = 'canMatch' | 'canActivate' | 'canDeactivate';
type GuardFunction = (...args: unknown[]) => unknown;

/** Calls a guard as the router would, be it a function, or a class or token to inject. */
export function callGuard<Result>(guard: unknown, kind: GuardKind, args: unknown[]): Result {
  const found = inject(Injector).get(guard as ProviderToken<unknown>, guard);
  const method = (found as Partial<Record<GuardKind, GuardFunction>>)[kind];
  return (method ? method.apply(found, args) : (found as GuardFunction)(...args)) as Result;
}

/**
 * The route's `canActivate` list, behind a guard of ours. The router runs the guards of one list side by side, so each
 * of the others asks first whether the route is refused.
 */
export function guardsBehind(
  first: CanActivateFn,
  isRefused: (route: ActivatedRouteSnapshot) => boolean,
  { canActivate = [] }: Route,
): CanActivateFn[] {
  const shield = (guard: unknown): CanActivateFn => {
    // `validateUrl` copes with any value, and makes its route a typed one.
    if (carriedBy(guard)) return guard as CanActivateFn;
    return (route, state) => (isRefused(route) ? false : callGuard(guard, 'canActivate', [route, state]));
  };
  return [first, ...canActivate.map(shield)];
}
