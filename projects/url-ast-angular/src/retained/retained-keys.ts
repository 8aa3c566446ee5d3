import { Location } from '@angular/common';
import {
  inject,
  makeEnvironmentProviders,
  provideEnvironmentInitializer,
  type EnvironmentProviders,
} from '@angular/core';
import {
  GuardsCheckEnd,
  NavigationStart,
  Router,
  RoutesRecognized,
  UrlTree,
  type Event,
  type Params,
} from '@angular/router';
import { withDescendants } from '../mount/mount';
import { afterMerge } from '../platform/after-merge';
import { hasShownPage, isFinal, isRedirect } from '../platform/navigation-events';
import { currentNavigation, lastNavigation } from '../platform/versions';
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

/** Adds the keys to each new navigation, and again after a `redirectTo`, which drops them before any hook. */
class Retainer {
  private readonly router = inject(Router);
  private readonly location = inject(Location);
  /** The URL of the last navigation that began. */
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
    const missing = this.missingFrom(merged, isForAddressBar ? other : this.sourceOfNewNavigation(), target);
    return missing ? new UrlTree(merged.root, { ...merged.queryParams, ...missing }, merged.fragment) : merged;
  }

  private onRouterEvent(event: Event): void {
    if (event instanceof NavigationStart) {
      this.attempted = currentNavigation(this.router)?.initialUrl;
      this.isUndecided = true;
    } else if (event instanceof RoutesRecognized) {
      this.restoreAfterRedirectTo(event);
    } else if (isRedirect(event)) {
      this.isUndecided = true;
    } else if (event instanceof GuardsCheckEnd || isFinal(event)) {
      this.isUndecided = false;
    }
  }

  /** The router has built the snapshots, and has shown them to no `canActivate` guard yet. */
  private restoreAfterRedirectTo({ state }: RoutesRecognized): void {
    const { initialUrl, finalUrl } = currentNavigation(this.router) ?? {};
    if (!initialUrl || !finalUrl) return;
    this.attempted = finalUrl;
    const missing = this.missingFrom(finalUrl, initialUrl, finalUrl);
    if (!missing) return;
    finalUrl.queryParams = { ...finalUrl.queryParams, ...missing };
    state.url = this.router.serializeUrl(finalUrl);
    for (const route of withDescendants(state.root)) route.queryParams = Object.freeze({ ...finalUrl.queryParams });
  }

  /** A guard's redirect carries on from the navigation that it stopped. Any other starts from the page that is shown. */
  private sourceOfNewNavigation(): UrlTree {
    const hasPage = hasShownPage(this.router);
    if (this.attempted && (this.isUndecided || !hasPage)) return this.attempted;
    return this.router.parseUrl(hasPage ? this.router.url : this.location.path());
  }

  /** The retained keys that `source` has and `tree` lacks, unless `asked` leaves them out on purpose. */
  private missingFrom(tree: UrlTree, source: UrlTree, asked: UrlTree): Params | undefined {
    const isIn = (url: UrlTree, key: string): boolean => retainedText(url, key) !== undefined;
    const keys = this.keys.filter((key) => isIn(source, key) && !isIn(tree, key) && !isDropped(asked, key));
    return keys.length > 0 ? Object.fromEntries(keys.map((key) => [key, retainedText(source, key)])) : undefined;
  }
}
