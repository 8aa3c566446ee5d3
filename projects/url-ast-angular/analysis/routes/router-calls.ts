import type TS from 'typescript';
import { ClassValue } from '../evaluation/class-value';
import type { Scope } from '../evaluation/scope';
import { Packaged } from '../values/router-values';
import { RouteCollector } from './providers';

/** Angular's two ways to give an app its router. */
export const ROUTER_PROVIDERS = ['provideRouter', 'RouterModule.forRoot'] as const;

/** The app's calls of one of those. Other modules have a `forRoot` too. */
export function routerCalls(name: (typeof ROUTER_PROVIDERS)[number], scope: Scope): TS.CallExpression[] {
  return scope.source.callsOf(name.replace(/.*\./, '')).filter((call) => {
    const value = scope.evaluate(call);
    return value instanceof Packaged && value.isAngulars(name);
  });
}

/** The modules that bring such a call, directly or by their imports, each with all that it brings. */
export function modulesBringing(
  call: TS.CallExpression,
  scope: Scope,
): { module: ClassValue; brings: RouteCollector }[] {
  return scope.source.classes.all.flatMap((type) => {
    const module = new ClassValue(type, scope);
    const brings = new RouteCollector(scope);
    brings.add({ value: module, isSure: true, node: type }, true);
    return brings.calls.has(call) ? { module, brings } : [];
  });
}
