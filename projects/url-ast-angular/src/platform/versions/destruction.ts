import { DestroyRef, type Injector } from '@angular/core';

/** A test of whether an injector is destroyed, which it is from `ngOnDestroy` on. */
export function watchDestruction(injector: Injector): () => boolean {
  const destroyRef = injector.get(DestroyRef);
  return () => (destroyRef as Partial<DestroyRef>).destroyed ?? refusesCallbacks(destroyRef);
}

/** Before 20.1, one that is destroyed shows it only by throwing over a new callback, or by calling it at once. */
function refusesCallbacks(destroyRef: DestroyRef): boolean {
  try {
    let isCalled = false;
    const unregister = destroyRef.onDestroy(() => {
      isCalled = true;
    });
    unregister();
    return isCalled;
  } catch {
    return true;
  }
}
