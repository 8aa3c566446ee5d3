import { Location } from '@angular/common';
import { ErrorHandler, inject, InjectionToken, Injector, untracked } from '@angular/core';
import {
  NavigationStart,
  ResolveStart,
  Router,
  RoutesRecognized,
  UrlTree,
  type ActivatedRouteSnapshot,
  type Event,
} from '@angular/router';
import { same } from '../core';
import { withDescendants } from '../reading/route-tree';
import { explicitKeysOf, withExplicitKeys, withoutRetainedKeys } from '../reading/explicit-keys';
import { keysDeclaredIn } from '../reading/declared-keys';
import { redirectsFrom } from '../reading/enclosing-url';
import { afterMerge } from '../platform/after-merge';
import { isOfShownPage } from '../platform/first-navigation';
import { isRedirect } from '../platform/navigation-events';
import { hasArrived } from '../platform/navigation-outcomes';
import { readBack } from '../platform/read-back';
import { redirectLoop } from '../platform/redirect-loop';
import { currentNavigation } from '../platform/versions/current-navigation';
import { lastNavigation } from '../platform/versions/last-navigation';
import { isSetUnderOtherKey, keysToAdd } from './keys-to-add';
import { RETAINED_KEYS, retainedText } from './retained-text';
import { leaveRedirectsToRouter } from './server-redirects';
import { StoppedUrls } from './stopped-urls';

declare const ngDevMode: boolean | undefined;
declare const ngServerMode: boolean | undefined;

/** So many navigations in a row that are given keys, and show no page, are a loop. */
const MOST_ATTEMPTS = 50;

/**
 * Adds the keys to each new navigation as the router merges its URL, and to the snapshots once it has matched. The second
 * step serves a `redirectTo`, which drops them before any hook, and an app whose `merge` is not wrapped.
 */
export class Retainer {
  readonly #router = inject(Router);
  readonly #injector = inject(Injector);
  readonly #location = inject(Location);
  readonly #keys = inject(RETAINED_KEYS);
  /** What `merge` gave. A navigation to any other tree has not had its keys. */
  readonly #merged = new WeakSet<UrlTree>();
  /** The URL of the last navigation that began, with its keys, and then the one that it matched. */
  #attempted: UrlTree[] = [];
  /** Whether that navigation was redirected, so that the next one carries on from it. */
  #isRedirected = false;
  #stopped = new StoppedUrls();
  /** The URLs that were given keys since a page last arrived. */
  #triedSincePage: string[] = [];

