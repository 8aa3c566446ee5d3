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
import { childrenOf, onLoad } from '../platform/loaded-routes';

/** Each may send the navigation elsewhere. The router drops the answer where a `**` has a `canMatch` that refuses. */
export interface MissListener {
  /** The router is about to give a URL to `**`, or to fail over it. It is unknown after some string redirects. */
  onMiss(url: UrlTree | undefined, outlet: string): RedirectCommand | undefined;
  /** The router has loaded a table, and is about to try its routes. */
  onNewTable(): RedirectCommand | undefined;
}

type OnAsked = (
  segments: UrlSegment[],
  group: UrlSegmentGroup,
  snapshot?: QueryAndFragment,
) => RedirectCommand | undefined;

/** The guards that were added to the router's tables. They tell our routes from the app's, also in a copy. */
const addedGuards = /* @__PURE__ */ new WeakSet<object>();

/**
 * Sees one navigation miss its page. No event tells of a `**` that redirects, nor of any miss in time to go on
 * elsewhere. So while the router matches, its own tables have a route that never matches before each `**`, and at the end.
 */
export class MissWatch {
  readonly #tables: Routes[] = [];
  readonly #stops: (() => void)[] = [];
  readonly #outlets = new Set([PRIMARY_OUTLET]);
  #isOver = false;

  constructor(
    private readonly router: Router,
    private readonly listener: MissListener,
  ) {
    const { config } = router;
    this.#watchTable(config, 0);
    // An app that adds a route while the router matches expects its `**` to be the last.
    const last = config.at(-1);
    if (last && isWildcard(last) && !last.canMatch) this.#outlets.delete(outletOf(last));
    for (const outlet of this.#outlets) insert(config, config.length, this.#missRoute(outlet, 0));
  }

  /** Leaves the tables as they were, and so any copy that the app has given to `resetConfig` meanwhile. */
  end(): void {
    this.#isOver = true;
    for (const stop of this.#stops) stop();
    for (const table of this.#tables) removeAdded(table);
    if (this.router.config !== this.#tables[0]) tablesIn(this.router.config).forEach(removeAdded);
  }

  /** @param depth - How many segments the routes above take, unless one of them is a matcher. */
  #watchTable(table: Routes, depth: number | undefined): void {
    this.#tables.push(table);
    for (const route of [...table]) {
      this.#outlets.add(outletOf(route));
      if (isWildcard(route)) {
        const guarded = route.canMatch && route.redirectTo === undefined ? route : undefined;
        insert(table, table.indexOf(route), this.#missRoute(outletOf(route), depth, guarded));
      } else if (route.children ?? route.loadChildren) this.#watchChildren(route, depthBelow(route, depth));
    }
  }

  #watchChildren(route: Route, depth: number | undefined): void {
    const children = childrenOf(route);
    if (children) return this.#watchTable(children, depth);
    const stop = onLoad(route, (table) => {
      this.#watchTable(table, depth);
      insert(
        table,
        0,
        this.#neverMatching(PRIMARY_OUTLET, () => this.listener.onNewTable()),
      );
    });
    this.#stops.push(stop);
  }

  #missRoute(outlet: string, depth: number | undefined, guarded?: Route): Route {
    const onAsked: OnAsked = (segments, group, snapshot) =>
      // With no segment left, a `**` is its parent's default child.
      segments.length > 0 ? this.listener.onMiss(this.#urlAround(segments, group, depth, snapshot), outlet) : undefined;
    return this.#neverMatching(outlet, onAsked, guarded);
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

  /** @param guarded - A `**` whose guards may pass the URL on. The question is then put after theirs. */
  #neverMatching(outlet: string, onAsked: OnAsked, guarded?: Route): Route {
    let askedIn: UrlSegmentGroup;
    const matcher: UrlMatcher = (_, group) => {
      askedIn = group;
      return guarded || this.#isOver ? null : { consumed: [] };
    };
    const guard = (route: Route, segments: UrlSegment[], snapshot?: QueryAndFragment): ReturnType<CanMatchFn> =>
      (this.#isOver ? undefined : onAsked(segments, askedIn, snapshot)) ?? route.path === '**';
    addedGuards.add(guard);
    if (guarded?.canMatch) guarded.canMatch = [...guarded.canMatch, guard];
    return { matcher, outlet, canMatch: [guard], children: [] };
  }
}

function insert(table: Routes, index: number, route: Route): void {
  if (Object.isExtensible(table)) table.splice(index, 0, route);
}

function removeAdded(table: Routes): void {
  const isAdded = (guard: unknown): boolean => addedGuards.has(guard as object);
  for (const route of table.filter(({ canMatch }) => canMatch?.some(isAdded))) {
    if (route.matcher) table.splice(table.indexOf(route), 1);
    else route.canMatch = route.canMatch?.filter((guard) => !isAdded(guard));
  }
}

function tablesIn(table: Routes): Routes[] {
  return [table, ...table.flatMap(({ children }) => (children ? tablesIn(children) : []))];
}

function outletOf({ outlet = PRIMARY_OUTLET }: Route): string {
  return outlet;
}

function depthBelow({ path }: Route, depth: number | undefined): number | undefined {
  if (path === undefined || depth === undefined) return undefined;
  return path === '' ? depth : depth + path.split('/').length;
}
