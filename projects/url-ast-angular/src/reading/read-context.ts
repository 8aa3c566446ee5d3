import { computed, type Signal } from '@angular/core';
import type { Params } from '@angular/router';
import { explainField, mistake, readField, same, withoutRefused, type Pattern, type Values } from '../core';
import { readTexts } from './read-route';

declare const ngDevMode: boolean | undefined;

/** What `read` needs of the context that a route's `resources` function is given, from Angular 22.2 on. */
export interface ResourceContext {
  readonly params: Signal<Params>;
  readonly queryParams: Signal<Params>;
  readonly fragment: Signal<string | null>;
}

/** Whether it is such a context, and no snapshot. */
export function isResourceContext(source: { readonly params: unknown }): source is ResourceContext {
  return typeof source.params === 'function';
}

/** A template's values in a context. A resource compares by identity, so a list or a date stays while its text does. */
export function followContext(pattern: Pattern, context: ResourceContext): Signal<Values> {
  const texts = computed(() => {
    const found = readTexts(pattern, {
      params: context.params(),
      queryParams: context.queryParams(),
      fragment: context.fragment(),
    });
    const bad = pattern.fields.find((field, index) => field.where === 'path' && explainField(field, found[index]));
    if (!bad) return found;
    const advice =
      (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `has a bad value in the context's params. Give the route of "${pattern.template}" to toRoute.`;
    throw mistake('E_WRONG_ROUTE', bad.name, advice);
  });
  const checked = computed(() => withoutRefused(pattern, texts()));
  const members = pattern.fields.map((field, index) => {
    const text = computed(() => checked()[index], { equal: same });
    return { name: field.name, value: computed(() => readField(field, text())) };
  });
  return computed(() => Object.fromEntries(members.map(({ name, value }) => [name, value()])));
}
