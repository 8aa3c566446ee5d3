import { Location } from '@angular/common';
import { inject, InjectionToken, untracked } from '@angular/core';
import {
  GuardsCheckEnd,
  GuardsCheckStart,
  NavigationStart,
  Router,
  RoutesRecognized,
  UrlTree,
  type ActivatedRouteSnapshot,
  type Event,
} from '@angular/router';
import { same } from '../core';
import { withDescendants } from '../mount/active-routes';
import { intentOf, withIntent, withoutRetainedKeys } from '../mount/intent';
import { afterMerge } from '../platform/after-merge';
import { isOfShownPage } from '../platform/first-navigation';
import { injectIfInContext } from '../platform/inject-if-in-context';
import { isFinal, isRedirect } from '../platform/navigation-events';
import { hasArrived, isSuperseded } from '../platform/navigation-outcomes';
import { readBack } from '../platform/read-back';
import { currentNavigation } from '../platform/versions/current-navigation';
import { lastNavigation } from '../platform/versions/last-navigation';
import { isSetUnderOtherKey, offerTo } from './offer';
import { RETAINED_KEYS, retainedText } from './retained-text';
import { leaveRedirectsToRouter } from './server-redirects';
import { TurnedAway } from './turned-away';

declare const ngDevMode: boolean | undefined;
declare const ngServerMode: boolean | undefined;

/**
 * Adds the keys to each new navigation as the router merges its URL, and to the snapshots once it has matched. The second
 * step serves a `redirectTo`, which drops them before any hook, and an app whose `merge` is not wrapped.
 */
export class Retainer {
  private readonly router = inject(Router);
  private readonly location = inject(Location);
  private readonly keys = inject(RETAINED_KEYS);
  /** What `merge` gave. A navigation to any other tree has not had its keys. */
  private readonly merged = new WeakSet<UrlTree>();
  /** The URL of the last navigation that began, with its keys, and then the one that it matched. */
  private attempted: UrlTree[] = [];
  /** Until it is `decided`, one of its guards may still send that navigation elsewhere. */
  private stage: 'matching' | 'checking' | 'redirected' | 'decided' = 'decided';
  private turnedAway = new TurnedAway();

  constructor() {
    afterMerge((merged, target, other) => this.onMerge(merged, target, other));
    this.router.events.subscribe((event) => this.onRouterEvent(event));
    if (typeof ngServerMode !== 'undefined' && ngServerMode && !currentNavigation(this.router)) {
      leaveRedirectsToRouter(this.router.config);
    }
    // A route's providers make it while that route is being matched.
    const inFlight = currentNavigation(this.router);
    if (inFlight && !inFlight.finalUrl) this.begin(inFlight.initialUrl);
  }

  /** Retains these keys too, from now on. */
  retain(keys: readonly string[]): void {
    untracked(() => this.keys.update((earlier) => [...new Set([...earlier, ...keys])]));
  }

  private onMerge(merged: UrlTree, target: UrlTree, other: UrlTree): UrlTree {
    // After a failure, the router merges the URL that it returns to with the one that failed.
    if (target === lastNavigation(this.router)?.finalUrl) return merged;
    // For the address bar, it merges the URL after redirects with the one that was asked for.
    if (target === currentNavigation(this.router)?.finalUrl) return this.withKeys(merged, other, target);

    // A guard that navigates at once does so in its injection context, and a click does not.
    const isGuardsOwn = this.stage !== 'decided' && injectIfInContext(Router) !== undefined;
    if (isGuardsOwn) this.turnedAway.note('redirected', this.attempted);
    const result = this.withKeysForNewNavigation(merged, target);
    this.merged.add(result);
    return result;
  }

  private onRouterEvent(event: Event): void {
    if (event instanceof NavigationStart) {
      this.onStart(event);
    } else if (event instanceof RoutesRecognized) {
      this.onMatched(event);
    } else if (event instanceof GuardsCheckStart) {
      this.stage = 'checking';
    } else if (event instanceof GuardsCheckEnd) {
      this.stage = 'decided';
    } else if (isRedirect(event)) {
      this.turnedAway.note('redirected', this.attempted);
      this.stage = 'redirected';
    } else if (isFinal(event)) {
      this.onOver(event);
    }
  }