  constructor() {
    afterMerge((merged, target, other) => this.#onMerge(merged, target, other));
    this.#router.events.subscribe((event) => this.#onRouterEvent(event));
    if (typeof ngServerMode !== 'undefined' && ngServerMode && !currentNavigation(this.#router)) {
      leaveRedirectsToRouter(this.#router.config);
    }
    // A route's providers make it while that route is being matched.
    const inFlight = currentNavigation(this.#router);
    if (inFlight && !inFlight.finalUrl) this.#attempted = [inFlight.initialUrl];
  }

  /** Retains these keys too, from now on. */
  retain(keys: readonly string[]): void {
    untracked(() => this.#keys.update((earlier) => [...new Set([...earlier, ...keys])]));
  }

  #onMerge(merged: UrlTree, target: UrlTree, other: UrlTree): UrlTree {
    // After a failure, the router merges the URL that it returns to with the one that failed.
    if (target === lastNavigation(this.#router)?.finalUrl) return merged;
    // For the address bar, it merges the URL after redirects with the one that was asked for.
    if (target === currentNavigation(this.#router)?.finalUrl)
      return this.#withKeys(merged, this.#afterRedirects(other), target);

    const result = this.#withKeysForNewNavigation(merged, target);
    this.#merged.add(result);
    return result;
  }

  #onRouterEvent(event: Event): void {
    if (event instanceof NavigationStart) {
      this.#onStart(event);
    } else if (event instanceof RoutesRecognized) {
      this.#onMatched(event);
    } else if (isRedirect(event)) {
      this.#onRedirect();
    } else if (event instanceof ResolveStart) {
      this.#onResolving();
    } else if (hasArrived(event)) {
      this.#triedSincePage = [];
    }
  }

  #onStart({ navigationTrigger }: NavigationStart): void {
    const url = currentNavigation(this.#router)?.initialUrl;
    if (!url) return;
    if (navigationTrigger !== 'imperative') this.#stopped = new StoppedUrls();
    const lacksKeys = navigationTrigger === 'imperative' && !this.#merged.has(url);
    this.#attempted = [lacksKeys ? this.#withKeysForNewNavigation(url) : url];
  }

  /** The router has built the snapshots, and has shown them to no `canActivate` guard yet. */
  #onMatched({ state }: RoutesRecognized): void {
    const [requested] = this.#attempted;
    const finalUrl = currentNavigation(this.#router)?.finalUrl;
    if (!requested || !finalUrl) return;
    const { queryParams } = this.#withoutOverruledKeys(
      this.#withKeys(finalUrl, this.#afterRedirects(requested)),
      requested,
      state.root,
    );
    this.#attempted.push(finalUrl);
    if (queryParams === finalUrl.queryParams) return;
    finalUrl.queryParams = queryParams;
    state.url = this.#router.serializeUrl(finalUrl);
    for (const route of withDescendants(state.root)) route.queryParams = Object.freeze({ ...finalUrl.queryParams });
  }

  #onRedirect(): void {
    this.#isRedirected = true;
    const [requested, matched] = this.#attempted;
    // It comes from `canMatch`, which a `toRedirect` may have led to.
    if (requested && !matched) this.#attempted.push(this.#afterRedirects(requested));
  }

  /** The URL that the last `toRedirect` of the navigation led to, with its keys. One that it dropped stays away. */
  #afterRedirects(requested: UrlTree): UrlTree {
    const targets = redirectsFrom(currentNavigation(this.#router)?.extractedUrl);
    return targets.reduce((source, target) => this.#withKeys(target, source), requested);
  }

  /** A slider may outrun a slow resolver for ever. A URL that is new, and gets past its guards, shows that to be no loop. */
  #onResolving(): void {
    const tried = this.#triedSincePage;
    const isNew = tried.indexOf(tried.at(-1) ?? '') === tried.length - 1;
    if (isNew && !this.#isInLoop()) this.#triedSincePage = tried.slice(-1);
  }

  #withKeysForNewNavigation(tree: UrlTree, asked = tree): UrlTree {
    const source = this.#sourceOfNewNavigation();
    if (this.#isRedirected) this.#stopped.add(this.#attempted);
    else this.#stopped = new StoppedUrls();
    this.#isRedirected = false;

    const result = this.#withKeys(tree, source, asked);
    const carriesKeys = untracked(this.#keys).some((key) => retainedText(result, key) !== undefined);
    // A write keeps the rest of the query on purpose.
    if (carriesKeys && !explicitKeysOf(asked)?.keepsRest) this.#countAttempt(result);
    return this.#isInLoop() ? this.#withKeys(tree, source, asked) : result;
  }

  #isInLoop(): boolean {
    return this.#triedSincePage.length >= MOST_ATTEMPTS;
  }

  /** A redirect carries on from the URL that it stopped. Any other starts from the shown page, or the URL that was asked for. */
  #sourceOfNewNavigation(): UrlTree {
    const last = this.#attempted.at(-1);
    if (last && (this.#isRedirected || !this.#hasPage())) return last;
    return readBack(this.#router, this.#hasPage() ? this.#router.url : this.#location.path());
  }

  /** Code that calls `navigate` to be rid of a key looks like a click, so only a count can end its loop. */
  #countAttempt(url: UrlTree): void {
    this.#triedSincePage.push(String(url));
    if (this.#triedSincePage.length !== MOST_ATTEMPTS) return;
    const advice =
      (typeof ngDevMode === 'undefined' || ngDevMode) &&
      'navigate() adds the retained keys back. To drop one, give it null in a typed link, or return a UrlTree from a guard.';
    const error = redirectLoop(this.#triedSincePage, advice);
    const handler = this.#injector.get(ErrorHandler);
    // A handler that throws or navigates must not do so in the middle of `navigate`.
    queueMicrotask(() => handler.handleError(error));
  }

  /** A tree with the retained keys that `source` has, unless they would loop. `asked` is what it was before the app's own `merge`. */
  #withKeys(tree: UrlTree, source: UrlTree, asked = tree): UrlTree {
    const explicitKeys = explicitKeysOf(asked);
    const shown = this.#router.routerState.snapshot.root;
    const declaredKeys = untracked(() => keysDeclaredIn(shown, this.#router));
    const { own, retained } = keysToAdd(tree, untracked(this.#keys), { source, shown, explicitKeys, declaredKeys });
    const bare = new UrlTree(tree.root, own, tree.fragment);
    const full = new UrlTree(tree.root, { ...own, ...retained }, tree.fragment);
    const wouldLoop = this.#isInLoop() || this.#stopped.wouldLoopAt(full);
    const chosen = wouldLoop ? bare : full;
    if (same(chosen.queryParams, tree.queryParams)) return tree;
    if (!same(chosen.queryParams, own)) withoutRetainedKeys.set(chosen, bare);
    return explicitKeys ? withExplicitKeys(chosen, explicitKeys) : chosen;
  }

  /** Takes back the keys that the matched templates show the target to have set itself. */
  #withoutOverruledKeys(tree: UrlTree, requested: UrlTree, matched: ActivatedRouteSnapshot): UrlTree {
    const asked = withoutRetainedKeys.get(requested) ?? requested;
    const decidedKeys = untracked(this.#keys).filter(
      (key) => retainedText(asked, key) === undefined && isSetUnderOtherKey(matched, key),
    );
    if (decidedKeys.length === 0) return tree;
    const queryParams = { ...tree.queryParams };
    for (const key of decidedKeys) delete queryParams[key];
    const result = new UrlTree(tree.root, queryParams, tree.fragment);
    // An eager router has put the keys in the address bar already.
    if (this.#location.path(true) === this.#router.serializeUrl(tree)) {
      this.#location.replaceState(this.#router.serializeUrl(result), '', this.#location.getState());
    }
    return withExplicitKeys(result, { fields: [], given: [], decidedKeys });
  }

  #hasPage(): boolean {
    return isOfShownPage(this.#router.routerState.snapshot);
  }
}

/** The retainer of the app's router. */
export const RETAINER = /* @__PURE__ */ new InjectionToken<Retainer>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'Retainer' : '',
  { factory: () => new Retainer() },
);
