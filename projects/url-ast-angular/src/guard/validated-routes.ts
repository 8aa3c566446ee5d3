import { inject } from '@angular/core';
import type { ActivatedRouteSnapshot, Data, Route, Routes } from '@angular/router';
import { UrlError, type UrlIssue } from 'url-ast-angular/core';
import { quote } from '../../core/src/quote';
import { mountsOn } from '../matcher/mount';
import { plainParams } from '../matcher/plain-params';
import { ownMember } from '../own-member';
import { GUARD_CONFIG } from './config';
import { createGuard } from './guard';
import { accepts, type ParamValidators } from './param-validators';

/** Route data that may hold validators, in either spelling. */
export interface ValidatedRouteData extends Data {
  /** A validator for each `:param` of the route. */
  paramValidators?: ParamValidators;
  /** Another name for `paramValidators`. */
  paramTypes?: ParamValidators;
}

/** A `Route` whose data may hold validators. */
export interface ValidatedRoute extends Route {
  /** The route's data. */
  data?: ValidatedRouteData;
  /** Its children, which may hold validators too. */
  children?: ValidatedRoutes;
}

/** A list of `ValidatedRoute`. */
export type ValidatedRoutes = ValidatedRoute[];

/** The routes, each checked against its `data.paramValidators`, at any depth. A failure goes to the app's fallback. */
export function createValidatedRoutes(routes: ValidatedRoutes): Routes {
  const guard = createGuard(findIssues, {});
  // `canActivateChild` reaches every descendant, also those that are not loaded yet.
  return routes.map((route) =>
    route.redirectTo === undefined
      ? {
          ...route,
          canActivate: [guard, ...(route.canActivate ?? [])],
          canActivateChild: [guard, ...(route.canActivateChild ?? [])],
        }
      : route,
  );
}

function findIssues(route: ActivatedRouteSnapshot): UrlIssue[] {
  if (inject(GUARD_CONFIG).requireValidators && route.routeConfig) assertValidated(route.routeConfig);
  return route.pathFromRoot.flatMap((holder) =>
    Object.entries(validatorsOf(holder.routeConfig)).flatMap(([name, validator]): UrlIssue[] => {
      // A matrix parameter replaces the segment in `params`, here or in a child, so both must pass.
      const isSetHere = holder === route || route.url.some((segment) => Object.hasOwn(segment.parameters, name));
      const texts = [plainParams(holder).get(name), isSetHere ? ownMember(route.params, name) : undefined] as (
        string | undefined
      )[];
      const text = texts.find((candidate) => candidate !== undefined && !accepts(validator, candidate));
      if (text === undefined) return [];
      return [{ code: 'E_INVALID_VALUE', name, where: 'path', text, message: `Invalid path value: ${quote(text)}.` }];
    }),
  );
}

// A snapshot's own `data` would bring in its parent's validators.
function validatorsOf(route: ValidatedRoute | null): ParamValidators {
  return { ...route?.data?.paramTypes, ...route?.data?.paramValidators };
}

/** Looks at the configuration alone, so that nothing a visitor types can cause an error. */
function assertValidated(route: Route): void {
  // A matcher's names are unknown, and the outer route that `toRoute` makes only shares its child's data.
  if (route.path === undefined || mountsOn(route).length || (route.data && route.children?.[0]?.data === route.data))
    return;
  const names = route.path.split('/').flatMap((part) => (part.startsWith(':') ? part.slice(1) : []));
  const validated = Object.keys(validatorsOf(route));
  const missing = names.find((name) => !validated.includes(name));
  const unknown = validated.find((name) => !names.includes(name));
  if (missing) throw new UrlError('E_MISSING_VALIDATOR', `Route "${route.path}" has no validator for "${missing}".`);
  if (unknown)
    throw new UrlError('E_UNKNOWN_NAME', `Route "${route.path}" has no param for the validator "${unknown}".`);
}
