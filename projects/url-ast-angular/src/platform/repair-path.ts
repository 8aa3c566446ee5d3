import { attempt } from '../../core/src/attempt';

const OUTLET_NAME = /\([^/();:]+:/y;
const AFTER_ROOT_GROUP = /\/*$|\([^/();:]+:/y;
const AFTER_INNER_GROUP = /\)|\/\/|\([^/();:]+:/y;

/** Rewrites a path so that the router's parser reads all of it: what it would stop at is escaped or dropped. */
export function repairPath(typed: string): string {
  const path = escapeStrayPercents(typed);
  const closers = findClosers(path);
  const isAt = (pattern: RegExp, index: number): boolean => {
    pattern.lastIndex = index;
    return pattern.test(path);
  };
  const outletEnds: number[] = [];

  return path.replace(/[()]|\/+/g, (mark, index: number) => {
    if (mark === ')') return outletEnds.at(-1) === index ? (outletEnds.pop(), mark) : '%29';
    // Inside a group, `//` separates outlets.
    if (mark !== '(') return outletEnds.length ? mark : index + mark.length < path.length ? '/' : '';
    const end = closers.get(index);
    const isOutlet =
      end !== undefined &&
      (path[index - 1] === '/' || isAt(OUTLET_NAME, index)) &&
      isAt(outletEnds.length ? AFTER_INNER_GROUP : AFTER_ROOT_GROUP, end + 1);
    return isOutlet ? (outletEnds.push(end), mark) : '%28';
  });
}

function escapeStrayPercents(path: string): string {
  return path.replace(/(%[\da-f]{2})+|%/gi, (run) =>
    attempt(decodeURIComponent, run) === undefined ? run.replaceAll('%', '%25') : run,
  );
}

/** The index of each `(` that has a `)`, and the index of that `)`. */
function findClosers(path: string): Map<number, number> {
  const closers = new Map<number, number>();
  const open: number[] = [];
  for (let index = 0; index < path.length; index++) {
    if (path[index] === '(') open.push(index);
    if (path[index] === ')' && open.length) closers.set(open.pop() as number, index);
  }
  return closers;
}
