import { assertInInjectionContext, DestroyRef, inject, Injector } from '@angular/core';
import type { Unsubscribable } from 'rxjs';

declare const ngDevMode: boolean | undefined;

/** The option that every signal of the library takes. */
export interface InjectorOptions {
  /** The signal's owner, which also gives it its route. Needed outside an injection context. */
  readonly injector?: Injector;
}

/** The given injector, or that of the injection context. `caller` is named in the error if there is neither. */
export function ownerOf({ injector }: InjectorOptions, caller: (...args: never[]) => unknown): Injector {
  if ((typeof ngDevMode === 'undefined' || ngDevMode) && !injector) assertInInjectionContext(caller);
  return injector ?? inject(Injector);
}

/** Listens to a source until the owner is destroyed. */
export function listen<T>(
  owner: Injector,
  source: { subscribe(listener: (value: T) => void): Unsubscribable },
  listener: (value: T) => void,
): void {
  const subscription = source.subscribe(listener);
  // A stub's `subscribe` may give nothing back.
  owner.get(DestroyRef).onDestroy(() => subscription?.unsubscribe());
}
