import { computed, untracked, type Signal } from '@angular/core';
import type { Data } from '@angular/router';
import type { UrlField } from 'url-ast-angular/core';
import { ownValue, patternOf } from '../core';
import { hasAncestors } from '../reading/read-route';
import type { TypedUrl } from '../reading/typed-url';
import { ownerOf, type InjectorOptions } from '../platform/injector';
import { noteUse } from '../query/active-templates';
import type { ValuesIn } from '../signals/route-types';
import { followRouteOrStub, stubOf, type RouteView } from './route-or-stub';
import { declaredOn, paramTexts } from './route-values';
import type { RouteSignalOptions } from './signal-options';

/** The options of a signal by key. */
export interface RouteKeyOptions<T = string> extends InjectorOptions {
  /** The value to give while the key is missing, in place of throwing. */
  readonly fallback?: T;
}

/** The options of `routeData` with no key. */
export type RouteDataOptions<T = Data> = RouteSignalOptions<T>;

/**
 * A path value of the route or an ancestor, checked against its template.
 * @example
 * readonly id = routeParam(product, 'id'); // Signal<number>
 * readonly slug = routeParam('slug'); // Signal<string>, on any route
 */
export function routeParam<Fields extends UrlField, Name extends keyof ValuesIn<Fields, 'segment' | 'catchAll'>>(
  url: TypedUrl<Fields>,
  key: Name,
  options?: InjectorOptions,
): Signal<ValuesIn<Fields, 'segment' | 'catchAll'>[Name]>;
/** With `null` or `undefined` while the key is missing. */
export function routeParam<T = string, Missing extends null | undefined = null>(
  key: string,
  options: RouteKeyOptions<Missing> & { readonly fallback: Missing },
): Signal<T | Missing>;
/**
 * A path value of the route or an ancestor, cast on a typed route.
 * @param options - A string is the fallback.
 * @throws If the key is missing and there is no `fallback`: at the call, or on a later read.
 */
export function routeParam<T = string>(key: string, options?: RouteKeyOptions<T> | (string & NoInfer<T>)): Signal<T>;
export function routeParam(...args: unknown[]): Signal<unknown> {
  return urlValue(routeParam, 'path', args, (route, key) => ownValue(paramTexts(route), key));
}

/**
 * A query value, checked against its template.
 * @example
 * readonly page = routeQueryParam(products, 'page'); // Signal<number>
 * readonly sort = routeQueryParam('sort', 'name'); // 'name' while the key is missing
 */
export function routeQueryParam<Fields extends UrlField, Name extends keyof ValuesIn<Fields, 'query'>>(
  url: TypedUrl<Fields>,
  key: Name,
  options?: InjectorOptions,
): Signal<ValuesIn<Fields, 'query'>[Name]>;
/** With `null` or `undefined` while the key is missing. */
export function routeQueryParam<T = string, Missing extends null | undefined = null>(
  key: string,
  options: RouteKeyOptions<Missing> & { readonly fallback: Missing },
): Signal<T | Missing>;
/**
 * The first value of a query key, cast on a typed route.
 * @param options - A string is the fallback.
 * @throws If the key is missing and there is no `fallback`: at the call, or on a later read.
 */
export function routeQueryParam<T = string>(
  key: string,
  options?: RouteKeyOptions<T> | (string & NoInfer<T>),
): Signal<T>;
export function routeQueryParam(...args: unknown[]): Signal<unknown> {
  return urlValue(
    routeQueryParam,
    'query',
    args,
    (route, key) => [ownValue<unknown>(route.queryParams, key)].flat()[0],
  );
}

/**
 * All the static and resolved data of the route.
 * @example
 * readonly data = routeData<{ user: User }>();
 * readonly user = routeData<User>('user');
 */
export function routeData<T = Data>(options?: RouteDataOptions<T>): Signal<T>;
/** With `null` or `undefined` while the key is missing. */
export function routeData<T, Missing extends null | undefined = null>(
  key: string,
  options: RouteKeyOptions<Missing> & { readonly fallback: Missing },
): Signal<T | Missing>;
/**
 * Static or resolved data of the route. It follows a resolver that reruns.
 * @throws If the key is missing and there is no `fallback`: at the call, or on a later read.
 */
export function routeData<T>(key: string, options?: RouteKeyOptions<T>): Signal<T>;
export function routeData(
  key: string | RouteDataOptions = {},
  options: RouteKeyOptions<unknown> = {},
): Signal<unknown> {
  if (typeof key !== 'string') return allData(key);
  const route = followRouteOrStub(ownerOf(options, routeData));
  return required(`Route data property "${key}"`, () => ownValue(route().data, key), options);
}

function allData(options: RouteDataOptions): Signal<Data> {
  const route = followRouteOrStub(ownerOf(options, routeData));
  // The router makes the object anew for each navigation.
  const data = computed(() => route().data, { equal: haveSameMembers });
  return computed(data, options);
}

function haveSameMembers(a: Data, b: Data): boolean {
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length && keys.every((key) => Object.hasOwn(b, key) && Object.is(a[key], b[key]))
  );
}

function urlValue(
  caller: (key: string) => unknown,
  where: 'path' | 'query',
  args: unknown[],
  readPlain: (route: RouteView, key: string) => unknown,
): Signal<unknown> {
  const pattern = typeof args[0] === 'function' ? patternOf(args[0] as TypedUrl) : undefined;
  const [key, given = {}] = args.slice(pattern ? 1 : 0) as [string, (RouteKeyOptions<unknown> | string)?];
  const options = typeof given === 'string' ? { fallback: given } : given;
  const injector = ownerOf(options, caller);
  const route = followRouteOrStub(injector);
  const declared = declaredOn(route, where, pattern).get(key);
  if (pattern && !stubOf(injector)) noteUse(pattern, injector);
  if (declared) return declared.value;
  const subject = `${where === 'path' ? 'Route' : 'Query'} parameter "${key}"`;
  const map = where === 'path' ? 'paramMap' : 'queryParamMap';
  const readStubsMap = (view: RouteView): unknown => (hasAncestors(view) ? undefined : view[map]?.get?.(key));
  return required(subject, () => readPlain(route(), key) ?? readStubsMap(route()) ?? undefined, options);
}

function required(subject: string, read: () => unknown, options: RouteKeyOptions<unknown>): Signal<unknown> {
  const value = computed(() => {
    const found = read();
    if (found !== undefined) return found;
    if ('fallback' in options) return options.fallback;
    throw new Error(`${subject} is not in route.`);
  });
  untracked(value);
  return value;
}
