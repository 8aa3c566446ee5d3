import type { ActivatedRouteSnapshot, ResolveData, Route } from '@angular/router';
import { fieldNamed, mistake, same, type Pattern } from '../core';
import { withDescendants } from '../reading/route-tree';
import { routesBelow, templatesOn } from '../reading/route-template';
import { namesInPath } from '../reading/path-words';
import { readTexts, readValues } from '../reading/read-route';

declare const ngDevMode: boolean | undefined;

/** The router compares lists sorted, so `b,a` after `a,b` would not reach the inputs. This member always differs. */
const ALWAYS_NEW = /* @__PURE__ */ Symbol();

/** Whether a route has the resolvers of `inputs: true`. */
export function hasInputResolvers({ resolve = {} }: Route): boolean {
  return ALWAYS_NEW in resolve;
}

/**
 * A route's resolvers, with those that put a template's values into its data, where input binding finds them.
 * @throws `E_DUPLICATE_PARAM` for a plain child with a `:param` of the same name.
 */
export function inputResolvers(pattern: Pattern, route: Route): ResolveData {
  assertHidesNoParam(pattern, routesBelow(route));
  const resolve: ResolveData = {
    [ALWAYS_NEW]: (to: ActivatedRouteSnapshot) => {
      assertHidesNoParam(pattern, activeBelow(to));
      return {};
    },
  };
  for (const { name } of pattern.fields) resolve[name] = (to: ActivatedRouteSnapshot) => readValues(pattern, to)[name];
  return { ...resolve, ...route.resolve };
}

/** Whether one of a template's values differs between two snapshots. */
export function haveInputsChanged(pattern: Pattern, from: ActivatedRouteSnapshot, to: ActivatedRouteSnapshot): boolean {
  // A lazy child is seen only once a URL reaches it.
  assertHidesNoParam(pattern, activeBelow(to));
  return !same(readTexts(pattern, from), readTexts(pattern, to));
}

function activeBelow(route: ActivatedRouteSnapshot): Route[] {
  return route.children.flatMap(withDescendants).flatMap(({ routeConfig }) => routeConfig ?? []);
}

/** A child inherits its parent's data, which input binding prefers to the child's own `params`. */
function assertHidesNoParam(pattern: Pattern, children: Route[]): void {
  for (const child of children.filter((one) => one.redirectTo === undefined && templatesOn(one).length === 0)) {
    const name = namesInPath(child).find((one) => fieldNamed(pattern, one));
    if (name === undefined) continue;
    const advice =
      (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `is an input of "${pattern.template}", which would replace the ":${name}" of its child "${child.path}". Rename one.`;
    throw mistake('E_DUPLICATE_PARAM', name, advice);
  }
}
