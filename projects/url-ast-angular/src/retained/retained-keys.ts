import { Location } from '@angular/common';
import {
  inject,
  makeEnvironmentProviders,
  provideEnvironmentInitializer,
  type EnvironmentProviders,
} from '@angular/core';
import { GuardsCheckEnd, NavigationStart, Router, RoutesRecognized, UrlTree, type Event } from '@angular/router';
import { withDescendants } from '../mount/active-routes';
import { afterMerge } from '../platform/after-merge';
import { isFinal, isOfShownPage, isRedirect } from '../platform/navigation-events';
import { currentNavigation } from '../platform/versions/current-navigation';
import { lastNavigation } from '../platform/versions/last-navigation';
import { isDropped } from './dropped-keys';
import { RETAINED_KEYS, retainedText } from './retained-text';

/**
 * Keeps some query keys through every navigation: links, `navigate`, redirects and fallbacks. A target that sets one
 * wins. Only a write or an `injectLink` link drops one, and Back restores what the entry held.
 * @example
 * providers: [provideRouter(routes), provideRetainedKeys(['tenant'])]
 */
export function provideRetainedKeys(keys: readonly string[]): EnvironmentProviders {
  return makeEnvironmentProviders([
    { provide: RETAINED_KEYS, useValue: keys, multi: true },
    provideEnvironmentInitializer(() => new Retainer(keys)),
  ]);
}

/**
 * Adds the keys to each new navigation as the router merges its URL, and to the snapshots once it has matched. The second
 * step serves a `redirectTo`, which drops them before any hook, and an app whose `merge` is not wrapped.
 */
class Retainer {
  private readonly router = inject(Router);
  private readonly location = inject(Location);
  /** What `merge` gave. A navigation to any other tree has not had its keys. */
  private readonly merged = new WeakSet<UrlTree>();
  /** The URL of the last navigation that began, with its keys. */
  private attempted: UrlTree | undefined;
  /** Whether that navigation may still be sent elsewhere by one of its guards. */
  private isUndecided = false;

  constructor(private readonly keys: readonly string[]) {
    afterMerge((merged, target, other) => this.onMerge(merged, target, other));
    this.router.events.subscribe((event) => this.onRouterEvent(event));
  }

  private onMerge(merged: UrlTree, target: UrlTree, other: UrlTree): UrlTree {
    // After a failure, the router merges the URL that it returns to with the one that failed.
    if (target === lastNavigation(this.router)?.finalUrl) return merged;
    // For the address bar, it merges the URL after redirects with the one that was asked for.
    const isForAddressBar = target === currentNavigation(this.router)?.finalUrl;
    const result = this.withKeys(merged, isForAddressBar ? other : this.sourceOfNewNavigation(), target);
    this.merged.add(result);
    return result;
  }

  private onRouterEvent(event: Event): void {
    if (event instanceof NavigationStart) {
      this.onStart(event);
    } else if (event instanceof RoutesRecognized) {
      this.onMatched(event);
    } else if (isRedirect(event)) {
      this.isUndecided = true;
    } else if (event instanceof GuardsCheckEnd || isFinal(event)) {
      this.isUndecided = false;
    }
  }

  private onStart({ navigationTrigger }: NavigationStart): void {
    const url = currentNavigation(this.router)?.initialUrl;
    const lacksKeys = url && navigationTrigger === 'imperative' && !this.merged.has(url);
    this.attempted = lacksKeys ? this.withKeys(url, this.sourceOfNewNavigation(), url) : url;
    this.isUndecided = true;
  }

  /** The router has built the snapshots, and has shown them to no `canActivate` guard yet. */
  private onMatched({ state }: RoutesRecognized): void {
    const finalUrl = currentNavigation(this.router)?.finalUrl;
    if (!this.attempted || !finalUrl) return;
    const { queryParams } = this.withKeys(finalUrl, this.attempted, finalUrl);
    this.attempted = finalUrl;
    if (queryParams === finalUrl.queryParams) return;
    finalUrl.queryParams = queryParams;
    state.url = this.router.serializeUrl(finalUrl);
    for (const route of withDescendants(state.root)) route.queryParams = Object.freeze({ ...finalUrl.queryParams });
  }

  /** A guard's redirect carries on from the navigation that it stopped. Any other starts from the page that is shown. */
  private sourceOfNewNavigation(): UrlTree {
    const hasPage = isOfShownPage(this.router.routerState.snapshot);
    if (this.attempted && (this.isUndecided || !hasPage)) return this.attempted;
    return this.router.parseUrl(hasPage ? this.router.url : this.location.path());
  }

  /** A tree with the retained keys that `source` has and it lacks, unless `asked` leaves them out on purpose. */
  private withKeys(tree: UrlTree, source: UrlTree, asked: UrlTree): UrlTree {
    const isIn = (url: UrlTree, key: string): boolean => retainedText(url, key) !== undefined;
    const keys = this.keys.filter((key) => isIn(source, key) && !isIn(tree, key) && !isDropped(asked, key));
    if (keys.length === 0) return tree;
    const added = Object.fromEntries(keys.map((key) => [key, retainedText(source, key)]));
    return new UrlTree(tree.root, { ...tree.queryParams, ...added }, tree.fragment);
  }
}
