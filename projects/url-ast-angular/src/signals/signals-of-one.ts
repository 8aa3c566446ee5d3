import { computed, type Signal, type WritableSignal } from '@angular/core';
import { ownValue, same, type Values } from '../core';
import { writable } from '../state/writable';
import type { RouteAccess } from './route-access';
import type { RouteSignals } from './route-types';

/** `RouteSignals` as they are built, before a template gives them narrower types. */
export interface BuiltSignals extends Omit<RouteSignals, 'fragment'> {
  readonly fragment: WritableSignal<unknown> | undefined;
}

/** The signals of one template. */
export function signalsOfOne(access: RouteAccess): BuiltSignals {
  const { values, issues } = access.castOf(access.texts);
  const latest = access.castOf(access.latestTexts);
  const params: Record<string, Signal<unknown>> = {};
  const query: Record<string, WritableSignal<unknown>> = {};
  let fragment: WritableSignal<unknown> | undefined;
  const writableOf = (name: string): WritableSignal<unknown> =>
    writable(
      latest.select(name),
      (written) => access.patch({ [name]: written }),
      () => latest.copyOf(name),
    );
  for (const { name, where } of access.pattern.fields) {
    if (where === 'path') params[name] = computed(() => ownValue(access.pathValues(), name));
    else if (where === 'query') query[name] = writableOf(name);
    else fragment = writableOf(name);
  }

  return {
    params,
    query,
    fragment,
    values,
    issues: computed(() => (access.view.misfit().length > 0 ? access.view.misfit() : issues()), { equal: same }),
    patch: (changes: Values, options) => access.patch(changes, options),
    clear: (options) => access.clear(options),
  };
}
