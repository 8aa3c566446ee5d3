import { computed, untracked, type Signal, type WritableSignal } from '@angular/core';

/** Makes a computed signal a `WritableSignal` whose writes go to `set`. Two-way bindings accept it as one. */
export const writable = <T>(source: Signal<T>, set: (value: T) => unknown): WritableSignal<T> =>
  Object.assign(source, {
    set: (value: T) => void set(value),
    update: (next: (value: T) => T) => void set(next(untracked(source))),
    asReadonly: () => computed(source),
  }) as WritableSignal<T>;
