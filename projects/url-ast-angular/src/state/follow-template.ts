import { computed, EnvironmentInjector, Injector, untracked, type Signal } from '@angular/core';
import { ActivatedRoute, NavigationEnd, type ActivatedRouteSnapshot, type Navigation } from '@angular/router';
import type { UrlIssue } from 'url-ast-angular/core';
import { explainMiss, type Pattern } from '../core';
import { badValuesByUrl, findActive, locateFor } from '../reading/active-routes';
import { wrongRoute } from '../reading/read-route';
import { hasOption } from '../reading/typed-url';
import { firstNavigationOf } from '../platform/first-navigation';
import { injectIfInContext } from '../platform/inject-if-in-context';
import { listen } from '../platform/injector';
import { currentNavigation } from '../platform/versions/current-navigation';
import { watchDestruction } from '../platform/versions/destruction';
import { followRoot, followRoute, ownRouteOf } from './follow-route';
import { isRealRoute, noRouter, routeStateOf } from './route-state';
import { targetPageOf, watchNextPage, watchShownPage } from './watch-page';

/** The route on which an owner reads a template. */
export interface TemplateView {
  /**
   * Its last snapshot. Reading it throws `E_WRONG_ROUTE` while there has been none. For an optional template, it is
   * `undefined` whenever that is not active.
   */
  readonly snapshot: Signal<ActivatedRouteSnapshot | undefined>;
  /** Whether `snapshot` can be read. It is reactive. */
  isReadable(this: void): boolean;
  /** Whether the owner is alive and that route is shown. It is reactive. */
  isShown(this: void): boolean;
  /** Why a `byUrl` template has only its last values to give, where those could be taken for the URL's. */
  readonly misfit: Signal<UrlIssue[]>;
  /** The navigation in flight, if a write that is now made is for the page that it brings. */
  awaitedNavigation(this: void): Navigation | undefined;
  /** Gives a reactive test of whether the page that a write is now made for is shown, unless there is no such page. */
  watchPage(this: void): (() => boolean) | undefined;
}

type MaybeRoute = Signal<ActivatedRouteSnapshot | undefined>;

/** Where an owner has found a template. */
export interface Whereabouts {
  /** The owner's own route, if it has one. */
  readonly own: Signal<ActivatedRouteSnapshot> | undefined;
  /** The route on which the template is active. */
  readonly current: MaybeRoute;
  /** The route to read it on. Unless it is optional, that outlasts `current`. */
  readonly latest: MaybeRoute;
  isReadable(this: void): boolean;
  readonly optional: boolean;
}

/**
 * Follows a template on the owner's route or, if it has none of its own, wherever it is active. An optional one is looked
 * for in both ways.
 * @throws `E_WRONG_ROUTE` if it is not there, unless it is optional or a navigation may yet bring it.
 */
export function followTemplate(
  pattern: Pattern,
  injector: Injector,
  { optional }: { optional: boolean },
): TemplateView {
  const own = hasOwnRoute(pattern, injector) ? followRoute(injector) : undefined;
  const onOwnRoute = computed(() => (own && locateFor(pattern, own()) ? own() : undefined));
  const current = own && !optional ? onOwnRoute : followAnywhere(pattern, injector, onOwnRoute);
  if (isOutOfReach(pattern, injector, { isActive: untracked(current) !== undefined, optional }))
    throw wrongRoute(pattern);

  const mayLeave =
    pattern.ast.hasPath && (!ownRouteOf(injector) || hasOption(pattern, 'byUrl') || pattern.ownParts.length === 0);
  const latest = optional ? current : keepingLast(current, injector, { mayLeave });
  const isReadable = (): boolean => optional || latest() !== undefined;
  return viewOf(pattern, injector, { own, current, latest, isReadable, optional });
}

