// `?Q=b` is read as `q`, unless another template on the page declares `Q`. These say which keys are declared.
import { Router, type ActivatedRouteSnapshot } from '@angular/router';
import type { Field } from '../core';
import { injectIfInContext } from '../platform/inject-if-in-context';
import { withDescendants } from './route-tree';
import { templatesOn } from './route-template';

/** For each router, gives the keys of the templates that components and services use with no route. */
export const keysWithoutRoute = /* @__PURE__ */ new WeakMap<Router, () => readonly string[]>();

/** Every query key of some fields. */
export function queryKeysOf(fields: readonly Field[]): string[] {
  return fields.flatMap(({ where, keys }) => (where === 'query' ? keys : []));
}

/** The keys that the templates of a state declare, with those that need no route if the router is known. */
export function keysDeclaredIn(root: ActivatedRouteSnapshot, router = injectIfInContext(Router)): string[] {
  const routeTemplates = withDescendants(root).flatMap(({ routeConfig }) => templatesOn(routeConfig));
  const others = router && keysWithoutRoute.get(router)?.();
  return [...routeTemplates.flatMap(({ pattern }) => queryKeysOf(pattern.fields)), ...(others ?? [])];
}
