import { escapeStrayPercents } from './decode';

const PRIMARY_OUTLET = 'primary';

// These are sticky: each is tried at one index.
const NAMED_GROUP = /\([^/();:]+:/y;
const AFTER_ROOT_GROUP = /\/*$|\([^/();:]+:/y;
const AFTER_INNER_GROUP = /\)|\/\/|\([^/();:]+:/y;

const NAME_OF_MEMBER = /^([^/();:]+):/;

/**
 * Rewrites a path so that the router's parser reads all of it: what it would stop at is escaped or dropped.
 * @param outlets - The only names that make a group an outlet. Any name does, if left out.
 */
export function repairPath(typed: string, outlets?: readonly string[]): string {
  const path = escapeStrayPercents(typed);
  const groups = findGroups(path);
  const outletEnds: number[] = [];

  const opensOutlets = (index: number): boolean => {
    const group = groups.get(index);
    if (!group) return false;
    const startsLikeOne = path[index - 1] === '/' || isAt(NAMED_GROUP, path, index);
    const endsLikeOne = isAt(outletEnds.length > 0 ? AFTER_INNER_GROUP : AFTER_ROOT_GROUP, path, group.end + 1);
    return startsLikeOne && endsLikeOne && (!outlets || namesOnly(outlets, path, group));
  };
  const repairOpening = (index: number): string => {
    if (!opensOutlets(index)) return '%28';
    outletEnds.push((groups.get(index) as Group).end);
    return '(';
  };
  const repairClosing = (index: number): string => {
    if (outletEnds.at(-1) !== index) return '%29';
    outletEnds.pop();
    return ')';
  };
  const repairSlashes = (slashes: string, index: number): string => {
    // Inside a group, `//` separates outlets.
    if (outletEnds.length > 0) return slashes;
    return index + slashes.length === path.length ? '' : '/';
  };

  return path.replace(/[()]|\/+/g, (mark, index: number) => {
    if (mark === '(') return repairOpening(index);
    return mark === ')' ? repairClosing(index) : repairSlashes(mark, index);
  });
}

/** A balanced pair of parentheses. */
interface Group {
  /** The index of its `)`. */
  end: number;
  /** Where each of its members starts. They are separated by `//`. */
  readonly members: number[];
}

/** The groups of a path, by the index of their `(`. */
function findGroups(path: string): Map<number, Group> {
  const groups = new Map<number, Group>();
  const open: [start: number, group: Group][] = [];
  for (const { 0: mark, index } of path.matchAll(/[()]|\/\//g)) {
    const innermost = open.at(-1);
    if (mark === '(') {
      open.push([index, { end: -1, members: [index + 1] }]);
    } else if (mark === '//') {
      innermost?.[1].members.push(index + mark.length);
    } else if (innermost) {
      innermost[1].end = index;
      groups.set(...innermost);
      open.pop();
    }
  }
  return groups;
}

/** Whether a group has a listed outlet, and none but listed ones beside its primary path. */
function namesOnly(outlets: readonly string[], path: string, group: Group): boolean {
  const names = outletsOf(group, path);
  return names.length > 0 && names.every((name) => outlets.includes(name));
}

/** The index of each `//` that stands between two outlets. */
export function outletSeparatorsIn(path: string): number[] {
  const groups = [...findGroups(path).values()].filter((group) => outletsOf(group, path).length > 0);
  return groups.flatMap(({ members }) => members.slice(1).map((start) => start - '//'.length));
}

function outletsOf({ members, end }: Group, path: string): string[] {
  return members
    .map((start) => NAME_OF_MEMBER.exec(path.slice(start, end))?.[1] ?? PRIMARY_OUTLET)
    .filter((name) => name !== PRIMARY_OUTLET);
}

function isAt(pattern: RegExp, text: string, index: number): boolean {
  pattern.lastIndex = index;
  return pattern.test(text);
}