/** What an owner sees of a template that it follows. */
export function viewOf(pattern: Pattern, injector: Injector, whereabouts: Whereabouts): TemplateView {
  const { own, current, latest, isReadable, optional } = whereabouts;
  const state = routeStateOf(injector);
  const isDestroyed = watchDestruction(injector);
  // A component that a `RouteReuseStrategy` put aside is not destroyed, but its snapshot is of an earlier navigation.
  const isOwnerShown = (): boolean => !isDestroyed() && (!own || own().root === state.root());
  const isShown = (): boolean => isOwnerShown() && latest()?.root === state.root();
  const madeDuring = currentNavigation(state.router)?.id;
  // Guards and resolvers run in an injection context, and the handlers of the page that is being left do not.
  const isGuardsStore = (navigation: Navigation): boolean =>
    injector instanceof EnvironmentInjector &&
    (navigation.id === madeDuring || injectIfInContext(Injector) !== undefined) &&
    (!isShown() || targetPageOf(navigation) !== state.page());
  const awaitedNavigation = (): Navigation | undefined => {
    const navigation = own || isDestroyed() ? null : currentNavigation(state.router);
    // An optional template is often inactive during a navigation that has nothing to do with its write.
    return navigation && (isGuardsStore(navigation) || (!optional && !isShown())) ? navigation : undefined;
  };
  const mayMisfit = !optional && hasOption(pattern, 'byUrl');
  return {
    snapshot: computed(() => {
      if (!isReadable()) throw wrongRoute(pattern);
      return latest();
    }),
    isReadable,
    isShown,
    misfit: computed(() => {
      if (!mayMisfit || current() || !isOwnerShown()) return [];
      // A store is meant to outlive its page, so another shape is no issue there.
      return badValuesByUrl(pattern, state.root()) ?? (own ? [explainMiss(`/${state.page()}`)] : []);
    }),
    awaitedNavigation,
    watchPage() {
      const navigation = awaitedNavigation();
      if (navigation) return watchNextPage(pattern, navigation, state);
      return isShown() ? watchShownPage(pattern, latest() as ActivatedRouteSnapshot, state, own?.()) : undefined;
    },
  };
}

/** `provideTestRoute` gives the whole app one route, which a `byUrl` template must be able to leave. */
export function hasOwnRoute(pattern: Pattern, injector: Injector): boolean {
  const route = ownRouteOf(injector);
  return route !== undefined && !(hasOption(pattern, 'byUrl') && route === routeStateOf(injector).appRoute);
}

/** The route on which a template is active, if there is any. Of several, it is the preferred one. */
function followAnywhere(pattern: Pattern, injector: Injector, preferred: MaybeRoute): MaybeRoute {
  const root = followRoot(injector);
  return computed(() => {
    const first = findActive(pattern, root());
    return first && (preferred() ?? first);
  });
}

/**
 * Whether it is a mistake to ask for a template here.
 * @throws `E_NO_CONTEXT` under a stub of the route.
 */
export function isOutOfReach(
  pattern: Pattern,
  injector: Injector,
  { isActive, optional }: { isActive: boolean; optional: boolean },
): boolean {
  const state = routeStateOf(injector);
  const isRouted = ownRouteOf(injector) !== undefined;
  if (!isRouted && currentNavigation(state.router)) return false;
  if (isRealRoute(injector.get(ActivatedRoute))) {
    const isBootstrapping = !isRouted && firstNavigationOf(state.router) !== 'succeeded';
    return !isActive && !optional && !isBootstrapping;
  }
  // A test that stubs the route has its values there, and would silently get the address bar's or none.
  const isOnItsPage = isActive && untracked(() => state.hasNavigated());
  if (pattern.ast.hasPath && !isOnItsPage) throw noRouter();
  return false;
}

/** The last value of a signal that was not `undefined`. `mayLeave` says that it may become so while the owner lives. */
export function keepingLast<Found>(
  current: Signal<Found | undefined>,
  injector: Injector,
  { mayLeave }: { mayLeave: boolean },
): Signal<Found | undefined> {
  let last: Found | undefined;
  const latest = computed(() => {
    last = current() ?? last;
    return last;
  });
  untracked(latest);
  // `computed` is lazy. Read it after each navigation, so that a store has the last values once the page is left.
  if (mayLeave) {
    listen(injector, routeStateOf(injector).router.events, (event) => {
      if (event instanceof NavigationEnd) untracked(latest);
    });
  }
  return latest;
}