  private onStart({ navigationTrigger }: NavigationStart): void {
    const url = currentNavigation(this.router)?.initialUrl;
    if (!url) return;
    const lacksKeys = navigationTrigger === 'imperative' && !this.merged.has(url);
    this.begin(lacksKeys ? this.withKeysForNewNavigation(url) : url);
  }

  private begin(url: UrlTree): void {
    this.attempted = [url];
    this.stage = 'matching';
  }

  /** The router has built the snapshots, and has shown them to no `canActivate` guard yet. */
  private onMatched({ state }: RoutesRecognized): void {
    const [requested] = this.attempted;
    const finalUrl = currentNavigation(this.router)?.finalUrl;
    if (!requested || !finalUrl) return;
    const { queryParams } = this.withoutOverruledKeys(this.withKeys(finalUrl, requested), requested, state.root);
    this.attempted.push(finalUrl);
    if (queryParams === finalUrl.queryParams) return;
    finalUrl.queryParams = queryParams;
    state.url = this.router.serializeUrl(finalUrl);
    for (const route of withDescendants(state.root)) route.queryParams = Object.freeze({ ...finalUrl.queryParams });
  }

  private onOver(event: Event): void {
    if (isSuperseded(event)) {
      this.turnedAway.note(this.stage === 'checking' ? 'cutOffInGuard' : 'other', this.attempted);
    } else if (hasArrived(event)) {
      this.turnedAway = new TurnedAway();
    } else if (this.hasPage()) {
      this.turnedAway.forgiveCutOffs();
      this.turnedAway.note('other', this.attempted);
    } else {
      // With no page to stay on, a guard that said no is about to navigate.
      this.turnedAway.note('cutOffInGuard', this.attempted);
    }
    this.stage = 'decided';
  }

  private withKeysForNewNavigation(tree: UrlTree, asked = tree): UrlTree {
    if (this.stage === 'decided') this.turnedAway.forgiveRedirects();
    return this.withKeys(tree, this.sourceOfNewNavigation(), asked);
  }

  /** A guard's redirect carries on from the navigation that it stopped. Any other starts from the page that is shown. */
  private sourceOfNewNavigation(): UrlTree {
    const last = this.attempted.at(-1);
    if (last && (this.stage !== 'decided' || !this.hasPage())) return last;
    return readBack(this.router, this.hasPage() ? this.router.url : this.location.path());
  }

  /** A tree with the retained keys that `source` has. `asked` is what it was before the app's own `merge`. */
  private withKeys(tree: UrlTree, source: UrlTree, asked = tree): UrlTree {
    const intent = intentOf(asked);
    const shown = this.router.routerState.snapshot.root;
    const { own, retained } = offerTo(tree, untracked(this.keys), { source, shown, intent });
    const bare = new UrlTree(tree.root, own, tree.fragment);
    const queryParams = { ...own, ...this.turnedAway.choose(bare, retained) };
    if (same(queryParams, tree.queryParams)) return tree;
    const result = new UrlTree(tree.root, queryParams, tree.fragment);
    if (!same(queryParams, own)) withoutRetainedKeys.set(result, bare);
    return intent ? withIntent(result, intent) : result;
  }

  /** Takes back the keys that the matched templates show the target to have set itself. */
  private withoutOverruledKeys(tree: UrlTree, requested: UrlTree, matched: ActivatedRouteSnapshot): UrlTree {
    const asked = withoutRetainedKeys.get(requested) ?? requested;
    const decidedKeys = untracked(this.keys).filter(
      (key) => retainedText(asked, key) === undefined && isSetUnderOtherKey(matched, key),
    );
    if (decidedKeys.length === 0) return tree;
    const queryParams = { ...tree.queryParams };
    for (const key of decidedKeys) delete queryParams[key];
    const result = new UrlTree(tree.root, queryParams, tree.fragment);
    // An eager router has put the keys in the address bar already.
    if (this.location.path(true) === this.router.serializeUrl(tree)) {
      this.location.replaceState(this.router.serializeUrl(result), '', this.location.getState());
    }
    return withIntent(result, { fields: [], given: [], decidedKeys });
  }

  private hasPage(): boolean {
    return isOfShownPage(this.router.routerState.snapshot);
  }
}

/** The retainer of the app's router. */
export const RETAINER = /* @__PURE__ */ new InjectionToken<Retainer>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'Retainer' : '',
  { factory: () => new Retainer() },
);
