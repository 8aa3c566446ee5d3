import { inject, InjectionToken } from '@angular/core';
import { Router, RoutesRecognized, type ActivatedRouteSnapshot, type Route } from '@angular/router';
import { afterNavigation, isFinal, onNextEvent } from '../platform/navigation-events';

declare const ngDevMode: boolean | undefined;

/**
 * Which routes refuse the URL of the navigation in flight. The first guard of each of a typed route's lists gives the
 * verdict, and the others look it up. Routes are the router's own copies, so no verdict reaches another app.
 */
export class Verdicts {
  private readonly router = inject(Router);
  /** A route is judged anew each time that the router tries it, and a snapshot is of one navigation. */
  private readonly refused = new WeakSet<Route | ActivatedRouteSnapshot>();
  private readonly passedOver = new Set<Route>();
  private readonly undos = new Map<Route, () => void>();
  private hasFallenBack = false;

  /** Gives the verdict on a route that the router is trying, in place of any earlier one. */
  judgeMatch(route: Route, verdict: 'accepted' | 'refused'): void {
    this.undo(route);
    if (verdict === 'refused') this.refused.add(route);
    else this.refused.delete(route);
  }

  /** Calls back once the router tries the route again, or has finished matching. */
  afterMatch(route: Route, undo: () => void): void {
    this.undos.set(route, undo);
    onNextEvent(
      this.router,
      (event) => event instanceof RoutesRecognized || isFinal(event),
      () => this.undo(route),
    );
  }

  /** Refuses a route that has matched. Gives `false` if another guard has done so already. */
  refuse(snapshot: ActivatedRouteSnapshot): boolean {
    if (this.refused.has(snapshot)) return false;
    this.refused.add(snapshot);
    return true;
  }

  /** Whether a route was refused as the router tried it. */
  isRefusedMatch(route: Route | null): boolean {
    return route !== null && this.refused.has(route);
  }

  /** Whether a route was refused, then or since. */
  isRefused(snapshot: ActivatedRouteSnapshot): boolean {
    return this.refused.has(snapshot) || this.isRefusedMatch(snapshot.routeConfig);
  }

  /** Keeps a route from matching, until the navigation and its redirects are over. */
  passOver(route: Route): void {
    this.passedOver.add(route);
    afterNavigation(this.router, () => this.passedOver.delete(route));
  }

  /** Whether a route must not match. */
  isPassedOver(route: Route): boolean {
    return this.passedOver.has(route);
  }

  /** Notes that the navigation goes on to a fallback. */
  fallBack(): void {
    this.hasFallenBack = true;
    afterNavigation(this.router, () => {
      this.hasFallenBack = false;
    });
  }

  /** Whether the navigation is on its way to a fallback. */
  isFallingBack(): boolean {
    return this.hasFallenBack;
  }

  private undo(route: Route): void {
    this.undos.get(route)?.();
    this.undos.delete(route);
  }
}

/** The verdicts of the app's router. */
export const VERDICTS = /* @__PURE__ */ new InjectionToken<Verdicts>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'UrlVerdicts' : '',
  { factory: () => new Verdicts() },
);
