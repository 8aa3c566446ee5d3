import type { ValueEqualityFn } from '@angular/core';
import type { InjectorOptions } from '../platform/injector';

/** The options of `params`, `queryParams`, `routeData`, `fragment`, `title` and `url`. */
export interface RouteSignalOptions<T> extends InjectorOptions {
  /** Decides whether a new value counts as a change. */
  readonly equal?: ValueEqualityFn<T>;
  /** The signal's name in Angular DevTools. */
  readonly debugName?: string;
}
