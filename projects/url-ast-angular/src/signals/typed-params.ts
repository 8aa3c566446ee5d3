import { inject } from '@angular/core';
import { ActivatedRoute, type ParamMap } from '@angular/router';
import * as rxjs from 'rxjs';
import { UrlError } from 'url-ast-angular/core';
import type { Values } from '../../core/src/pattern/pattern';
import { ownMember } from '../own-member';
import { declaredOn, paramTexts, withDeclared } from './route-values';

/** Cast path values, in the shape of a `ParamMap`. */
export interface TypedParamMap {
  /** The names that have a value. */
  readonly keys: string[];
  /** Whether the name has a value. */
  has(name: string): boolean;
  /** The name's value, or `null`. */
  get<T = string>(name: string): T;
  /** The name's values: a list as it is, any other value alone in one, and none for a missing name. */
  getAll<T = string>(name: string): T[];
  /** All values, as one object. */
  getParams<T = Record<string, unknown>>(): T;
}

/**
 * An operator for `route.paramMap` that emits the cast path values.
 * @param route - Needed outside an injection context.
 * @throws `E_NO_CONTEXT` with neither.
 */
export function getTypedParams<T = Record<string, unknown>>(
  route: ActivatedRoute = injectedRoute(),
): rxjs.OperatorFunction<ParamMap, T> {
  return rxjs.map(() => currentValues(route) as T);
}

/** `getTypedParams`, emitting a map. */
export function typedParams(route: ActivatedRoute = injectedRoute()): rxjs.OperatorFunction<ParamMap, TypedParamMap> {
  return rxjs.map(() => {
    const values = currentValues(route);
    return {
      keys: Object.keys(values),
      has: (name) => Object.hasOwn(values, name),
      get: <T>(name: string) => (ownMember(values, name) ?? null) as T,
      getAll: <T>(name: string) => [ownMember(values, name) ?? []].flat() as T[],
      getParams: <T>() => values as T,
    };
  });
}

function injectedRoute(): ActivatedRoute {
  try {
    return inject(ActivatedRoute);
  } catch {
    throw new UrlError('E_NO_CONTEXT', 'No injection context: use getTypedParams(route).');
  }
}

function currentValues(route: ActivatedRoute): Values {
  // An ancestor's `paramMap` emits before the router has moved the routes below it on.
  const { snapshot } = route.pathFromRoot.findLast((one) => one.snapshot.root === route.root.snapshot) ?? route;
  return withDeclared(
    () => paramTexts(snapshot),
    declaredOn(() => snapshot, 'path'),
  )();
}
