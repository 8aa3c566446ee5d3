import { DestroyRef, inject } from '@angular/core';
import { UrlHandlingStrategy, type UrlTree } from '@angular/router';

/**
 * Passes each result of the app's `UrlHandlingStrategy.merge` through `step`, until the injection context is destroyed.
 * The router calls `merge` for each new navigation, for the address bar, and in the very step in which it swaps its
 * state, of which no event tells. The strategy is wrapped, not replaced, so that it needs no provider and an app's own
 * goes on working.
 */
export function afterMerge(step: (merged: UrlTree, target: UrlTree, other: UrlTree) => UrlTree): void {
  const strategy = inject(UrlHandlingStrategy);
  // eslint-disable-next-line @typescript-eslint/unbound-method -- It is called with its own `this`.
  const { merge } = strategy;
  let isActive = true;
  const wrapped = (target: UrlTree, other: UrlTree): UrlTree => {
    const merged = merge.call(strategy, target, other);
    return isActive ? step(merged, target, other) : merged;
  };
  strategy.merge = wrapped;
  inject(DestroyRef).onDestroy(() => {
    isActive = false;
    if (strategy.merge === wrapped) strategy.merge = merge;
  });
}
