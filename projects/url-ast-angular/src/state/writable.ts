import { computed, DestroyRef, untracked, type Injector, type Signal, type WritableSignal } from '@angular/core';
import { Router, type ActivatedRouteSnapshot } from '@angular/router';

/** Makes a computed signal a `WritableSignal` whose writes go to `set`. Two-way bindings accept it as one. */
export function writable<T>(source: Signal<T>, set: (value: T) => unknown): WritableSignal<T> {
  const update = (next: (value: T) => T): void => void untracked(() => set(next(source())));
  return Object.assign(source, {
    set: (value: T) => update(() => value),
    update,
    asReadonly: () => computed(source),
  }) as WritableSignal<T>;
}

/** Tells whether a signal's owner is still on the page: neither destroyed, nor put aside by a `RouteReuseStrategy`. */
export function livenessOf(injector: Injector, snapshot: Signal<ActivatedRouteSnapshot>): () => boolean {
  const owner = injector.get(DestroyRef);
  const router = injector.get(Router);
  return () => !owner.destroyed && snapshot().root === router.routerState.snapshot.root;
}
