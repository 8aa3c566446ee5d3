// Only the server's bundle holds this file.
import { Location } from '@angular/common';
import { RESPONSE_INIT, type Injector } from '@angular/core';
import { NavigationStart, Router, type UrlTree } from '@angular/router';
import { isFinal } from './navigation-events';
import { pathText } from './outlets';
import { hasLeftRequestedUrl, requestedTree, shownTree } from './server-response';
import { currentNavigation } from './versions/current-navigation';
import { isAtLeast } from './versions/is-at-least';

/** One of the library's redirects, on the way from a request to its page. */
export interface RedirectStep {
  readonly isPermanent: boolean;
  /** The path that it leaves, if that is known. */
  readonly from?: string | undefined;
  /** Whether it leads straight to a path. */
  leadsTo(path: string): boolean;
  /** Whether it takes a navigation of its own, as a guard's redirect does and a `redirectTo` does not. */
  readonly startsNavigation?: boolean;
}

const PERMANENT = [301, 308];
const TEMPORARY = [302, 303, 307];

/**
 * Answers a request that the library has redirected. A browser caches a 301, so that takes proof that every step was
 * permanent. A guard's redirect shows as a navigation too many, and a plain `redirectTo` as a gap between two steps.
 */
export class RedirectLog {
  readonly #steps: RedirectStep[] = [];
  /** It is that of the server's route table. */
  readonly #statusOfRow: number | undefined;
  #navigations: number;
  #hasAnswered = false;

  constructor(
    private readonly injector: Injector,
    private readonly response: ResponseInit,
  ) {
    const router = injector.get(Router);
    this.#statusOfRow = response.status;
    this.#navigations = currentNavigation(router) ? 1 : 0;
    router.events.subscribe((event) => {
      if (event instanceof NavigationStart) this.#onStart();
      else if (isFinal(event) && this.#steps.length > 0 && hasLeftRequestedUrl(injector)) this.#answer();
    });
  }

  /** Notes a redirect as it happens. */
  add(step: RedirectStep): void {
    this.#steps.push(step);
  }

  /** A page may go on to another once it has arrived, even back to the one that was requested. */
  #onStart(): void {
    this.#navigations++;
    if (!this.#hasAnswered) return;
    this.#hasAnswered = false;
    this.response.status = this.#statusOfRow;
    this.#setLocation(undefined);
  }

  /** The engine of Angular 19 makes no redirect while the app runs. Later ones send theirs with whatever status is set. */
  #answer(): void {
    const allowed = this.#isPermanent() ? PERMANENT : TEMPORARY;
    this.response.status = allowed.find((status) => status === this.#statusOfRow) ?? allowed[0];
    const location = this.injector.get(Location);
    this.#setLocation(location.prepareExternalUrl(location.path(true) || '/'));
    this.#hasAnswered = true;
  }

  #setLocation(url: string | undefined): void {
    if (isAtLeast(20, 0)) return;
    const headers = new Headers(this.response.headers);
    if (url === undefined) headers.delete('Location');
    else headers.set('Location', url);
    this.response.headers = headers;
  }

  #isPermanent(): boolean {
    const steps = this.#steps;
    const requested = pathText(requestedTree(this.injector) as UrlTree);
    const holdsForGood = ({ isPermanent, from }: RedirectStep, index: number): boolean => {
      const before = steps[index - 1];
      if (before) return isPermanent && from !== undefined && before.leadsTo(from);
      // The request's row speaks of its first step alone.
      return PERMANENT.includes(this.#statusOfRow ?? 0) || (isPermanent && from === requested);
    };
    const hasNoOtherNavigation = this.#navigations === 1 + steps.filter((step) => step.startsNavigation).length;
    const isAtItsEnd = steps.at(-1)?.leadsTo(pathText(shownTree(this.injector))) ?? false;
    return hasNoOtherNavigation && isAtItsEnd && steps.every(holdsForGood);
  }
}

const logs = /* @__PURE__ */ new WeakMap<Router, RedirectLog>();

/** The log of the request that an app is answering, if it is answering one. */
export function redirectLogOf(injector: Injector): RedirectLog | undefined {
  const response = injector.get(RESPONSE_INIT, null);
  if (!response) return undefined;
  const router = injector.get(Router);
  const log = logs.get(router) ?? new RedirectLog(injector, response);
  logs.set(router, log);
  return log;
}

/** A permanent redirect that takes a navigation of its own. */
export function permanentStep(from: UrlTree, to: UrlTree): RedirectStep {
  return { isPermanent: true, from: pathText(from), leadsTo: (path) => path === pathText(to), startsNavigation: true };
}
