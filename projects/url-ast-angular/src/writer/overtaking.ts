// What a navigation of the app's does to the writes that are pending when it begins.
import type { Navigation } from '@angular/router';
import { same } from '../core';
import { intentOf } from '../mount/intent';
import { pathText } from '../platform/outlets';
import { keyOf, textsIn } from '../query/change';
import type { LaterNavigation, NavigationResult, Outcome, PendingWrite, WriteHost } from './write';

/** A write's own guard may be what starts the other navigation, each time. One that arrives is more likely the user's. */
const MOST_INTERRUPTIONS: Record<NavigationResult, number> = { refused: 3, failed: 3, arrived: 20 };

/** What a navigation that has just begun asks for. */
export function asLater({ initialUrl }: Navigation): LaterNavigation {
  const { fields = [], given = [], decidedKeys = [] } = intentOf(initialUrl) ?? {};
  const decided = fields.filter(({ name, where }) => where !== 'path' && given.includes(name));
  const keys = [...decided.map(keyOf), ...decidedKeys];
  return {
    path: pathText(initialUrl),
    decides: (slot) => keys.some((key) => key === slot.key || slot.owns(key)),
  };
}

/** Notes that a navigation has begun. It takes the place of any that it has cancelled. */
export function overtake(write: PendingWrite, navigation: LaterNavigation, host: WriteHost): void {
  const { overtaken } = write;
  write.overtaken = {
    navigation,
    textsBefore: textsIn(host.url(), write.slot),
    replacesOwn: overtaken?.replacesOwn ?? (write.isInterrupted && navigation.path === host.path()),
  };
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

  const { navigation, textsBefore, replacesOwn } = overtaken;
  if (replacesOwn) return 'blocked';
  if (navigation.decides(slot) || !same(textsBefore, textsIn(host.url(), slot))) return 'overruled';
  write.resets = write.resets.filter((reset) => !navigation.decides(reset));
  return undefined;
}
