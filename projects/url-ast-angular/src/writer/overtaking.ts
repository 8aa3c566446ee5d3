// What a navigation of the app's does to the writes that are pending when it begins.
import type { Navigation } from '@angular/router';
import { same } from '../core';
import { explicitKeysOf } from '../reading/explicit-keys';
import { textsIn } from '../query/change';
import { hasUrlKey, owns, type UrlKey } from '../query/url-key';
import type { LaterNavigation, NavigationResult, Outcome, PendingWrite, WriteHost } from './write';

/**
 * How often another navigation may cancel a write before we drop it. Low if that navigation fails, since a guard may be
 * restarting it.
 */
const MOST_INTERRUPTIONS: Record<NavigationResult, number> = { refused: 3, failed: 3, arrived: 20 };

/** Whether a navigation says what a URL key is to hold, even where it leaves it empty. */
export function decides({ initialUrl }: Navigation, urlKey: UrlKey, retainedKeys: readonly string[]): boolean {
  const { fields = [], given = [], decidedKeys = [], kept } = explicitKeysOf(initialUrl) ?? {};
  if (decidedKeys.some((key) => owns(urlKey, key))) return true;
  const name = fields.find((field) => hasUrlKey(field, urlKey))?.name;
  if (name === undefined) return false;
  const isLeftOut = kept !== undefined && !kept.includes(name) && !retainedKeys.some((key) => owns(urlKey, key));
  return given.includes(name) || isLeftOut;
}

/** Notes that a navigation has begun. It takes the place of any that it has cancelled. */
export function overtake(write: PendingWrite, navigation: LaterNavigation, host: WriteHost): void {
  const undoesOwn = write.overtaken?.undoesOwn ?? (write.isInterrupted && navigation.isToShownUrl);
  write.overtaken = { navigation, urlBefore: host.url(), undoesOwn };
}

/** What becomes of a write once that navigation is over. With no outcome, it still stands. */
export function outcomeAfter(write: PendingWrite, result: NavigationResult, host: WriteHost): Outcome | undefined {
  const { overtaken, urlKey, isInterrupted } = write;
  write.overtaken = undefined;
  write.isInterrupted = false;
  if (!overtaken) return undefined;
  if (isInterrupted) write.interruptions[result]++;
  if (write.interruptions[result] > MOST_INTERRUPTIONS[result]) return 'blocked';
  if (result !== 'arrived') return undefined;

  const { navigation, urlBefore, undoesOwn } = overtaken;
  if (undoesOwn) return 'blocked';
  const hasChanged = (one: UrlKey): boolean => !same(textsIn(urlBefore, one), textsIn(host.url(), one));
  if (navigation.decides(urlKey) || hasChanged(urlKey)) return 'overruled';
  // A write that had left already would have landed first, but for a slow resolver.
  const isSetLater = (reset: UrlKey): boolean => navigation.decides(reset) || (isInterrupted && hasChanged(reset));
  for (const { key } of write.request.resetsOf(urlKey).filter(isSetLater)) write.spared.add(key);
  return undefined;
}
