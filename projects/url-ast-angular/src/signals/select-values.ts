import { computed, type Signal } from '@angular/core';

/** Some of a route's values. One that may be `undefined` is optional instead. */
export type SelectedValues<Values, Name extends keyof Values> = {
  [Key in Name as undefined extends Values[Key] ? never : Key]: Values[Key];
} & {
  [Key in Name as undefined extends Values[Key] ? Key : never]?: Exclude<Values[Key], undefined>;
} extends infer Selected
  ? { [Key in keyof Selected]: Selected[Key] }
  : never;

/**
 * A signal of just these values, to drive a fetch. It holds what the URL holds, never a pending write, leaves
 * `undefined` values out, and notifies only when one of them changes.
 * @example
 * readonly selected = selectValues(this.route, ['page', 'sort', 'q']);
 * readonly orders = httpResource(() => ({ url: '/api/orders', params: this.selected() }));
 */
export function selectValues<Values extends object, const Name extends keyof Values>(
  route: { readonly values: Signal<Values> },
  names: readonly Name[],
): Signal<SelectedValues<Values, Name>> {
  // A member of `values` keeps its identity while its value is the same.
  const each = names.map((name) => [name, computed(() => route.values()[name])] as const);
  return computed(() => {
    const entries = each.map(([name, value]) => [name, value()] as const);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as SelectedValues<Values, Name>;
  });
}
