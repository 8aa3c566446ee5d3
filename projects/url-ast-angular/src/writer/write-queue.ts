import { same } from '../core';
import { isChangedBy, textsIn, type Change } from '../query/change';
import { isSameUrlKey, type UrlKey } from '../query/url-key';
import { landingOf, neededAlong, noteDisplaced, outdatedAmong } from './checked-writes';
import { Delays } from './delays';
import { HistorySteps } from './history-steps';
import { outcomeAfter, overtake } from './overtaking';
import type { Pace } from './pace';
import { outcomeOf, toPending, type Origin } from './pending-write';
import { RetryLimit } from './retry-limit';
import { Ticks } from './ticks';
import {
  makeDue,
  type LaterNavigation,
  type NavigationResult,
  type Outcome,
  type PendingWrite,
  type Write,
  type WriteHost,
  type WriteRequest,
} from './write';

/**
 * The pending writes, one per key, as a state machine: `waiting → due → navigating → settled`. Each `on…` method
 * handles one thing that can happen to them, and `settle` is the only way out.
 */
export class WriteQueue {
  /** In the order in which they were made. */
  readonly #pending = new Map<string, PendingWrite>();
  readonly #retryLimit = new RetryLimit();
  readonly #delays = new Delays();
  readonly #ticks = new Ticks();
  readonly #steps: HistorySteps;
  /** The writes of our navigation, while it is in flight. */
  #flight: PendingWrite[] | undefined;
  #cancelFlush: (() => void) | undefined;

  constructor(
    private readonly host: WriteHost,
    private readonly pace: Pace,
  ) {
    this.#steps = new HistorySteps(host);
  }

  /** Whether no write is pending. */
  isEmpty(): boolean {
    return this.#pending.size === 0;
  }

