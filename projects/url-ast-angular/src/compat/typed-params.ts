import { inject } from '@angular/core';
import { ActivatedRoute, type ActivatedRouteSnapshot, type ParamMap, type Params } from '@angular/router';
import { map, type OperatorFunction } from 'rxjs';
import { UrlError } from 'url-ast-angular/core';
import { ownValue, readField, same, type Values } from '../core';
import { withDescendants } from '../reading/route-tree';
import { routeBehind } from '../platform/route-proxy';
import { isRealRoute } from '../state/route-state';
import { toParams, type RouteView } from './route-or-stub';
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
 * An operator for `route.paramMap` that emits the cast path values. On the `paramMap` of a `parent` or a `firstChild`,
 * a name in that map has that map's value.
 * @param route - Needed outside an injection context.
 * @throws `E_NO_CONTEXT` with neither.
 * @example
 * readonly params$ = inject(ActivatedRoute).paramMap.pipe(getTypedParams<{ year: number }>());
 */
export function getTypedParams<T = Record<string, unknown>>(
  route: ActivatedRoute = injectedRoute(),
): OperatorFunction<ParamMap, T> {
  return map((given) => valuesFor(route, toParams(given)) as T);
}

/** `getTypedParams`, emitting a map. */
export function typedParams(route: ActivatedRoute = injectedRoute()): OperatorFunction<ParamMap, TypedParamMap> {
  return map((given) => {
    const values = valuesFor(route, toParams(given));
    return {
      keys: Object.keys(values),
      has: (name) => Object.hasOwn(values, name),
      get: <T>(name: string) => (ownValue(values, name) ?? null) as T,
      getAll: <T>(name: string) => [ownValue(values, name) ?? []].flat() as T[],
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

/** The route's values. A name in the emitted map takes that map's value, which may be of another route. */
function valuesFor(route: ActivatedRoute, given: Params): Values {
  if (!isRealRoute(route)) return castOn(viewOfStub(route, given));
  // An ancestor's `paramMap` emits before the router has moved the routes below it on.
  const root = route.root.snapshot;
  const real = routeBehind(route);
  const own = real.pathFromRoot.map(({ snapshot }) => snapshot).filter((snapshot) => snapshot.root === root);
  const nearest = own.at(-1) ?? real.snapshot;
  const emitter = [...own.reverse(), ...withDescendants(root)].find(({ params }) => same(params, given));
  const values = castOn(nearest);
  if (emitter === nearest) return values;

  const ofMap = emitter ? castOn(emitter) : castAsDeclared(given, nearest);
  for (const name of Object.keys(given)) {
    if (Object.hasOwn(ofMap, name)) values[name] = ofMap[name];
  }
  return values;
}

function castOn(route: RouteView): Values {
  return withDeclared(
    () => paramTexts(route),
    declaredOn(() => route, 'path'),
  )();
}

/** Casts a map that no route holds, by the types that this route has for its names. */
function castAsDeclared(given: Params, route: ActivatedRouteSnapshot): Values {
  const declared = declaredOn(() => route, 'path');
  return Object.fromEntries(
    Object.entries<string>(given).map(([name, text]) => {
      const field = declared.get(name)?.field;
      return [name, field ? readField(field, field.node.catchAll ? text.split('/') : text) : text];
    }),
  );
}

function viewOfStub({ snapshot }: Partial<ActivatedRoute>, params: Params): RouteView {
  const routeConfig = snapshot?.routeConfig ?? null;
  return { routeConfig, url: [], params, queryParams: {}, fragment: null, data: {}, title: undefined };
}
