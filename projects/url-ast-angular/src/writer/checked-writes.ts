// How the checks of templates bear on pending writes, which may leave in any order.
import { same } from '../core';
import type { Change } from '../query/change';
import { isSameSlot, refusalOf, refusalsAfter, type Refusal } from '../query/checker';
import { changesOf, type PendingWrite, type WriteHost } from './write';

/**
 * The changes of some writes, then the removal of each value that a check would refuse after them.
 * @param edits - What others have changed in the address bar, which the navigation takes over first.
 */
export function checkedChangesOf(
  writes: readonly PendingWrite[],
  host: WriteHost,
  edits: readonly Change[] = [],
): Change[] {
  return [...changesOf(writes), ...refusalsBy(writes, writes, host, edits)];
}

/** Marks the writes that a check refuses now that another has been made. */
export function noteDisplaced(writes: readonly PendingWrite[], host: WriteHost): void {
  const refusals = refusalsBy(writes, writes, host);
  for (const write of writes) write.isDisplaced = refusalOf(write.slot, refusals) !== undefined;
}

/** The writes that a check refuses since a navigation changed other values, or another write failed to. They are dropped. */
export function outdatedAmong(writes: readonly PendingWrite[], host: WriteHost): PendingWrite[] {
  const refusals = refusalsBy(writes, writes, host);
  return writes.filter(({ slot, isDisplaced }) => !isDisplaced && refusalOf(slot, refusals));
}

/**
 * The waiting writes that must leave with those that are due, since a check would refuse other values without them.
 * The new start of a range must not be left behind by its new end.
 */
export function neededAlong(all: readonly PendingWrite[], host: WriteHost): PendingWrite[] {
  const refusedKeys = (writes: readonly PendingWrite[]): string[] =>
    [...new Set(refusalsBy(writes, all, host).map(({ slot }) => slot.key))].sort();
  const waiting = all.filter(({ state }) => state === 'waiting');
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

/** What some of the pending writes would have a check refuse. */
function refusalsBy(
  writes: readonly PendingWrite[],
  all: readonly PendingWrite[],
  host: WriteHost,
  edits: readonly Change[] = [],
): Refusal[] {
  if (writes.length === 0) return [];
  const checkers = new Set([...host.checkers(), ...all.flatMap(({ request }) => request.checker ?? [])]);
  if (checkers.size === 0) return [];
  const turnOf = ({ slot }: Refusal): number => writes.findIndex((write) => isSameSlot(write.slot, slot));
  return refusalsAfter([...checkers], host.url(), [...edits, ...changesOf(writes)], turnOf);
}
