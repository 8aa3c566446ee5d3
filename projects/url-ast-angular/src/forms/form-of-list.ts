import { computed, type Injector } from '@angular/core';
import { ownValue, same, type Field } from '../core';
import type { AccessList } from '../signals/access-list';
import { orBlank } from './control-values';
import type { Form } from './form';
import { FormState } from './form-state';

/** The form of whichever of some templates is chosen. A key that this one lacks is blank, and is not written. */
export function formOfList(list: AccessList, injector: Injector): Form {
  const forms = list.all.map((access) => new FormState(access, injector));
  const declared = list.fieldsIn('query', 'fragment');
  const ownField = (name: string): Field | undefined =>
    list
      .pick(forms)
      .fields()
      .find((field) => field.name === name);
  const shownOf = (field: Field): (() => unknown) => {
    const blank = orBlank(field, undefined);
    return computed(() => {
      const shown = ownValue(forms[list.chosen() ?? 0]?.shown ?? {}, field.name);
      return shown ? shown() : blank;
    });
  };
  return {
    fields: () => declared.map((field) => ownField(field.name) ?? field),
    shown: Object.fromEntries(declared.map((field) => [field.name, shownOf(field)])),
    issues: computed(() => list.pick(forms).issues(), { equal: same }),
    requests: list.pick(forms).requests,
    isReadable: () => list.isReadable(),
    copyOf(name) {
      const lacking = ownField(name) ? undefined : declared.find((field) => field.name === name);
      return lacking ? orBlank(lacking, undefined) : list.pick(forms).copyOf(name);
    },
    namesIn: (request) => list.pick(forms).namesIn(request),
    set(values) {
      void list.onceChosen(() => {
        list.pick(forms).set(values);
        return Promise.resolve(true);
      });
    },
  };
}
