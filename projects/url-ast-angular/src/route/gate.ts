import { inject } from '@angular/core';
import type { CanActivateFn, CanMatchFn, Route, UrlMatcher, UrlSegment } from '@angular/router';
import { createGuard, passOver, type GuardRule } from '../guard/guard';
import { hasParentPath, pathIssues, warnIfOutOfReach } from '../guard/issues';
import { guardsBehind, including, isOurs, markOurs } from '../guard/own-guards';
import { rerunningAlso } from '../guard/rerun';
import { VERDICTS } from '../guard/verdicts';
import { toMatchResult, type Demand } from '../mount/match-segments';
import { carriedBy, carrying, knownToRoutes, type Mount } from '../mount/mount';
import { askOwnGuard, judgeAttempt, type MatchAttempt } from './can-match';
import type { InputBinding } from './inputs';
import { matchRoute } from './matcher';

declare const ngDevMode: boolean | undefined;

/** What a route asks of its gate, beyond matching the template. */
export interface GateOptions {
  /** The rule of a route with a fallback. */
  readonly rule?: GuardRule | undefined;
  readonly inputs?: InputBinding | undefined;
}

/**
 * All that the library adds to one typed route, so that its page never opens with a value that it refuses. An app may
 * spread the route and replace a member, and a bare matcher comes with no guard at all. So each time that the router
 * tries its copy of the route, the gate puts back what that lacks.
 */
export class Gate {
  private readonly demand: Demand;
  private readonly guard: CanActivateFn | undefined;
  private readonly inputs: InputBinding | undefined;
  private readonly rerunning: ((route: Route) => Route) | undefined;

  private readonly check = markOurs<CanMatchFn>((...args) => {
    const attempt = this.attemptOf(...args);
    handDownCanDeactivate(attempt);
    this.install(attempt.holder);
    return judgeAttempt(this.demand, attempt);
  });

  constructor(
    private readonly mount: Mount,
    { rule, inputs }: GateOptions = {},
  ) {
    const { pattern, segmentsAbove } = mount;
    if (typeof ngDevMode === 'undefined' || ngDevMode) knownToRoutes.add(pattern);
    // A route with a `path` has no matcher to carry the mount. One above the holder must not seem to hold it.
    if (!segmentsAbove) carrying(mount, this.check);
    this.demand = { pattern, parts: pattern.ownParts, isGuarded: rule !== undefined };
    // While it matches, a child cannot see the routes above it, one of which may have a fallback for a parent's value.
    const lateRule =
      rule ?? (hasParentPath(pattern) ? { findIssues: (to) => pathIssues(pattern, to), refusal: passOver } : undefined);
    this.guard = lateRule && this.guardOf(lateRule);
    this.inputs = inputs;
    if (lateRule || inputs) {
      this.rerunning = rerunningAlso((from, to) =>
        Boolean(inputs?.needsRerun(from, to) || lateRule?.findIssues(to).length),
      );
    }
  }

  /** The `canMatch` list of a new route: the gate's check, then the app's guards, which skip a refused URL. */
  canMatchOf({ canMatch = [] }: Route): CanMatchFn[] {
    const behindCheck = (guard: unknown): CanMatchFn =>
      markOurs<CanMatchFn>((...args) => {
        const attempt = this.attemptOf(...args);
        const isSkipped = attempt.skipsGuards && inject(VERDICTS).isRefusedMatch(attempt.holder);
        return isSkipped || askOwnGuard(guard, this.demand, attempt);
      });
    return [this.check, ...canMatch.map(behindCheck)];
  }

  /** A matcher for the template's own segments, but for those that the route above takes. */
  createMatcher(): UrlMatcher {
    const demand = { ...this.demand, parts: this.demand.parts.slice(this.mount.segmentsAbove) };
    return carrying<UrlMatcher>(this.mount, (segments, group, route = {}) => {
      const match = matchRoute(demand, segments, route, group);
      const isOwnRoute = carriedBy(route.matcher) === this.mount && route.redirectTo === undefined;
      if (match && isOwnRoute) this.install(route);
      return toMatchResult(match);
    });
  }

  /** Gives the route that holds the template what it lacks. It changes that very object. */
  install(route: Route): Route {
    const needsCheck = this.guard && route.matcher && !this.mount.segmentsAbove;
    const members: Route = {
      ...(needsCheck && { canMatch: including(this.check, route.canMatch) }),
      ...(this.guard && { canActivate: guardsBehind(this.guard, route) }),
      ...(this.inputs && { resolve: this.inputs.complete(route.resolve) }),
      ...this.rerunning?.(route),
    };
    // A route that lacks nothing is left alone, since a store's runtime checks may have frozen it.
    const isComplete = Object.entries(members).every(([name, member]) => route[name as keyof Route] === member);
    return isComplete ? route : Object.assign(route, members);
  }

  private guardOf(rule: GuardRule): CanActivateFn {
    const guard = createGuard(rule);
    const lastWord: CanActivateFn = (route, state) => {
      if (typeof ngDevMode === 'undefined' || ngDevMode) warnIfOutOfReach(this.mount.pattern, route);
      const result = guard(route, state);
      // A guess at a parent's segments can be wrong. The app's `canMatch` guards were skipped, so the page stays shut.
      return result === true ? !inject(VERDICTS).isRefusedMatch(route.routeConfig) : result;
    };
    return carrying(this.mount, markOurs(lastWord));
  }

  private attemptOf(outer: Route, segments: UrlSegment[], snapshot?: MatchAttempt['snapshot']): MatchAttempt {
    const inner = this.mount.segmentsAbove && outer.children?.find(({ matcher }) => carriedBy(matcher) === this.mount);
    // In a list that the app has reordered, a guard before the check would find the verdict of an earlier URL.
    const [first, ...behind] = outer.canMatch?.filter(isOurs) ?? [];
    const skipsGuards = first === this.check && behind.length > 0;
    return { outer, holder: inner || outer, segments, snapshot, skipsGuards };
  }
}

/** A guard that was spread onto the outer of two routes would be given no component, and so miss unsaved changes. */
function handDownCanDeactivate({ outer, holder }: MatchAttempt): void {
  if (outer === holder || !outer.canDeactivate) return;
  holder.canDeactivate = [...(holder.canDeactivate ?? []), ...outer.canDeactivate];
  delete outer.canDeactivate;
}
