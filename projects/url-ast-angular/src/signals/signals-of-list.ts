import { computed, type Signal, type WritableSignal } from '@angular/core';
import { fieldNamed, ownValue, same, type Field, type Values } from '../core';
import { assertWritable, type PatchOptions } from '../reading/write-options';
import { exactTextsOf } from '../state/compare';
import { writable } from '../state/writable';
import type { AccessList } from './access-list';
import { signalsOfOne, type BuiltSignals } from './signals-of-one';

/** The signals of whichever of some templates is chosen. A name is read wherever that template has it. */
export function signalsOfList<Url>(
  list: AccessList,
  urls: readonly Url[],
): BuiltSignals & { readonly template: Signal<Url | undefined> } {
  const each = list.all.map(signalsOfOne);
  const current = (): BuiltSignals => each[list.chosen() ?? 0] as BuiltSignals;
  const latest = signalsByName(list, (name) => signalOf(current(), list.fieldNamed(name))?.());
  const inUrl = signalsByName(list, (name) => ownValue(current().values(), name));
  const writableOf = (nameOf: () => string): WritableSignal<unknown> =>
    writable(
      computed(() => latest[nameOf()]?.()),
      (value) => patch(list, { [nameOf()]: value }),
      () => list.fieldNamed(nameOf()) && copyOf(list, nameOf()),
    );
  const [anyFragment] = list.fieldsIn('fragment');
  const ownFragment = (): Field | undefined =>
    list.pick(list.patterns).fields.find(({ where }) => where === 'fragment');

  return {
    params: byName(list.fieldsIn('path'), (name) => latest[name] as Signal<unknown>),
    query: byName(list.fieldsIn('query'), (name) => writableOf(() => name)),
    fragment: anyFragment && writableOf(() => (ownFragment() ?? anyFragment).name),
    // A name that the template lacks is left out, so that the values can be spread into a `patch`.
    values: computed(() => byName(list.pick(list.patterns).fields, (name) => inUrl[name]?.()), {
      equal: (a, b) =>
        same(Object.keys(a), Object.keys(b)) && Object.keys(a).every((name) => Object.is(a[name], b[name])),
    }),
    issues: computed(() => current().issues(), { equal: same }),
    template: computed(() => urls[list.chosen() ?? -1]),
    patch: (values, options) => patch(list, values, options),
    clear: (options) => list.onceChosen(() => list.pick(list.all).clear(options)),
  };
}

function byName<Member>(fields: readonly Field[], create: (name: string) => Member): Record<string, Member> {
  return Object.fromEntries(fields.map(({ name }) => [name, create(name)]));
}

function signalOf({ params, query, fragment }: BuiltSignals, field: Field | undefined): Signal<unknown> | undefined {
  return field && { path: params[field.name], query: query[field.name], fragment }[field.where];
}

/** Each template casts its own lists and dates, and one that stays the same as the template changes is no news. */
function signalsByName(list: AccessList, read: (name: string) => unknown): Record<string, Signal<unknown>> {
  return byName(list.fieldsIn('path', 'query', 'fragment'), (name) =>
    computed(() => read(name), { equal: (a, b) => Object.is(a, b) || isSameValue(list.fieldNamed(name), a, b) }),
  );
}

/** A class may hide its contents, so only texts show that two values are the same. */
function isSameValue(field: Field | undefined, a: unknown, b: unknown): boolean {
  if (!field || !same(a, b)) return false;
  const texts = exactTextsOf(field, a);
  return texts !== undefined && same(texts, exactTextsOf(field, b));
}

function copyOf(list: AccessList, name: string): unknown {
  const access = list.pick(list.all);
  return access.castOf(access.latestTexts).copyOf(name);
}

/** While no template is active, a write of any of their names is dropped. */
function patch(list: AccessList, values: Values, options?: PatchOptions): Promise<boolean> {
  const isDeclared = (name: string): boolean => list.patterns.some((pattern) => fieldNamed(pattern, name));
  for (const name of Object.keys(values)) if (!isDeclared(name)) assertWritable(list.patterns, name);
  return list.onceChosen(() => {
    const access = list.pick(list.all);
    return access.view.isShown() ? access.patch(values, options) : Promise.resolve(false);
  });
}