  /** The pending writes. */
  all(): PendingWrite[] {
    return [...this.#pending.values()];
  }

  /** What the pending writes would change on this page. */
  changes(): Change[] {
    return landingOf(this.#allLive(), this.host).changes;
  }

  /**
   * Queues a request's writes, and gives the outcome of each, then of each that it takes along. A write that is replaced
   * shares its successor's.
   */
  onRequest(request: WriteRequest): Promise<Outcome[]> {
    const page = this.host.page();
    if (!this.#retryLimit.admit(request, page)) return Promise.resolve(this.#holdBack(request));

    const tick = this.#ticks.current();
    for (const { urlKey } of request.writes) tick.add(urlKey.key);
    const delay = this.#delays.of(request.writes);
    const own = request.writes.map((write) => outcomeOf(this.#add(write, { request, page, tick, delay })));
    noteDisplaced(this.#allLive(), this.host);
    const takenAlong = request.takesAll ? this.#takeAlong(request).map(outcomeOf) : [];
    this.#flushSoon();
    this.host.onChange();
    return Promise.all([...own, ...takenAlong]);
  }

  /** A navigation of the app's began. It is later than every write that is pending now. */
  onNavigationStart(navigation: LaterNavigation): void {
    if (this.#flight) return;
    for (const write of this.all()) overtake(write, navigation, this.host);
  }

  /** A later navigation cancelled the one in flight. Its end will tell whether our writes still stand. */
  onNavigationSuperseded(): void {
    for (const write of this.#endFlight()) {
      write.state = 'due';
      write.isInterrupted = true;
    }
  }

  /** A navigation is over, together with its redirects. */
  onNavigationOver(result: NavigationResult): void {
    if (this.#flight && result === 'arrived') this.#steps.onArrival();
    this.#land(this.#endFlight(), result);
    for (const write of this.all()) {
      const outcome = outcomeAfter(write, result, this.host);
      if (outcome) this.#settle(write, outcome);
    }
    this.#dropOrphans();
    for (const write of outdatedAmong(this.all(), this.host)) this.#settle(write, 'overruled');
    this.#flushSoon();
  }

  /** The user went back or forward, the first navigation brought no page, or the app is destroyed. */
  onLeave(): void {
    for (const write of this.all()) this.#settle(write, 'abandoned');
  }

  /** A write's timer fired. Also send the writes of the same tick whose delay is no longer. */
  #onDelayOver({ tick, delay }: PendingWrite): void {
    for (const write of this.all()) {
      if (write.state === 'waiting' && write.tick === tick && write.delay <= delay) makeDue(write);
    }
    this.#onFlush();
  }

  /** Sends the writes that are due, unless they must wait for the router or for the browser's limit. */
  #onFlush(): void {
    if (this.host.hasFailedToStart()) return this.onLeave();
    // The end of the navigation in flight will call again. It may bring the page that a write is waiting for.
    if (this.#flight || !this.host.isIdle()) return;
    this.#dropOrphans();
    const wait = this.pace.wait();
    if (wait > 0) return this.#flushSoon(wait);

    const due = this.#takeDue();
    const visible = this.host.visibleUrl();
    const { changes, isRefused } = landingOf(due, this.host, visible?.edits);
    const isNeeded = [this.host.url(), visible?.url].some((url) => url && isChangedBy(url, changes));
    const isPossible = !isRefused && isNeeded && this.host.fits(changes);
    if (!isPossible) return this.#land(due, 'arrived');

    for (const write of due) {
      write.state = 'navigating';
      this.#delays.onSent(write.urlKey.key);
    }
    this.#flight = due;
    this.pace.spend();
    void this.host.navigate(changes, this.#steps.onDeparture(due)).then((isOk) => {
      // The router's events have usually told already. They do not if `history` throws.
      if (this.#flight === due) this.onNavigationOver(isOk ? 'arrived' : 'failed');
    });
  }

  /** Ends every wait, and gives the other requests' writes that are meant to reach this page's URL. */
  #takeAlong(request: WriteRequest): PendingWrite[] {
    for (const write of this.all().filter(({ state }) => state !== 'navigating')) {
      makeDue(write);
      if (request.history) Object.assign(write, { push: request.history === 'push', step: undefined });
    }
    return this.#allLive().filter((write) => write.request !== request && !write.isDisplaced);
  }

  /** Drops the writes whose page is gone, or never came. One in flight is left to its navigation. */
  #dropOrphans(): void {
    for (const write of this.all()) {
      if (!write.request.isLive() && write.state !== 'navigating') this.#settle(write, 'abandoned');
    }
  }

  /** Blocks a request untried. It still takes the place of the earlier writes of its keys. */
  #holdBack({ writes }: WriteRequest): Outcome[] {
    return writes.map(({ urlKey }) => {
      const replaced = this.#writeIn(urlKey);
      if (replaced && replaced.state !== 'navigating') this.#settle(replaced, 'blocked');
      return 'blocked';
    });
  }

  #add(write: Write, origin: Origin): PendingWrite {
    const { key } = write.urlKey;
    const replaced = this.#writeIn(write.urlKey);
    // If `q` resets `page`, and `page` is written with or after `q`, keep that `page`.
    for (const other of this.all()) other.spared.add(key);
    const added = toPending(write, origin, replaced);
    if (added.state === 'waiting') added.cancelDelay = this.host.setTimer(added.delay, () => this.#onDelayOver(added));
    if (replaced) this.#pending.delete(replaced.urlKey.key);
    this.#pending.set(key, added);
    if (replaced) this.#settle(replaced, 'overruled');
    return added;
  }

  /** The writes that are due. Their resets overrule the earlier writes of those keys. */
  #takeDue(): PendingWrite[] {
    for (const write of neededAlong(this.all(), this.host)) makeDue(write);
    for (const urlKey of landingOf(this.#allDue(), this.host).resets) {
      const earlier = this.#writeIn(urlKey);
      if (earlier) this.#settle(earlier, 'overruled');
    }
    return this.#allDue();
  }

  /** Settles the writes of a navigation by what the URL now holds. */
  #land(writes: PendingWrite[], result: NavigationResult): void {
    const url = this.host.url();
    const isHeld = (write: PendingWrite): boolean => same(textsIn(url, write.urlKey), write.texts);
    const missed = writes.filter((write) => result === 'failed' || !isHeld(write));
    for (const write of writes.filter((one) => !missed.includes(one))) this.#settle(write, 'landed');
    for (const write of missed) this.#settle(write, result === 'failed' ? 'failed' : 'blocked');
  }

  #settle(write: PendingWrite, outcome: Outcome): void {
    if (write.state === 'settled') return;
    write.state = 'settled';
    write.cancelDelay?.();
    if (outcome === 'landed') this.#retryLimit.clear(write.request, write.page);
    if (outcome === 'blocked' || outcome === 'failed') this.#retryLimit.countMiss(write.request, write.page);
    // The write that replaced this one has taken its listeners over.
    if (this.#pending.get(write.urlKey.key) !== write) return;

    this.#pending.delete(write.urlKey.key);
    for (const listener of write.listeners) listener(outcome);
    if (this.isEmpty()) {
      this.#flight = undefined;
      this.#cancelFlush?.();
      this.#cancelFlush = undefined;
    }
    this.host.onChange();
  }

  /** Flushes from a timer, so that the writes of one tick share a navigation, and one that follows them goes first. */
  #flushSoon(ms = 0): void {
    if (this.#cancelFlush || this.#allDue().length === 0) return;
    this.#cancelFlush = this.host.setTimer(ms, () => {
      this.#cancelFlush = undefined;
      this.#onFlush();
    });
  }

  #endFlight(): PendingWrite[] {
    const writes = this.#flight?.filter(({ state }) => state === 'navigating') ?? [];
    this.#flight = undefined;
    return writes;
  }

  /** The pending write of a value, which another template may have made under another of its keys. */
  #writeIn(urlKey: UrlKey): PendingWrite | undefined {
    return this.all().find((write) => isSameUrlKey(write.urlKey, urlKey));
  }

  #allLive(): PendingWrite[] {
    return this.all().filter(({ request }) => request.isLive());
  }

  #allDue(): PendingWrite[] {
    return this.all().filter(({ state }) => state === 'due');
  }
}
