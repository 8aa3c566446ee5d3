// How the checks of templates bear on pending writes, which may leave in any order.
import { same } from '../core';
import { applyChanges, textsIn, type Change } from '../query/change';
import { checkChanges, refusalOf, refusalsIn, withoutUrlKeys, type CheckedChanges } from '../query/checker';
import { isSameUrlKey, type UrlKey } from '../query/url-key';
import { changesOf, resetsBy, spares, type PendingWrite, type WriteHost } from './write';

const NOTHING_REFUSED: CheckedChanges = { refused: [], unmet: [], resets: [], removals: [] };

/** What some writes do if they land now. */
export interface Landing {
  /** Their own changes and resets, then the removal of each value that a check would refuse, with its resets. */
  readonly changes: Change[];
  /** All the URL keys that are reset. */
  readonly resets: UrlKey[];
  /** Whether a check would refuse the result in spite of those removals. */
  readonly isRefused: boolean;
}

/** @param edits - What others have changed in the address bar, which the navigation takes over first. */
export function landingOf(writes: readonly PendingWrite[], host: WriteHost, edits: readonly Change[] = []): Landing {
  const { removals, resets, unmet } = check(writes, writes, host, edits);
  return {
    changes: [...changesOf(writes, host.url()), ...removals],
    resets: [...writes.flatMap(resetsBy), ...resets],
    isRefused: unmet.length > 0,
  };
}

/** Marks the writes that a check refuses now that another has been made. */
export function noteDisplaced(writes: readonly PendingWrite[], host: WriteHost): void {
  const { refused } = check(writes, writes, host);
  for (const write of writes) write.isDisplaced = refusalOf(write.urlKey, refused) !== undefined;
}

/** The writes that a check refuses since a navigation changed other values, or another write failed to. They are dropped. */
export function outdatedAmong(writes: readonly PendingWrite[], host: WriteHost): PendingWrite[] {
  const { refused } = check(writes, writes, host);
  const outdated = writes.filter(({ urlKey, isDisplaced }) => !isDisplaced && refusalOf(urlKey, refused));
  const isUnmet = (some: readonly PendingWrite[]): boolean => check(some, writes, host).unmet.length > 0;
  const rest = writes.filter((write) => !outdated.includes(write));
  if (!isUnmet(rest)) return outdated;

  // A default is refused beside some of them. Each stays if it is good beside the earlier ones that stay.
  const staying: PendingWrite[] = [];
  for (const write of rest) if (!isUnmet([...staying, write])) staying.push(write);
  return writes.filter((write) => !staying.includes(write));
}

/**
 * The waiting writes that must leave with those that are due, since a check would refuse other values without them.
 * The new start of a range must not be left behind by its new end.
 */
export function neededAlong(all: readonly PendingWrite[], host: WriteHost): PendingWrite[] {
  const refusedKeys = (writes: readonly PendingWrite[]): string[] => {
    const { refused, unmet } = check(writes, all, host);
    return [...new Set([...refused, ...unmet].map(({ urlKey }) => urlKey.key))].sort();
  };
  const waiting = all.filter(({ state }) => state === 'waiting');
  if (waiting.length === 0) return [];
  const due = all.filter(({ state }) => state === 'due');
  const inTheEnd = refusedKeys(all);
  if (refusedKeys(due).length === 0 && same(refusedKeys(waiting), inTheEnd)) return [];

  let leaving = all;
  for (const write of waiting) {
    const without = leaving.filter((other) => other !== write);
    if (same(refusedKeys(without), inTheEnd)) leaving = without;
  }
  return waiting.filter((write) => leaving.includes(write));
}

/** What the checks make of some of the pending writes. */
function check(
  writes: readonly PendingWrite[],
  all: readonly PendingWrite[],
  host: WriteHost,
  edits: readonly Change[] = [],
): CheckedChanges {
  const latest = writes.at(-1);
  if (!latest) return NOTHING_REFUSED;
  const checkers = [...new Set([...host.checkers(), ...all.flatMap(({ request }) => request.checker() ?? [])])];
  if (checkers.length === 0) return NOTHING_REFUSED;

  const url = host.url();
  const changes = [...edits, ...changesOf(writes, url)];
  const old = withoutUrlKeys(refusalsIn(url, checkers), changes);
  const isSpared = (urlKey: UrlKey): boolean =>
    writes.some((write) => !isSameUrlKey(write.urlKey, urlKey) && spares(write, urlKey));
  return checkChanges(checkers, applyChanges(url, changes), old, {
    turnOf: (urlKey) => writes.findIndex((write) => isSameUrlKey(write.urlKey, urlKey)),
    // To remove a value that never reached the URL changes nothing.
    resetsOf: (urlKey) =>
      textsIn(url, urlKey).length > 0 ? latest.request.resetsOf(urlKey).filter((reset) => !isSpared(reset)) : [],
  });
}
