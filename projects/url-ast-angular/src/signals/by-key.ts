import { computed, untracked, type Signal } from '@angular/core';
import type { ActivatedRouteSnapshot } from '@angular/router';
import type { UrlField } from 'url-ast-angular/core';
import { listed } from '../../core/src/url/query';
import { mountOf } from '../matcher/mount';
import { textAt } from '../matcher/read-route';
import type { TypedUrl } from '../matcher/typed-url';
import { ownMember } from '../own-member';
import { followSnapshot, ownerOf, type InjectorOptions } from '../state/follow';
import type { ValuesIn } from './route-types';
import { declaredOn, paramTexts } from './route-values';

/** The options of a signal by key. */
export interface RouteKeyOptions<T = string> extends InjectorOptions {
  /** The value to give while the key is missing, in place of throwing. */
  readonly fallback?: T;
}

/** A path value of the route or an ancestor, checked against its template. */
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
 * @throws If the key is missing and there is no `fallback`: at the call, or on a later read.
 */
export function routeParam<T = string>(key: string, options?: RouteKeyOptions<T>): Signal<T>;
export function routeParam(...args: unknown[]): Signal<unknown> {
  return urlValue(routeParam, 'path', args, (route, key) => ownMember(paramTexts(route), key));
}

/** A query value, checked against its template. */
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
 * @throws If the key is missing and there is no `fallback`: at the call, or on a later read.
 */
export function routeQueryParam<T = string>(key: string, options?: RouteKeyOptions<T>): Signal<T>;
export function routeQueryParam(...args: unknown[]): Signal<unknown> {
  return urlValue(routeQueryParam, 'query', args, (route, key) => listed(textAt(route, key))[0]);
}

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
export function routeData(key: string, options: RouteKeyOptions<unknown> = {}): Signal<unknown> {
  const snapshot = followSnapshot(ownerOf(options, routeData));
  return required(`Route data property "${key}"`, () => ownMember(snapshot().data, key), options);
}

function urlValue(
  caller: (key: string) => unknown,
  where: 'path' | 'query',
  args: unknown[],
  readPlain: (route: ActivatedRouteSnapshot, key: string) => unknown,
): Signal<unknown> {
  const mount = typeof args[0] === 'function' ? mountOf(args.shift() as TypedUrl) : undefined;
  const [key, options = {}] = args as [string, RouteKeyOptions<unknown>?];
  const snapshot = followSnapshot(ownerOf(options, caller));
  const subject = `${where === 'path' ? 'Route' : 'Query'} parameter "${key}"`;
  return (
    declaredOn(snapshot, where, mount).get(key)?.value ?? required(subject, () => readPlain(snapshot(), key), options)
  );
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
