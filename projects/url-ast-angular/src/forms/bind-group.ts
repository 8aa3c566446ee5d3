import { ChangeDetectorRef, DestroyRef, effect, signal, untracked, type Injector } from '@angular/core';
import type { AbstractControl } from '@angular/forms';
import { NavigationStart, Router } from '@angular/router';
import { ownValue, same, type Values } from '../core';
import { listen } from '../platform/injector';
import { BoundControl, isContainer } from './bound-control';
import type { Form } from './form';
import type { BindableGroup } from './form-types';
import { copyOf } from './plain-data';

/** What a control held when it was last in step. */
interface InStep {
  readonly value: unknown;
  /** Anything else in the control is a change, and no echo, even if the app made it in place. */
  readonly copy: unknown;
}

/**
 * Keeps a group's controls and the form's values of the same names in step, until the owner is destroyed.
 * @throws `E_INVALID_TYPE` for a control that cannot hold the value of its name.
 */
export function bindGroup(group: BindableGroup, form: Form, injector: Injector): void {
  const binding = new GroupBinding(group, form, injector.get(ChangeDetectorRef, null));
  const emissions = signal(0);

  // An effect runs once the inputs are set, one of which may be the prefix.
  effect(
    () => {
      // A store that a guard made waits for its page.
      if (!form.isReadable()) return;
      form.fields();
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
  readonly #bound = new Map<string, BoundControl>();
  readonly #inStep = new WeakMap<BoundControl, InStep>();
  /** The values that writes have given since the last were shown. */
  private written = new Map<string, unknown>();

  constructor(
    private readonly group: BindableGroup,
    private readonly form: Form,
    private readonly view: ChangeDetectorRef | null,
  ) {
    // A control that cannot be bound is an error now, and not in the effect.
    this.#controls();
  }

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
    const controls = this.#controls();
    const values = new Map(controls.map((one) => [one, this.form.shown[one.field.name]?.()]));
    const isBehind = (one: BoundControl): boolean => !one.holds(values.get(one));
    const hasNewValue = (one: BoundControl): boolean =>
      !this.#inStep.has(one) || this.#inStep.get(one)?.value !== values.get(one);
    const { written } = this;
    const isWritten = (one: BoundControl): boolean =>
      written.has(one.field.name) && isSame(written.get(one.field.name), values.get(one));
    this.written = new Map();

    // An array may start with an empty row, as the model for its items.
    const isUnfilled = (one: BoundControl): boolean => !this.#inStep.has(one) && isContainer(one.control);
    let due = controls.filter(hasNewValue).filter((one) => isBehind(one) || isUnfilled(one));
    // After a write, update only the controls that it names. After a navigation, update all.
    const isByWrites = due.length > 0 && due.every(isWritten);
    const spokenFor = isByWrites ? controls.filter(isWritten) : controls;
    // One that the app has set with no event is its own business.
    const watched = spokenFor.filter((one) => due.includes(one) || !isBehind(one));
    for (const one of controls.filter(hasNewValue)) this.#markInStep(one, values.get(one));
    this.isListening = false;
    try {
      // The app may answer one control by clearing another, as a country does its city. That one is set again.
      for (let round = 0; round < controls.length && due.length > 0; round++) {
        this.#fill(due);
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
    for (const one of this.#controls()) {
      const { name } = one.field;
      const last = this.#inStep.get(one);
      if (!last || one.holds(last.copy)) continue;
      changes[name] = one.read(this.form.copyOf(name));
      this.#markInStep(one, changes[name]);
    }
    this.form.set(changes);
  }

  #markInStep(one: BoundControl, value: unknown): void {
    this.#inStep.set(one, { value, copy: copyOf(value) });
  }

  #fill(controls: BoundControl[]): void {
    // A control gets a copy, so that a change in place does not reach the form's own value.
    for (const one of controls) one.show(this.form.copyOf(one.field.name));
    // The group emits once, with all the values of the new URL.
    this.group.updateValueAndValidity();
    // No signal tells a template that an array has other controls.
    if (controls.some(({ control }) => isContainer(control))) this.view?.markForCheck();
  }

  /** The controls that are named after a value. The app may add and replace them at any time. */
  #controls(): BoundControl[] {
    return this.form.fields().flatMap((field) => {
      const control = ownValue(this.group.controls as Record<string, AbstractControl>, field.name);
      if (!control) return [];
      const known = this.#bound.get(field.name);
      const bound = known?.control === control && known.field === field ? known : new BoundControl(field, control);
      this.#bound.set(field.name, bound);
      return bound;
    });
  }
}

function isSame(a: unknown, b: unknown): boolean {
  return Object.is(a, b) || same(a, b);
}
