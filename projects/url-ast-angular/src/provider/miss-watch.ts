import {
  PRIMARY_OUTLET,
  type CanMatchFn,
  type RedirectCommand,
  type Route,
  type Router,
  type Routes,
  type UrlMatcher,
  type UrlSegment,
  type UrlSegmentGroup,
  UrlTree,
} from '@angular/router';
import { enclosingUrlOf } from '../reading/enclosing-url';
import { isWildcard } from '../reading/route-template';
import type { QueryAndFragment } from '../platform/url-tree';
import { currentNavigation } from '../platform/versions/current-navigation';
import { replacePath } from '../route/replace-path';
import { childrenOf, onLoad } from './loaded-routes';

/** Each may send the navigation elsewhere. */
export interface MissListener {
  /** The router is about to give a URL to `**`, or to fail over it. It is unknown after some string redirects. */
  onMiss(url: UrlTree | undefined): RedirectCommand | undefined;
  /** The router has loaded a table, and is about to try its routes. */
  onNewTable(): RedirectCommand | undefined;
}

/**
 * Sees one navigation miss its page. No event tells of a `**` that redirects, nor of any miss in time to go on
 * elsewhere. So while the router matches, its own tables have a route that never matches before each `**`, and at the end.
 */
export class MissWatch {
  readonly #undoers: (() => void)[] = [];
  readonly #outlets = new Set([PRIMARY_OUTLET]);
  #isOver = false;

  constructor(
    private readonly router: Router,
    private readonly listener: MissListener,
  ) {
    const { config } = router;
    this.#watchTable(config, 0);
    for (const outlet of this.#outlets) this.#insert(config, config.length, this.#missRoute(outlet, 0));
  }

  /** Leaves the tables as they were. */
  end(): void {
    this.#isOver = true;
    for (const undo of this.#undoers) undo();
  }

  /** @param depth - How many segments the routes above take, unless one of them is a matcher. */
  #watchTable(table: Routes, depth: number | undefined): void {
    for (const route of [...table]) {
      const outlet = route.outlet ?? PRIMARY_OUTLET;
      this.#outlets.add(outlet);
      if (isWildcard(route)) this.#insert(table, table.indexOf(route), this.#missRoute(outlet, depth));
      else if (route.children ?? route.loadChildren) this.#watchChildren(route, depthBelow(route, depth));
    }
  }

  #watchChildren(route: Route, depth: number | undefined): void {
    const children = childrenOf(route);
    if (children) return this.#watchTable(children, depth);
    const stop = onLoad(route, (table) => {
      this.#watchTable(table, depth);
      this.#insert(
        table,
        0,
        this.#neverMatching(PRIMARY_OUTLET, () => this.listener.onNewTable()),
      );
    });
    this.#undoers.push(stop);
  }

  #missRoute(outlet: string, depth: number | undefined): Route {
    return this.#neverMatching(outlet, (segments, group, snapshot) =>
      this.listener.onMiss(this.#urlAround(segments, group, depth, snapshot)),
    );
  }

  /** The URL that the router is matching. A relative `redirectTo` has made up segments that no URL holds. */
  #urlAround(
    segments: UrlSegment[],
    group: UrlSegmentGroup,
    depth: number | undefined,
    snapshot: QueryAndFragment | undefined,
  ): UrlTree | undefined {
    const exact = enclosingUrlOf(segments, group);
    const around = exact ?? enclosingUrlOf(group.segments, group);
    const root = exact?.root ?? (around && depth !== undefined ? replacePath(around, depth, segments) : undefined);
    // Before Angular 21.2 there is no snapshot, and nothing shows the query after an absolute `redirectTo`.
    const requested = currentNavigation(this.router)?.extractedUrl;
    const rest = snapshot ?? (requested?.root === around?.root ? requested : undefined);
    return root && rest && new UrlTree(root, { ...rest.queryParams }, rest.fragment);
  }

  #neverMatching(
    outlet: string,
    onAsked: (
      segments: UrlSegment[],
      group: UrlSegmentGroup,
      snapshot?: QueryAndFragment,
    ) => RedirectCommand | undefined,
  ): Route {
    let askedIn: UrlSegmentGroup;
    const matcher: UrlMatcher = (_, group) => {
      askedIn = group;
      // An app that calls `resetConfig` meanwhile has made a copy of this route.
      return this.#isOver ? null : { consumed: [] };
    };
    const canMatch = (_: Route, segments: UrlSegment[], snapshot?: QueryAndFragment): ReturnType<CanMatchFn> =>
      onAsked(segments, askedIn, snapshot) ?? false;
    return { matcher, outlet, canMatch: [canMatch], children: [] };
  }

  #insert(table: Routes, index: number, route: Route): void {
    if (!Object.isExtensible(table)) return;
    table.splice(index, 0, route);
    this.#undoers.push(() => table.includes(route) && table.splice(table.indexOf(route), 1));
  }
}

function depthBelow({ path }: Route, depth: number | undefined): number | undefined {
  if (path === undefined || depth === undefined) return undefined;
  return path === '' ? depth : depth + path.split('/').length;
}
