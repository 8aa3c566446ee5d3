import { Location } from '@angular/common';
import {
  computed,
  inject,
  InjectionToken,
  Injector,
  signal,
  untracked,
  type Signal,
  type WritableSignal,
} from '@angular/core';
import {
  ActivatedRoute,
  createUrlTreeFromSnapshot,
  Router,
  RoutesRecognized,
  type ActivatedRouteSnapshot,
  type UrlTree,
} from '@angular/router';
import { UrlError } from 'url-ast-angular/core';
import { attempt } from '../core';
import { hasAncestors } from '../reading/read-route';
import { afterMerge } from '../platform/after-merge';
import { isOfShownPage } from '../platform/first-navigation';
import { listen } from '../platform/injector';
import { isFinal } from '../platform/navigation-events';
import { pageOf } from '../platform/outlets';
import { readBack } from '../platform/read-back';
import { currentNavigation } from '../platform/versions/current-navigation';
import { snapshotOfAddress } from './address-snapshot';

declare const ngDevMode: boolean | undefined;

/** One aspect of the state, and the signal that tells of its changes. */
interface Watch {
  isSame(this: void, from: ActivatedRouteSnapshot, to: ActivatedRouteSnapshot): boolean;
  readonly version: WritableSignal<number>;
}

/**
 * What the router holds now. Every signal and link reads it, so all see one navigation. It changes in the step in which
 * the router swaps its state, before any component is built or any of a route's observables emits.
 */
