import { DestroyRef, type Injector } from '@angular/core';

/** A test of whether an injector is destroyed. `DestroyRef` can say so itself since 20.1. */
export function watchDestruction(injector: Injector): () => boolean {
  let isDestroyed = false;
  injector.get(DestroyRef).onDestroy(() => {
    isDestroyed = true;
  });
  return () => isDestroyed;
}
