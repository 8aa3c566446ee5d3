import { unique } from '../../analysis/collections';
import { pathOf, type AppRoute } from '../../analysis/routes/route';

/** How many paths on each side of a URL are compared with it, in each order. */
const NEIGHBOURS = 25;
/** The share of a URL's characters that may differ from a path that is still worth naming. */
const MAX_DIFFERENCE = 0.4;
const MAX_EDITS = 3.5;

interface Candidate {
  readonly key: string;
  readonly path: string;
}

/** Gives a function that names the route which a dead URL was most likely meant for. */
export function nearestRouteFinder(routes: readonly AppRoute[]): (url: string) => string | undefined {
  const paths = unique(routes.flatMap((route) => pathOf(route) ?? [])).filter((path) => !path.endsWith('**'));
  // A slip spares the start or the end, so the path lies close to the URL in one of two orders.
  const orders = [outline, (path: string): string => [...outline(path)].reverse().join('')].map((keyOf) => ({
    keyOf,
    sorted: paths.map((path) => ({ key: keyOf(path), path })).sort((one, other) => (one.key < other.key ? -1 : 1)),
  }));
  return (url) => {
    const near = unique(orders.flatMap(({ keyOf, sorted }) => around(sorted, keyOf(url)))).filter(
      (path) => path !== url,
    );
    const [nearest] = near
      .map((path) => ({ path, cost: costOf(url, path) }))
      .sort((one, other) => one.cost - other.cost);
    return nearest && isWorthNaming(url, nearest) ? nearest.path : undefined;
  };
}

/** A slip of a few keys, or a path with something too much or too little in front. */
function isWorthNaming(url: string, { path, cost }: { path: string; cost: number }): boolean {
  const [meant, written] = [outline(path), outline(url)];
  if (cost > written.length * MAX_DIFFERENCE) return false;
  return cost <= MAX_EDITS || meant.endsWith(written) || written.endsWith(meant);
}

/** A path without the names of its parameters, and with an id counted as one. */
function outline(path: string): string {
  return path.toLowerCase().replace(/(?<=\/)(:[^/]*|\d+(?=\/|$))/g, ':');
}

function around(sorted: readonly Candidate[], key: string): string[] {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if ((sorted[middle] as Candidate).key < key) low = middle + 1;
    else high = middle;
  }
  return sorted.slice(Math.max(0, low - NEIGHBOURS), low + NEIGHBOURS).map(({ path }) => path);
}

/** The edit distance. Half an edit more is counted where the number of segments differs. */
function costOf(url: string, path: string): number {
  const [from, to] = [outline(url), outline(path)];
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let index = 0; index < from.length; index++) {
    const next = [index + 1];
    for (let at = 0; at < to.length; at++) {
      const swap = (row[at] as number) + (from[index] === to[at] ? 0 : 1);
      next.push(Math.min(swap, (row[at + 1] as number) + 1, (next[at] as number) + 1));
    }
    row = next;
  }
  return (row.at(-1) as number) + (from.split('/').length === to.split('/').length ? 0 : 0.5);
}
