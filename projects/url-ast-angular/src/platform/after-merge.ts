import { DestroyRef, inject } from '@angular/core';
import { Router, UrlHandlingStrategy, type UrlTree } from '@angular/router';
import { currentNavigation } from './versions/current-navigation';

/** Gets what `merge` gave and its two arguments, and gives the result to go on with. */
export type MergeListener = (merged: UrlTree, target: UrlTree, other: UrlTree) => UrlTree;

const LISTENERS = /* @__PURE__ */ Symbol('listeners');

/** Several apps may share a strategy, as the requests of a server do. They share its one wrapper too. */
interface Wrapper {
  (target: UrlTree, other: UrlTree): UrlTree;
  readonly [LISTENERS]: Set<MergeListener>;
  readonly original: UrlHandlingStrategy['merge'];
}

/**
 * Passes each result that the app's router gets from `UrlHandlingStrategy.merge` through a listener, until the injection
 * context is destroyed. The router calls `merge` for each new navigation, for the address bar, and in the very step in
 * which it swaps its state, of which no event tells. The strategy is wrapped, not replaced, so that it needs no provider
 * and an app's own goes on working.
 *
 * A frozen strategy cannot be wrapped, and other code may replace `merge`. So no caller relies on this alone.
 */
export function afterMerge(listener: MergeListener): void {
  const router = inject(Router);
  const strategy = inject(UrlHandlingStrategy);
  const wrapper = wrapperOf(strategy);
  const forOwnRouter: MergeListener = (merged, target, other) =>
    isCallOf(router, target, other) ? listener(merged, target, other) : merged;
  const listeners = wrapper[LISTENERS];
  listeners.add(forOwnRouter);
  inject(DestroyRef).onDestroy(() => {
    listeners.delete(forOwnRouter);
    if (listeners.size === 0 && strategy.merge === wrapper) Reflect.set(strategy, 'merge', wrapper.original);
  });
}

/** What a strategy gives by itself, with no listener told. */
export function mergeUnheard(strategy: UrlHandlingStrategy, target: UrlTree, other: UrlTree): UrlTree {
  return wrapperOf(strategy).original.call(strategy, target, other);
}

function wrapperOf(strategy: UrlHandlingStrategy): Wrapper {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- It is called with its own `this`.
  const original = strategy.merge;
  if (LISTENERS in original) return original as Wrapper;

  const listeners = new Set<MergeListener>();
  const merge = (target: UrlTree, other: UrlTree): UrlTree => {
    let merged = original.call(strategy, target, other);
    for (const listener of listeners) merged = listener(merged, target, other);
    return merged;
  };
  const wrapper = Object.assign(merge, { [LISTENERS]: listeners, original });
  // Unlike an assignment, this does not throw over a frozen object.
  Reflect.set(strategy, 'merge', wrapper);
  return wrapper;
}

/** A router merges a new target with a URL that it holds, and any other with the end of its navigation. */
function isCallOf(router: Router, target: UrlTree, other: UrlTree): boolean {
  // Both are private. A link is merged with the first, and a guard's redirect with the second.
  const { rawUrlTree, currentUrlTree } = router as unknown as Record<string, unknown>;
  const finalUrl = currentNavigation(router)?.finalUrl;
  return other === rawUrlTree || other === currentUrlTree || target === finalUrl || other === finalUrl;
}
