import { assertInInjectionContext, computed, DestroyRef, inject, Injector, type Signal } from '@angular/core';
import { ActivatedRoute, Router, type ActivatedRouteSnapshot } from '@angular/router';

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

/**
 * The snapshot of the owner's route. Every signal reads from it, so all see one navigation. It subscribes to nothing:
 * `currentNavigation` changes just before the router swaps its state and builds components, and again after. It stands
 * still once its owner is destroyed.
 */
export const followSnapshot = (injector: Injector): Signal<ActivatedRouteSnapshot> => {
  const router = injector.get(Router);
  const route = injector.get(ActivatedRoute);
  const owner = injector.get(DestroyRef);
  let snapshot = latestSnapshot(route, router);
  return computed(() => {
    router.currentNavigation();
    return (snapshot = owner.destroyed ? snapshot : latestSnapshot(route, router));
  });
};

/** The router moves each `route.snapshot` on in turn, but its own tree at once. A route that left keeps its last. */
function latestSnapshot(route: ActivatedRoute, router: Router): ActivatedRouteSnapshot {
  const { parent } = route;
  return parent
    ? (latestSnapshot(parent, router).children[parent.children.indexOf(route)] ?? route.snapshot)
    : router.routerState.snapshot.root;
}
