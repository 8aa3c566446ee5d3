import { inject, Injector, type ProviderToken } from '@angular/core';

type GuardKind = 'canMatch' | 'canActivate' | 'canDeactivate';
type GuardFunction = (...args: unknown[]) => unknown;

/** Calls one of the app's guards as the router would, be it a function, or a class or token to inject. */
export function callGuard<Result>(guard: unknown, kind: GuardKind, args: unknown[]): Result {
  const isPlainFunction = typeof guard === 'function' && !/^class\b/.test(String(guard));
  // With no value to fall back on, the injector throws its own error over a missing provider.
  const found = inject(Injector).get(guard as ProviderToken<unknown>, isPlainFunction ? guard : undefined);
  const method = (found as Partial<Record<GuardKind, GuardFunction>>)[kind];
  return (method ? method.apply(found, args) : (found as GuardFunction)(...args)) as Result;
}
