import { computed, type Signal } from '@angular/core';
import type { Params } from '@angular/router';
import { followSnapshot, ownerOf } from '../state/follow';
import { declaredOn, paramTexts, withDeclared } from './route-values';
import type { RouteSignalOptions } from './signal-options';

/** The path values of the route and its ancestors, cast on a typed route. */
export function params<T extends object = Params>(options: RouteSignalOptions<T> = {}): Signal<T> {
  const snapshot = followSnapshot(ownerOf(options, params));
  const values = withDeclared(() => paramTexts(snapshot()), declaredOn(snapshot, 'path'));
  return computed(values as Signal<T>, options);
}
