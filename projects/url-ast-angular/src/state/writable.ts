import { computed, untracked, type Signal, type WritableSignal } from '@angular/core';

/**
 * Makes a computed signal a `WritableSignal` whose writes go to `set`. Two-way bindings accept it as one.
 * @param readCopy - Gives `update` a value that it may change in place.
 */
export function writable<T>(
  source: Signal<T>,
  set: (value: T) => unknown,
  readCopy: () => T = source,
): WritableSignal<T> {
  return Object.assign(source, {
    set: (value: T) => void set(value),
    update: (next: (value: T) => T) => void set(next(untracked(readCopy))),
    asReadonly: () => computed(source),
  }) as WritableSignal<T>;
}
