import type { ValueEqualityFn } from '@angular/core';
import type { InjectorOptions } from '../state/follow';

/** The options of `params`, `fragment`, `url` and `queryParams`. */
export interface RouteSignalOptions<T> extends InjectorOptions {
  /** Decides whether a new value counts as a change. */
  readonly equal?: ValueEqualityFn<T>;
  /** The signal's name in Angular DevTools. */
  readonly debugName?: string;
}
