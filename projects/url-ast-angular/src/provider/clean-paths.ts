import { PRIMARY_OUTLET, UrlSegmentGroup, UrlTree, type Route, type Routes, type UrlSegment } from '@angular/router';
import { isWildcard } from '../reading/route-template';
import { childrenOf } from '../platform/loaded-routes';
import { withEdits } from '../platform/url-tree';
import { takeTidied, type Taken } from './take-tidied';

/** The other spellings of a path that the routes would take, each as the root of a URL. */
export interface CleanPaths {
  /** Those that lead to a typed page. */
  readonly pages: UrlSegmentGroup[];
  /** Those whose clean start leads to a lazy table that is not loaded. Their rest is as it was typed. */
  readonly beforeTables: UrlSegmentGroup[];
}

/** One way through the routes. */
interface Way {
  /** The clean text of each segment that needs one. */
  readonly edits: Taken['edits'];
  readonly isBeforeTable: boolean;
}

/** Finds the clean spellings of a path, by the shapes and types of the routes. It asks no guard, and loads nothing. */
export function cleanPathsOf(routes: Routes, root: UrlSegmentGroup): CleanPaths {
  const ways = waysInOutlets(routes, root, { segments: [], edits: new Map(), needsTemplate: false });
  const edited = ways.filter(({ edits }) => edits.size > 0);
  const pages = edited.filter(({ isBeforeTable }) => !isBeforeTable);
  // A table that starts as a page at hand does is not asked for a second fit. Its guards might turn the visitor away.
  const beforeTables = edited.filter((way) => way.isBeforeTable && !pages.some((page) => startsAs(page, way)));
  const rootsOf = (some: Way[]): UrlSegmentGroup[] => {
    const roots = some.map(({ edits }) => withEdits(root, edits));
    return [...new Map(roots.map((one) => [String(new UrlTree(one)), one])).values()];
  };
  return { pages: rootsOf(pages), beforeTables: rootsOf(beforeTables) };
}

function startsAs(way: Way, start: Way): boolean {
  return [...start.edits].every(([segment, clean]) => way.edits.get(segment) === clean);
}

/** Tidies each outlet that no route takes as it stands. If there is none, a guard or a fallback has refused the first. */
function waysInOutlets(routes: Routes, { children }: UrlSegmentGroup, above: Taken): Way[] {
  const outlets = [...new Set([PRIMARY_OUTLET, ...Object.keys(children)])].flatMap((outlet) =>
    children[outlet] ? [waysIn(routes, outlet, children[outlet], above)] : [],
  );
  const taken = outlets.filter((ways) => ways.length > 0);
  const needsEdit = (way: Way): boolean => way.edits.size > above.edits.size;
  const missed = taken.filter((ways) => ways.every(needsEdit));
  if (missed.length > 0) return missed.reduce(combine);
  return taken.find((ways) => ways.some(needsEdit)) ?? taken[0] ?? [];
}

function combine(some: Way[], others: Way[]): Way[] {
  return some.flatMap((one) =>
    others.map((other) => ({
      edits: new Map([...one.edits, ...other.edits]),
      isBeforeTable: one.isBeforeTable || other.isBeforeTable,
    })),
  );
}

/** @param rest - The segments that are left, with the outlets that open after them. */
function waysIn(routes: Routes, outlet: string, rest: UrlSegmentGroup, above: Taken): Way[] {
  return routes.flatMap((route) => {
    const isInOutlet = (route.outlet ?? PRIMARY_OUTLET) === outlet;
    // A named outlet passes through an empty path.
    const isPassedThrough = route.path === '' && outlet !== PRIMARY_OUTLET;
    if (isWildcard(route) || !(isInOutlet || isPassedThrough)) return [];
    return takingsOf(route, rest, above).flatMap((taken) => {
      const left = rest.segments.slice(taken.segments.length - above.segments.length);
      return waysBelow(route, isInOutlet ? PRIMARY_OUTLET : outlet, groupOf(left, rest), taken);
    });
  });
}

function takingsOf(...args: Parameters<typeof takeTidied>): Taken[] {
  try {
    return takeTidied(...args);
  } catch {
    // An asynchronous schema, of which the route's matcher tells, or a matcher of the app's. A miss must stay a 404.
    return [];
  }
}

function waysBelow(route: Route, outlet: string, rest: UrlSegmentGroup, taken: Taken): Way[] {
  const { edits, needsTemplate } = taken;
  const isAllTaken = rest.segments.length === 0 && !rest.hasChildren();
  if (route.pathMatch === 'full' && !isAllTaken) return [];
  const isEnd = isAllTaken || route.redirectTo !== undefined;
  if (isEnd && !needsTemplate) return [{ edits, isBeforeTable: false }];

  const children = childrenOf(route);
  if (!children) return route.loadChildren ? [{ edits, isBeforeTable: true }] : [];
  const opensOutlets = rest.segments.length === 0 && rest.hasChildren();
  return opensOutlets ? waysInOutlets(children, rest, taken) : waysIn(children, outlet, rest, taken);
}

/** The constructor would make the new group the parent of the router's own outlets. */
function groupOf(segments: UrlSegment[], { children }: UrlSegmentGroup): UrlSegmentGroup {
  return Object.assign(new UrlSegmentGroup(segments, {}), { children });
}
