import { reachableFrom } from '../collections';
import { ANY_SEGMENTS } from '../targets/target';
import { hasHole, untagged } from '../values/text';
import type { AppRoute } from './route';

/** A table's routes by the steps that they start with, so that a link costs the same however long the table is. */
interface Branch {
  /** The routes that have no more steps of one segment each. */
  readonly routes: AppRoute[];
  readonly byWord: Map<string, Branch>;
  byParameter?: Branch;
}

const trees = new WeakMap<readonly AppRoute[], Branch>();

/** The routes of a table that may take the start of some segments, in their order. */
export function candidatesIn(table: readonly AppRoute[], segments: readonly string[], outlet: string): AppRoute[] {
  return routesIn(treeOf(table), segments)
    .filter((route) => route.outlet === outlet)
    .sort((one, other) => one.index - other.index);
}

/** The outlets that have a route with an empty path in a table. */
export function outletsOpenedIn(table: readonly AppRoute[]): string[] {
  return treeOf(table)
    .routes.filter(({ path }) => path.steps.length === 0)
    .map(({ outlet }) => outlet);
}

function routesIn(branch: Branch, [segment, ...rest]: readonly string[]): AppRoute[] {
  if (segment === undefined) return branch.routes;
  if (segment === ANY_SEGMENTS) return [...reachableFrom([branch], forksOf)].flatMap(({ routes }) => routes);
  const forks = hasHole(segment) ? forksOf(branch) : [branch.byWord.get(untagged(segment)), branch.byParameter];
  return [...branch.routes, ...forks.flatMap((fork) => (fork ? routesIn(fork, rest) : []))];
}

function forksOf({ byWord, byParameter }: Branch): Branch[] {
  return [...byWord.values(), ...(byParameter ? [byParameter] : [])];
}

function treeOf(table: readonly AppRoute[]): Branch {
  const known = trees.get(table);
  if (known) return known;
  const newBranch = (): Branch => ({ routes: [], byWord: new Map() });
  const tree = newBranch();
  for (const route of table) {
    let branch = tree;
    for (const { word, isLiteral, otherWords, isOptional, isCatchAll } of route.path.steps) {
      if (isOptional || isCatchAll) break;
      const hasOneWord = isLiteral && !otherWords;
      const fork = (hasOneWord ? branch.byWord.get(untagged(word)) : branch.byParameter) ?? newBranch();
      if (hasOneWord) branch.byWord.set(untagged(word), fork);
      else branch.byParameter = fork;
      branch = fork;
    }
    branch.routes.push(route);
  }
  trees.set(table, tree);
  return tree;
}
