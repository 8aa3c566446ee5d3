import {
  ActivatedRouteSnapshot,
  PRIMARY_OUTLET,
  type Params,
  type Route,
  type UrlSegment,
  type UrlTree,
} from '@angular/router';

/** A snapshot that no navigation made. The real class finds its relatives through a state that only the router builds. */
class FirstSnapshot extends ActivatedRouteSnapshot {
  private child: FirstSnapshot | undefined;

  constructor(
    private readonly above: FirstSnapshot | null,
    { queryParams, fragment }: UrlTree,
    own: { routeConfig: Route | null; url: UrlSegment[]; params: Params },
  ) {
    super();
    Object.assign(this, own, {
      queryParams,
      fragment,
      data: { ...own.routeConfig?.data },
      outlet: PRIMARY_OUTLET,
      component: null,
    });
    if (above) above.child = this;
  }

  override get parent(): ActivatedRouteSnapshot | null {
    return this.above;
  }

  override get root(): ActivatedRouteSnapshot {
    return this.above?.root ?? this;
  }

  override get pathFromRoot(): ActivatedRouteSnapshot[] {
    return [...(this.above?.pathFromRoot ?? []), this];
  }

  override get firstChild(): ActivatedRouteSnapshot | null {
    return this.child ?? null;
  }

  override get children(): ActivatedRouteSnapshot[] {
    return this.child ? [this.child] : [];
  }
}

/**
 * The snapshot that the router will have for the last of some nested routes once it has navigated to the tree. A
 * navigation takes a few microtasks, and a constructor cannot wait for them.
 */
export function firstSnapshot(routes: readonly Route[], tree: UrlTree): ActivatedRouteSnapshot {
  const group = tree.root.children[PRIMARY_OUTLET] ?? tree.root;
  let snapshot = new FirstSnapshot(null, tree, { routeConfig: null, url: [], params: {} });
  let left = group.segments;
  for (const routeConfig of routes) {
    // The matcher gets a copy, as it does from the router.
    const { consumed = [], posParams = {} } = routeConfig.matcher?.(left, group, { ...routeConfig }) ?? {};
    const own = Object.fromEntries(Object.entries(posParams).map(([name, { path }]) => [name, path]));
    snapshot = new FirstSnapshot(snapshot, tree, {
      routeConfig,
      url: consumed,
      params: { ...snapshot.params, ...own },
    });
    left = left.slice(consumed.length);
  }
  return snapshot;
}
