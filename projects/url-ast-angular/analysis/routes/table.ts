import { addTo } from '../collections';
import { ANY_SEGMENTS } from '../targets/target';
import { hasHole, untagged } from '../values/text';
import { PRIMARY, type AppRoute } from './route';

/** A table's routes by their first word, so that a link costs the same however long the table is. */
interface Index {
  readonly byFirstWord: ReadonlyMap<string, readonly AppRoute[]>;
  readonly others: readonly AppRoute[];
}

const indexes = new WeakMap<readonly AppRoute[], Index>();

/** The routes of a table that may take a segment, in their order. */
export function candidatesIn(table: readonly AppRoute[], segment: string | undefined, outlet = PRIMARY): AppRoute[] {
  const isForOutlet = (route: AppRoute): boolean => route.outlet === outlet;
  if (segment !== undefined && (segment === ANY_SEGMENTS || hasHole(segment))) return table.filter(isForOutlet);
  const { byFirstWord, others } = indexOf(table);
  const named = segment === undefined ? undefined : byFirstWord.get(untagged(segment));
  return [...(named ?? []), ...others].filter(isForOutlet).sort((one, other) => one.index - other.index);
}

function indexOf(table: readonly AppRoute[]): Index {
  const known = indexes.get(table);
  if (known) return known;
  const index = { byFirstWord: new Map<string, AppRoute[]>(), others: [] as AppRoute[] };
  for (const route of table) {
    const [first] = route.path.steps;
    if (first?.isLiteral) addTo(index.byFirstWord, untagged(first.word), route);
    else index.others.push(route);
  }
  indexes.set(table, index);
  return index;
}