export class RouteState {
  readonly router = inject(Router);
  readonly #location = inject(Location);
  /** The route of the app's own injector. */
  readonly appRoute = inject(ActivatedRoute, { optional: true });
  readonly #version = signal(0);
  readonly #watches: Watch[] = [];
  /** The root that the navigation in flight has matched. */
  #matched: ActivatedRouteSnapshot | undefined;
  readonly #snapshot = computed(() => {
    this.#version();
    return this.router.routerState.snapshot;
  });

  /** The address bar as it was last seen before the first page. */
  #address = this.#readAddress();

  /** The root that the router has. Until the first page, that is the one of the app's own `ActivatedRoute`. */
  readonly routersRoot: Signal<ActivatedRouteSnapshot> = computed(() => {
    const first = !this.hasNavigated() && isRealRoute(this.appRoute) ? this.appRoute.snapshot.root : undefined;
    return first ?? this.#snapshot().root;
  });

  /** The root of the active routes. Until there are any, it stands for the address bar, which a shell reads. */
  readonly root: Signal<ActivatedRouteSnapshot> = computed(() => {
    this.#version();
    const root = this.routersRoot();
    const hasRoutes = this.hasNavigated() || root.children.length > 0;
    return hasRoutes ? root : snapshotOfAddress(this.router.parseUrl(this.#address));
  });

  /** The URL of `root`. */
  readonly url: Signal<string> = computed(() => this.urlOf(this.root()));

  /** The same as a tree, which must not be changed. */
  readonly tree: Signal<UrlTree> = computed(() => readBack(this.router, this.url()));

  /** Changes only with the active routes or their segments, and so never on a write. */
  readonly layout = this.watch(hasSameLayout);

  readonly #primaryPath = computed(() => pageOf(this.tree()));

  constructor() {
    afterMerge((merged, target) => {
      if (target === currentNavigation(this.router)?.finalUrl) this.#moveTo(this.#matched);
      return merged;
    });
    listen(inject(Injector), this.router.events, (event) => {
      this.catchUp();
      if (event instanceof RoutesRecognized) this.#matched = event.state.root;
      else if (isFinal(event)) this.#matched = undefined;
    });
  }

  /** Follows what changes with no call of `merge`, as the address does before the first navigation. */
  catchUp(): void {
    const { snapshot } = this.router.routerState;
    if (untracked(this.#snapshot) !== snapshot) this.#moveTo(snapshot.root);
    // Sign-in code, or the first navigation itself, may have changed the address bar.
    if (isOfShownPage(snapshot) || this.#address === this.#readAddress()) return;
    this.#address = this.#readAddress();
    this.#moveTo(undefined);
  }

  /** The URL of one of the two roots. It is reactive. */
  urlOf(root: ActivatedRouteSnapshot): string {
    if (this.hasNavigated()) return this.router.url;
    return this.router.serializeUrl(createUrlTreeFromSnapshot(root, [], root.queryParams, root.fragment || null));
  }

  /**
   * A signal that changes when a navigation changes one aspect of the state, for the life of the app. Its value tells
   * nothing more. A computed signal would do the same, but each navigation would have all its readers checked.
   */
  watch(isSame: Watch['isSame']): Signal<unknown> {
    const version = signal(0);
    this.#watches.push({ isSame, version });
    return version;
  }

  /** Whether the router has shown a page yet. It is reactive. */
  hasNavigated(): boolean {
    return isOfShownPage(this.#snapshot());
  }

  /** The path of the primary outlets. Until the first navigation, only the address bar knows of the deep link. */
  page(): string {
    if (this.hasNavigated()) return this.#primaryPath();
    return pageOf(this.router.parseUrl(this.#location.path()));
  }

  /** A test's mock of `Location` may have no `path`. */
  #readAddress(): string {
    return attempt((location) => location.path(true), this.#location) ?? '';
  }

  /** Tells every reader that the router swaps its state. Its new root is unknown if this was made after the match. */
  #moveTo(next: ActivatedRouteSnapshot | undefined): void {
    untracked(() => {
      const root = this.root();
      const changed = this.#watches.filter(({ isSame }) => !next || !isSame(root, next));
      for (const version of [this.#version, ...changed.map((watch) => watch.version)])
        version.update((count) => count + 1);
    });
  }
}

function hasSameLayout(a: ActivatedRouteSnapshot, b: ActivatedRouteSnapshot | undefined): boolean {
  if (a.routeConfig !== b?.routeConfig || a.outlet !== b.outlet || a.url.join('/') !== b.url.join('/')) return false;
  return (
    a.children.length === b.children.length && a.children.every((child, at) => hasSameLayout(child, b.children[at]))
  );
}

/** The state of the app's router. */
export const ROUTE_STATE = /* @__PURE__ */ new InjectionToken<RouteState>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'RouteState' : '',
  { factory: () => new RouteState() },
);

/**
 * The state of an injector's router.
 * @throws `E_NO_CONTEXT` if it has none.
 */
export function routeStateOf(injector: Injector): RouteState {
  if (!hasRouter(injector)) throw noRouter();
  const state = injector.get(ROUTE_STATE);
  // A component is built before any event tells of its page.
  state.catchUp();
  return state;
}

/** The error for a test bed that has no router to read. */
export function noRouter(): UrlError {
  return new UrlError(
    'E_NO_CONTEXT',
    typeof ngDevMode === 'undefined' || ngDevMode
      ? "There is no router. In a test or a story, add provideTestRoute(url, values) from 'url-ast-angular/testing'."
      : 'There is no router.',
  );
}

/** Whether there is a route, if only a stub, and a router that is no mock. */
export function hasRouter(injector: Injector): boolean {
  return injector.get(ActivatedRoute, null) !== null && isRealRouter(injector.get(Router));
}

/** Whether a router is no mock. */
export function isRealRouter(router: Router): boolean {
  return router instanceof Router && router.routerState?.snapshot !== undefined;
}

/** Whether a route is no stub: it is part of a tree of routes, and so is its snapshot. */
export function isRealRoute(route: ActivatedRoute | null): route is ActivatedRoute {
  if (!(route instanceof ActivatedRoute) || !route.snapshot || !hasAncestors(route.snapshot)) return false;
  return Array.isArray(attempt(({ pathFromRoot }) => pathFromRoot, route));
}
