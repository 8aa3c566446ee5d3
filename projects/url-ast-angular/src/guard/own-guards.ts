import { inject, Injector, type ProviderToken } from '@angular/core';
import type { CanActivateFn, Route } from '@angular/router';
import { VERDICTS } from './verdicts';

type GuardKind = 'canMatch' | 'canActivate' | 'canDeactivate';
type GuardFunction = (...args: unknown[]) => unknown;

const OURS = /* @__PURE__ */ Symbol('ours');

/** Marks a guard or a policy as the library's, so that it is never wrapped again. */
export function markOurs<Member extends object>(member: Member): Member {
  return Object.assign(member, { [OURS]: true });
}

/** Whether a guard or a policy is the library's. */
export function isOurs(member: unknown): boolean {
  return typeof member === 'function' && OURS in member;
}

/** Calls one of the app's guards as the router would, be it a function, or a class or token to inject. */
export function callGuard<Result>(guard: unknown, kind: GuardKind, args: unknown[]): Result {
  const isPlainFunction = typeof guard === 'function' && !/^class\b/.test(String(guard));
  // With no value to fall back on, the injector throws its own error over a missing provider.
  const found = inject(Injector).get(guard as ProviderToken<unknown>, isPlainFunction ? guard : undefined);
  const method = (found as Partial<Record<GuardKind, GuardFunction>>)[kind];
  return (method ? method.apply(found, args) : (found as GuardFunction)(...args)) as Result;
}

/** A list of guards with each of the app's wrapped. It is the same list where there is none left to wrap. */
export function wrapEach<Guard>(guards: Guard[], wrap: (guard: Guard) => Guard & object): Guard[] {
  return guards.every(isOurs) ? guards : guards.map((guard) => (isOurs(guard) ? guard : markOurs(wrap(guard))));
}

/** A list of guards that has `first`. It is the same list where it had it already. */
export function including<Guard>(first: Guard, guards: Guard[] = []): Guard[] {
  return guards.includes(first) ? guards : [first, ...guards];
}

/**
 * The route's `canActivate` list, behind a guard of ours. The router starts a list in order, but waits for none before
 * it starts the next. So each of the app's guards looks the verdict up, and leaves a refused URL to ours.
 */
export function guardsBehind(first: CanActivateFn, { canActivate }: Route): Route['canActivate'] {
  return wrapEach(
    including(first, canActivate),
    (guard): CanActivateFn =>
      (route, state) =>
        inject(VERDICTS).isRefused(route) || callGuard(guard, 'canActivate', [route, state]),
  );
}
