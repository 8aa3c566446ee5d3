import type { ActivatedRoute, RouterState } from '@angular/router';

/** A state, with the way down its tree that the router keeps to itself. */
interface WalkableState extends RouterState {
  children?(route: ActivatedRoute): ActivatedRoute[];
}

/**
 * The router's own route, where an outlet has given its page a proxy, as Ionic's does. Such a proxy is in no tree of
 * routes, and has the snapshot and the state of its last activation.
 */
export function routeBehind(route: ActivatedRoute): ActivatedRoute {
  if (route.pathFromRoot.length > 0) return route;
  const state = (route as unknown as { _routerState?: WalkableState })._routerState;
  let found = state?.root;
  for (const { outlet } of route.snapshot.pathFromRoot.slice(1)) {
    found = found && state?.children?.(found).find((child) => child.outlet === outlet);
  }
  return found ?? route;
}
