import { computed, untracked, type Injector, type Signal } from '@angular/core';
import { ActivatedRoute, type ActivatedRouteSnapshot } from '@angular/router';
import { hasSamePath, inSameOutlet } from '../reading/same-place';
import { routeBehind } from '../platform/route-proxy';
import { watchDestruction } from '../platform/versions/destruction';
import { isRealRoute, routeStateOf, type RouteState } from './route-state';

/** The route of an injector, unless it has none of its own, as a shell, a dialog and a service have not. */
export function ownRouteOf(injector: Injector): ActivatedRoute | undefined {
  const route = injector.get(ActivatedRoute, null);
  return isRealRoute(route) && route.snapshot.parent ? route : undefined;
}

/** The snapshot of the owner's route, or of the router's root if it has none. A route that has left keeps its last. */
export function followRoute(injector: Injector): Signal<ActivatedRouteSnapshot> {
  const state = routeStateOf(injector);
  const route = ownRouteOf(injector);
  return whileAlive(injector, route ? () => latestSnapshot(route, state) : state.routersRoot);
}

/** The snapshot of the root, whatever the owner's route. */
export function followRoot(injector: Injector): Signal<ActivatedRouteSnapshot> {
  return whileAlive(injector, routeStateOf(injector).root);
}

/** A computed signal that stands still once its owner is destroyed. */
export function whileAlive<T>(injector: Injector, read: () => T): Signal<T> {
  const isDestroyed = watchDestruction(injector);
  let last = untracked(read);
  return computed(() => {
    if (!isDestroyed()) last = read();
    return last;
  });
}

/** A route's snapshot in the current state. The router moves each `route.snapshot` on in turn, but its own tree at once. */
export function latestSnapshot(route: ActivatedRoute, state: RouteState): ActivatedRouteSnapshot {
  const root = state.root();
  if (route.snapshot.root === root) return route.snapshot;
  const real = routeBehind(route);
  const twin = findTwin(real, state.router.routerState.root, root);
  // An outlet that hands out proxies keeps its pages by their paths. It shows one again only after the state has changed.
  return twin ?? (real === route ? undefined : atSamePath(route.snapshot, root)) ?? real.snapshot;
}

function atSamePath(before: ActivatedRouteSnapshot, root: ActivatedRouteSnapshot): ActivatedRouteSnapshot | undefined {
  const now = inSameOutlet(before, root);
  return now?.routeConfig === before.routeConfig && hasSamePath(now, before) ? now : undefined;
}

/** Walks the tree of routes and the tree of their snapshots side by side. */
function findTwin(
  wanted: ActivatedRoute,
  route: ActivatedRoute,
  snapshot: ActivatedRouteSnapshot,
): ActivatedRouteSnapshot | undefined {
  if (route === wanted) return snapshot;
  for (const child of route.children) {
    const twin = snapshot.children.find(({ outlet }) => outlet === child.outlet);
    const found = twin && findTwin(wanted, child, twin);
    if (found) return found;
  }
  return undefined;
}
