import { computed, type Signal } from '@angular/core';
import type { Params } from '@angular/router';
import { ownerOf } from '../platform/injector';
import { followRouteOrStub } from './route-or-stub';
import { declaredOn, paramTexts, withDeclared } from './route-values';
import type { RouteSignalOptions } from './signal-options';

/** The options of `params`. */
export type ParamsOptions<T = Params> = RouteSignalOptions<T>;

/**
 * The path values of the route and its ancestors, cast on a typed route.
 * @example
 * readonly params = params<{ id: number }>();
 */
export function params<T extends object = Params>(options: ParamsOptions<T> = {}): Signal<T> {
  const route = followRouteOrStub(ownerOf(options, params));
  const values = withDeclared(() => paramTexts(route()), declaredOn(route, 'path'));
  return computed(values as Signal<T>, options);
}
