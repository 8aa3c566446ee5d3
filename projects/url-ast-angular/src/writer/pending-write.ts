import { same } from '../core';
import type { Outcome, PendingWrite, Write } from './write';

/** What all the writes of one request share. */
export type Origin = Pick<PendingWrite, 'request' | 'page' | 'tick' | 'delay'>;

/** A write as it enters the queue, with what it takes over from the pending write of the same key. */
export function toPending(write: Write, origin: Origin, replaced: PendingWrite | undefined): PendingWrite {
  // A write that is navigating has had its history entry.
  const unsent = replaced?.state === 'navigating' ? undefined : replaced;
  const { isOnItsWay, spared } = asRepeatOf(replaced, write);
  return {
    ...origin,
    state: origin.delay > 0 && !isOnItsWay ? 'waiting' : 'due',
    urlKey: write.urlKey,
    texts: write.texts,
    isChange: write.isChange,
    spared: new Set([...origin.tick, ...spared]),
    push: write.push || unsent?.push === true,
    step: unsent?.step ?? write.step,
    listeners: replaced?.listeners ?? [],
    isInterrupted: false,
    interruptions: { arrived: 0, refused: 0, failed: 0 },
  };
}

/**
 * To write a pending value again is no news, as when a `change` event follows Enter. It starts no new wait once the first is
 * over, and the keys that were written since still escape its resets.
 */
function asRepeatOf(
  replaced: PendingWrite | undefined,
  { texts }: Write,
): { isOnItsWay: boolean; spared: Iterable<string> } {
  if (!replaced || !same(replaced.texts, texts)) return { isOnItsWay: false, spared: [] };
  return { isOnItsWay: replaced.state !== 'waiting', spared: replaced.spared };
}

/** Waits until a write is settled, or the one that replaces it. */
export function outcomeOf({ listeners }: PendingWrite): Promise<Outcome> {
  return new Promise((resolve) => listeners.push(resolve));
}
