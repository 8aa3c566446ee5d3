import { DestroyRef, effect, signal, untracked, type Injector } from '@angular/core';
import { NavigationStart, Router } from '@angular/router';
import { isObject, ownValue, same, type Values } from '../core';
import { listen } from '../platform/injector';
import { warnOnce } from '../warn-once';
import type { FormState } from './form-state';
import type { BindableGroup } from './form-types';

declare const ngDevMode: boolean | undefined;

interface Control {
  readonly value: unknown;
  /** A `FormArray` and a nested `FormGroup` have them. */
  readonly controls?: object;
  setValue(value: unknown, options: { onlySelf: boolean }): void;
}

/** Keeps a group's controls and the form's values of the same names in step, until the owner is destroyed. */
export function bindGroup(group: BindableGroup, form: FormState, injector: Injector): void {
  const binding = new GroupBinding(group, form);
  const emissions = signal(0);

  // An effect runs once the inputs are set, one of which may be the prefix.
  effect(
    () => {
      for (const value of Object.values(form.shown)) value();
      emissions();
      untracked(() => binding.showValues());
    },
    { injector },
  );
  listen<void>(injector, group.valueChanges, () => {
    if (!binding.isListening) return;
    untracked(() => binding.takeChanges());
    // A control that was reset to `null` must show its default, and a new one the URL's value. To set them during
    // this emission would leave later subscribers with the older value.
    untracked(() => emissions.update((count) => count + 1));
  });
  listen(injector, form.requests, (request) => {
    if (!binding.isListening || !binding.noteWrites(form.namesIn(request))) return;
    // The effect might run only after the write has left, and what the app answers belongs in the same navigation.
    queueMicrotask(() => binding.showWrites());
  });
  listen(injector, injector.get(Router).events, (event) => {
    if (event instanceof NavigationStart) binding.forgetWrites();
  });
  injector.get(DestroyRef).onDestroy(() => binding.forgetWrites());
}

class GroupBinding {
  /** Whether a change of a control is the user's. It is not before the first values are shown, nor while any are. */
  isListening = false;
  /** What each control held when it was last in step. Any other value in it is a change, and no echo. */
  private readonly inStep = new WeakMap<Control, unknown>();
  /** The values that writes have given since the last were shown. */
  private written = new Map<string, unknown>();

  constructor(
    private readonly group: BindableGroup,
    private readonly form: FormState,
  ) {}

  /** Notes the values that a write has just given these names, and tells whether it names any. */
  noteWrites(names: string[]): boolean {
    for (const name of names) this.written.set(name, this.form.shown[name]?.());
    return names.length > 0;
  }

  /** A navigation that began since is later than any answer to them. */
  forgetWrites(): void {
    this.written.clear();
  }

  showWrites(): void {
    if (this.written.size > 0) this.showValues();
  }

  showValues(): void {
    const controls = this.controls();
    const values = new Map(controls.map(([name, control]) => [control, this.form.shown[name]?.()]));
    const isBehind = ([, control]: [string, Control]): boolean => !isSame(control.value, values.get(control));
    const hasNewValue = ([, control]: [string, Control]): boolean =>
      !this.inStep.has(control) || this.inStep.get(control) !== values.get(control);
    const { written } = this;
    const isWritten = ([name, control]: [string, Control]): boolean =>
      written.has(name) && isSame(written.get(name), values.get(control));
    this.written = new Map();

    let due = controls.filter(hasNewValue).filter(isBehind);
    // A write speaks only for its own names, and the app may answer it as it would the user. A URL speaks for all.
    const isByWrites = due.length > 0 && due.every(isWritten);
    const spokenFor = isByWrites ? controls.filter(isWritten) : controls;
    // One that the app has set with no event is its own business.
    const watched = spokenFor.filter((entry) => due.includes(entry) || !isBehind(entry));
    for (const [control, value] of values) this.inStep.set(control, value);
    this.isListening = false;
    try {
      // The app may answer one control by clearing another, as a country does its city. That one is set again.
      for (let round = 0; round < controls.length && due.length > 0; round++) {
        this.fill(due);
        due = watched.filter(isBehind);
      }
    } finally {
      this.isListening = true;
    }
    // What the app has changed in every round, it means.
    if (isByWrites || due.length > 0) this.takeChanges();
  }

  takeChanges(): void {
    const changes: Values = {};
    for (const [name, control] of this.controls()) {
      if (!this.inStep.has(control) || isSame(control.value, this.inStep.get(control))) continue;
      changes[name] = control.value;
      this.inStep.set(control, control.value);
    }
    this.form.set(changes);
  }

  private fill(controls: [string, Control][]): void {
    // A control gets a copy, so that a change in place still differs from what it was given.
    for (const [name, control] of controls) control.setValue(this.form.copyOf(name), { onlySelf: true });
    // The group emits once, with all the values of the new URL.
    this.group.updateValueAndValidity();
  }

  private controls(): [string, Control][] {
    return Object.entries(this.form.shown).flatMap(([name, value]): [string, Control][] => {
      const control = ownValue(this.group.controls as Record<string, Control>, name);
      if (!control) return [];
      if (canHold(control, value())) return [[name, control]];
      if (typeof ngDevMode === 'undefined' || ngDevMode) {
        warnOnce(
          `bind leaves "${name}" alone, since it cannot add controls to a FormArray or a FormGroup, or remove them. ` +
            `Use one FormControl for the whole value, or read and write fields.${name} yourself.`,
        );
      }
      return [];
    });
  }
}

/** A list may have any length. An object fits a nested group that has just its members. */
function canHold({ controls }: Control, value: unknown): boolean {
  if (!controls) return true;
  if (Array.isArray(controls) || !isObject(value)) return false;
  return same(Object.keys(controls).sort(), Object.keys(value).sort());
}

function isSame(a: unknown, b: unknown): boolean {
  return Object.is(a, b) || same(a, b);
}
