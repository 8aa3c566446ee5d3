// These look at the configuration alone, so that nothing a visitor types can cause an error.
import type { ActivatedRouteSnapshot, Route } from '@angular/router';
import { UrlError } from 'url-ast-angular/core';
import { fieldsOf } from '../core';
import { templatesOn } from '../reading/route-template';
import { namesInPath } from '../reading/path-words';
import { validatorsOf } from './validated-route';

/** @throws A `UrlError` for a `:param` with no validator on its route or above. */
export function assertValidated(route: ActivatedRouteSnapshot): void {
  const config = route.routeConfig;
  // A matcher's names are unknown, and a typed route validates its own.
  if (config?.path === undefined || templatesOn(config).length > 0) return;
  const validated = route.pathFromRoot.flatMap(({ routeConfig }) => Object.keys(validatorsOf(routeConfig)));
  const missing = namesOf(config)?.find((name) => !validated.includes(name));
  if (missing) throw new UrlError('E_MISSING_VALIDATOR', `Route "${config.path}" has no validator for "${missing}".`);
}

/** @throws A `UrlError` for a validator that can check nothing: it has no `:param`, or is no regex and no function. */
export function assertSoundValidators(route: ActivatedRouteSnapshot): void {
  const path = route.routeConfig?.path;
  const [stray] = strayNames(route);
  if (stray) throw new UrlError('E_UNKNOWN_NAME', `Route "${path}" has no param for the validator "${stray}".`);
  for (const [name, validator] of Object.entries(validatorsOf(route.routeConfig))) {
    if (typeof validator === 'function' || 'exec' in Object(validator)) continue;
    const fix = 'Give a regex, or a function such as RouteParamValidators.number.';
    throw new UrlError('E_INVALID_OPTION', `Route "${path}" has a validator for "${name}" that checks nothing. ${fix}`);
  }
}

/** The names of a route's validators that no route above it or below it has. */
function strayNames(route: ActivatedRouteSnapshot): string[] {
  const config = route.routeConfig;
  const validated = Object.keys(validatorsOf(config));
  if (!config || validated.length === 0) return [];
  const above = route.pathFromRoot.flatMap(({ routeConfig }) => routeConfig ?? []);
  const onTheWay = [...above, ...routesBelow(config)];
  const areAllKnown = !config.loadChildren && routesBelow(config).every((one) => !one.loadChildren);
  const names = onTheWay.map(namesOf);
  if (!areAllKnown || names.includes(undefined)) return [];
  return validated.filter((name) => !names.flat().includes(name));
}

function routesBelow({ children = [] }: Route): Route[] {
  return children.flatMap((child) => [child, ...routesBelow(child)]);
}

/** The names in a route's path, or `undefined` for a matcher that is not ours. */
function namesOf(route: Route): string[] | undefined {
  if (route.path !== undefined) return namesInPath(route);
  const [routeTemplate] = templatesOn(route);
  return routeTemplate && fieldsOf(routeTemplate.pattern.parts).map(({ name }) => name);
}
