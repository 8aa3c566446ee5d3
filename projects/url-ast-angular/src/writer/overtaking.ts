// What a navigation of the app's does to the writes that are pending when it begins.
import type { Navigation } from '@angular/router';
import { same } from '../core';
import { intentOf } from '../mount/intent';
import { textsIn } from '../query/change';
import { isInSlot, owns, type Slot } from '../query/slot';
import type { LaterNavigation, NavigationResult, Outcome, PendingWrite, WriteHost } from './write';

/**
 * How often another navigation may cancel a write before we drop it. Low if that navigation fails, since a guard may be
 * restarting it.
 */
const MOST_INTERRUPTIONS: Record<NavigationResult, number> = { refused: 3, failed: 3, arrived: 20 };

/** Whether a navigation says what a slot is to hold, even where it leaves it empty. */
export function decides({ initialUrl }: Navigation, slot: Slot, retainedKeys: readonly string[]): boolean {
  const { fields = [], given = [], decidedKeys = [], kept } = intentOf(initialUrl) ?? {};
  if (decidedKeys.some((key) => owns(slot, key))) return true;
  const name = fields.find((field) => isInSlot(field, slot))?.name;
  if (name === undefined) return false;
  const isLeftOut = kept !== undefined && !kept.includes(name) && !retainedKeys.some((key) => owns(slot, key));
  return given.includes(name) || isLeftOut;
}

/** Notes that a navigation has begun. It takes the place of any that it has cancelled. */
export function overtake(write: PendingWrite, navigation: LaterNavigation, host: WriteHost): void {
  const undoesOwn = write.overtaken?.undoesOwn ?? (write.isInterrupted && navigation.isToShownUrl);
  write.overtaken = { navigation, textsBefore: textsIn(host.url(), write.slot), undoesOwn };
}

/** What becomes of a write once that navigation is over. With no outcome, it still stands. */
export function outcomeAfter(write: PendingWrite, result: NavigationResult, host: WriteHost): Outcome | undefined {
  const { overtaken, slot, isInterrupted } = write;
  write.overtaken = undefined;
  write.isInterrupted = false;
  if (!overtaken) return undefined;
  if (isInterrupted) write.interruptions[result]++;
  if (write.interruptions[result] > MOST_INTERRUPTIONS[result]) return 'blocked';
  if (result !== 'arrived') return undefined;

  const { navigation, textsBefore, undoesOwn } = overtaken;
  if (undoesOwn) return 'blocked';
  if (navigation.decides(slot) || !same(textsBefore, textsIn(host.url(), slot))) return 'overruled';
  for (const reset of write.request.resetsOf(slot)) if (navigation.decides(reset)) write.spared.add(reset.key);
  return undefined;
}
