import { inject } from '@angular/core';
import {
  RedirectCommand,
  Router,
  type ActivatedRouteSnapshot,
  type CanActivateFn,
  type RouterStateSnapshot,
} from '@angular/router';
import type { UrlIssue } from 'url-ast-angular/core';
import { readBack } from '../platform/read-back';
import { currentNavigation } from '../platform/versions/current-navigation';
import { markOurs } from './own-guards';
import { VERDICTS } from './verdicts';

/** What becomes of a refused URL. It runs in an injection context. */
export type Refusal = (
  route: ActivatedRouteSnapshot,
  state: RouterStateSnapshot,
  issues: UrlIssue[],
) => RedirectCommand | false;

/** Which URLs a route refuses once it has matched, and what then happens. */
export interface GuardRule {
  findIssues(this: void, route: ActivatedRouteSnapshot): UrlIssue[];
  readonly refusal: Refusal;
}

/** The one guard: it lets a route with no issues pass, and refuses any other. */
export function createGuard({ findIssues, refusal }: GuardRule): CanActivateFn {
  return markOurs<CanActivateFn>((route, state) => {
    const issues = findIssues(route);
    if (issues.length === 0) return true;
    return inject(VERDICTS).refuse(route) && refusal(route, state, issues);
  });
}

/** Has the router match the same URL again without this route, so that the next one gets its turn. */
export const passOver: Refusal = ({ routeConfig }, state) => {
  const verdicts = inject(VERDICTS);
  // A route whose `canMatch` was replaced matches all the same, and would do so for ever.
  if (!routeConfig || verdicts.isPassedOver(routeConfig)) return false;
  verdicts.passOver(routeConfig);
  const router = inject(Router);
  return new RedirectCommand(readBack(router, state.url), currentNavigation(router)?.extras);
};
