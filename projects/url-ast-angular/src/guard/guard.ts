import type {
  ActivatedRouteSnapshot,
  CanActivateFn,
  GuardResult,
  MaybeAsync,
  RedirectCommand,
  Route,
} from '@angular/router';
import type { UrlIssue } from 'url-ast-angular/core';
import { callGuard } from './own-guards';

/** Which URLs a route refuses once it has matched, and what then happens. Both run in an injection context. */
export interface GuardRule {
  findIssues(this: void, route: ActivatedRouteSnapshot): readonly UrlIssue[];
  refuse(this: void, route: ActivatedRouteSnapshot, url: string, issues: readonly UrlIssue[]): MaybeAsync<GuardResult>;
  /** Where a route with no issues goes in place of its page, if anywhere. */
  findRedirect?(this: void, route: ActivatedRouteSnapshot): RedirectCommand | undefined;
}

const refusedSnapshots = /* @__PURE__ */ new WeakSet<ActivatedRouteSnapshot>();
const libraryGuards = /* @__PURE__ */ new WeakSet<object>();

/** The one `canActivate` guard: it lets a route with no issues pass, and refuses any other. */
export function createGuard({ findIssues, refuse, findRedirect }: GuardRule): CanActivateFn {
  const guard: CanActivateFn = (route, { url }) => {
    const issues = findIssues(route);
    const redirect = issues.length === 0 ? findRedirect?.(route) : undefined;
    if (issues.length === 0 && !redirect) return true;
    // A list may have two of our guards, and the fallback is to be called once.
    if (refusedSnapshots.has(route)) return false;
    refusedSnapshots.add(route);
    return redirect ?? refuse(route, url, issues);
  };
  libraryGuards.add(guard);
  return guard;
}

/**
 * The route's `canActivate` list, behind a guard of ours. The router starts a list in order, but waits for no guard before
 * it starts the next. So each of the app's guards is wrapped, and is not called once ours has refused.
 */
export function guardsBehind(first: CanActivateFn, { canActivate = [] }: Route): Route['canActivate'] {
  const unlessRefused =
    (guard: unknown): CanActivateFn =>
    (route, state) =>
      refusedSnapshots.has(route) || callGuard(guard, 'canActivate', [route, state]);
  return [first, ...canActivate.map((guard) => (libraryGuards.has(guard as object) ? guard : unlessRefused(guard)))];
}
