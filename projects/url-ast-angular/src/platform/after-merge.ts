import { DestroyRef, inject } from '@angular/core';
import { NavigationStart, Router, UrlHandlingStrategy, type UrlTree } from '@angular/router';
import { mistake } from '../core';
import { currentNavigation } from './versions/current-navigation';

declare const ngDevMode: boolean | undefined;

/** Gets what `merge` gave and its two arguments, and gives the result to go on with. */
export type MergeListener = (merged: UrlTree, target: UrlTree, other: UrlTree) => UrlTree;

/** Several apps may share a strategy, as the requests of a server do. They share its one wrapper too. */
interface Hook {
  readonly listeners: Set<MergeListener>;
  readonly wrapper: UrlHandlingStrategy['merge'];
  readonly original: UrlHandlingStrategy['merge'];
}

const hooks = /* @__PURE__ */ new WeakMap<UrlHandlingStrategy, Hook>();

/**
 * Passes each result that the app's router gets from `UrlHandlingStrategy.merge` through a listener, until the injection
 * context is destroyed. The router calls `merge` for each new navigation, for the address bar, and in the very step in
 * which it swaps its state, of which no event tells. The strategy is wrapped, not replaced, so that it needs no provider
 * and an app's own goes on working.
 * @throws `E_INVALID_OPTION` if the strategy is frozen.
 */
export function afterMerge(listener: MergeListener): void {
  const router = inject(Router);
  const strategy = inject(UrlHandlingStrategy);
  const { listeners } = hookInto(strategy);
  const forOwnRouter: MergeListener = (merged, target, other) =>
    isCallOf(router, target, other) ? listener(merged, target, other) : merged;
  listeners.add(forOwnRouter);
  // Other code may have replaced `merge` since the last navigation.
  const starts = router.events.subscribe((event) => event instanceof NavigationStart && hookInto(strategy));
  inject(DestroyRef).onDestroy(() => {
    starts.unsubscribe();
    listeners.delete(forOwnRouter);
    const hook = hooks.get(strategy);
    if (listeners.size === 0 && strategy.merge === hook?.wrapper) Reflect.set(strategy, 'merge', hook.original);
  });
}

/** What a strategy gives by itself, with no listener told. */
export function mergeUnheard(strategy: UrlHandlingStrategy, target: UrlTree, other: UrlTree): UrlTree {
  return hookInto(strategy).original.call(strategy, target, other);
}

function hookInto(strategy: UrlHandlingStrategy): Hook {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- It is called with its own `this`.
  const original = strategy.merge;
  const earlier = hooks.get(strategy);
  if (earlier?.wrapper === original) return earlier;

  const listeners = earlier?.listeners ?? new Set<MergeListener>();
  const wrapper = (target: UrlTree, other: UrlTree): UrlTree => {
    let merged = original.call(strategy, target, other);
    // A replacement may call the wrapper that it replaced, and the listeners must hear only once.
    if (hooks.get(strategy)?.wrapper !== wrapper) return merged;
    for (const listener of listeners) merged = listener(merged, target, other);
    return merged;
  };
  if (!Reflect.set(strategy, 'merge', wrapper)) {
    const advice =
      (typeof ngDevMode === 'undefined' || ngDevMode) &&
      'is frozen, and the library must wrap its merge to see the page change. Provide one that is not frozen.';
    throw mistake('E_INVALID_OPTION', 'UrlHandlingStrategy', advice);
  }
  const hook = { listeners, wrapper, original };
  hooks.set(strategy, hook);
  return hook;
}

/** A router merges a new target with a URL that it holds, and any other with the end of its navigation. */
function isCallOf(router: Router, target: UrlTree, other: UrlTree): boolean {
  // Both are private. A link is merged with the first, and a guard's redirect with the second.
  const { rawUrlTree, currentUrlTree } = router as unknown as Record<string, unknown>;
  const finalUrl = currentNavigation(router)?.finalUrl;
  return other === rawUrlTree || other === currentUrlTree || target === finalUrl || other === finalUrl;
}
