import { DestroyRef, effect, signal, untracked, type Injector } from '@angular/core';
import { ownValue, same, type Values } from '../core';
import type { FormState } from './form-state';
import type { BindableGroup } from './form-types';

interface Control {
  readonly value: unknown;
  setValue(value: unknown, options: { onlySelf: boolean }): void;
}

/** Keeps a group's controls and the form's values of the same names in step, until the owner is destroyed. */
export function bindGroup(group: BindableGroup, form: FormState, injector: Injector): void {
  /** What each control held when it was last in step. Any other value in it is the user's doing, and no echo. */
  const inStep = new WeakMap<Control, unknown>();
  const emissions = signal(0);
  let hasStarted = false;

  const controls = (): [string, Control][] =>
    Object.keys(form.shown).flatMap((name) => {
      const control = ownValue(group.controls as Record<string, Control>, name);
      return control ? [[name, control] as [string, Control]] : [];
    });

  const showValues = (): void => {
    let hasChanged = false;
    for (const [name, control] of controls()) {
      const value = form.shown[name]?.();
      if (inStep.has(control) && inStep.get(control) === value) continue;
      inStep.set(control, value);
      if (isSame(control.value, value)) continue;
      // The control gets a copy, so that a change in place still differs from what it was given.
      control.setValue(form.copyOf(name), { onlySelf: true });
      hasChanged = true;
    }
    // The group emits once, with all the values of the new URL.
    if (hasChanged) group.updateValueAndValidity();
  };

  const takeChanges = (): void => {
    const changes: Values = {};
    for (const [name, control] of controls()) {
      if (!inStep.has(control) || isSame(control.value, inStep.get(control))) continue;
      changes[name] = control.value;
      inStep.set(control, control.value);
    }
    form.set(changes);
  };

  // An effect runs once the inputs are set, one of which may be the prefix.
  effect(
    () => {
      for (const value of Object.values(form.shown)) value();
      emissions();
      hasStarted = true;
      untracked(showValues);
    },
    { injector },
  );
  const subscription = group.valueChanges.subscribe(() => {
    if (!hasStarted) return;
    untracked(takeChanges);
    // A control that was reset to `null` must show its default, and a new one the URL's value. To set them during
    // this emission would leave later subscribers with the older value.
    untracked(() => emissions.update((count) => count + 1));
  });
  injector.get(DestroyRef).onDestroy(() => subscription.unsubscribe());
}

function isSame(a: unknown, b: unknown): boolean {
  return Object.is(a, b) || same(a, b);
}
