// These look at the configuration alone, so that nothing a visitor types can cause an error.
import type { ActivatedRouteSnapshot, Route } from '@angular/router';
import { UrlError } from 'url-ast-angular/core';
import { fieldsOf } from '../core';
import { mountsOn } from '../mount/mount';
import { namesInPath } from '../mount/path-words';
import { warnOnce } from '../warn-once';
import { validatorsOf } from './validated-route';

/** @throws A `UrlError` for a `:param` with no validator on its route or above, and for a validator with no `:param`. */
export function assertValidated(route: ActivatedRouteSnapshot): void {
  const config = route.routeConfig;
  // A matcher's names are unknown, and a typed route validates its own.
  if (config?.path === undefined || mountsOn(config).length > 0) return;
  const validated = route.pathFromRoot.flatMap(({ routeConfig }) => Object.keys(validatorsOf(routeConfig)));
  const missing = namesOf(config)?.find((name) => !validated.includes(name));
  if (missing) throw new UrlError('E_MISSING_VALIDATOR', `Route "${config.path}" has no validator for "${missing}".`);
  const [stray] = strayNames(route);
  if (stray) throw new UrlError('E_UNKNOWN_NAME', strayMessage(config, stray));
}

/** Warns of a validator that can check nothing. */
export function warnOfOddValidators(route: ActivatedRouteSnapshot): void {
  const config = route.routeConfig;
  if (!config) return;
  for (const name of strayNames(route)) warnOnce(strayMessage(config, name));
  for (const [name, validator] of Object.entries(validatorsOf(config))) {
    const isValidator = typeof validator === 'function' || 'exec' in Object(validator);
    if (!isValidator)
      warnOnce(`Route "${config.path}" has a validator for "${name}" that is no regex and no function.`);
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
  const [mount] = mountsOn(route);
  return mount && fieldsOf(mount.pattern.parts).map(({ name }) => name);
}

function strayMessage({ path }: Route, name: string): string {
  return `Route "${path}" has no param for the validator "${name}".`;
}
