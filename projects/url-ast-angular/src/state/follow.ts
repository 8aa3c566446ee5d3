import { assertInInjectionContext, computed, DestroyRef, inject, Injector, type Signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ActivatedRoute, Router, type ActivatedRouteSnapshot } from '@angular/router';
import { merge } from 'rxjs';

declare const ngDevMode: unknown;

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

/** A signal of something that the router changes. It stands still once its owner is destroyed. */
export function follow<T>(injector: Injector, read: (router: Router, route: ActivatedRoute) => T): Signal<T> {
  const router = injector.get(Router);
  const route = injector.get(ActivatedRoute, null) ?? router.routerState.root;
  const owner = injector.get(DestroyRef);
  // These only say when to look. Their values would pair old params with a new query, and miss a reordered list.
  const changes = merge(router.events, route.queryParams, route.params, route.fragment, route.data);
  const changed = toSignal(changes, { injector, equal: () => false });
  let value = read(router, route);
  return computed(() => {
    changed();
    // The router swaps its state and builds components with no event in between, but this signal changes first.
    router.currentNavigation();
    return (value = owner.destroyed ? value : read(router, route));
  });
}

/** The snapshot of the owner's route. Every signal of a route reads from it, so all see one navigation. */
export function followSnapshot(injector: Injector): Signal<ActivatedRouteSnapshot> {
  return follow(injector, (_, route) => route.snapshot);
}
