/** How many navigations may go at once, after a quiet time. */
const BURST = 15;

/** With the burst, these make 77 navigations in a window. Safari allows 100 history calls, and the app needs some. */
const INTERVAL_IN_10_SECONDS = 160;
const INTERVAL_IN_30_SECONDS = 480;

const IOS_VERSION = /(?:iPhone|CPU) OS (\d+)_/;
const SAFARI_VERSION = /Macintosh.* Version\/(\d+).* Safari\//;

/** Keeps the writer's navigations under the browser's limit on history calls. It needs no timer of its own. */
export class Pace {
  /** When the navigations so far would all have gone, at one per interval. */
  #caughtUpAt = 0;

  /** @param interval - The milliseconds between navigations once the burst is spent. 0 sets no limit. */
  constructor(private readonly interval: number) {}

  /** The milliseconds until the next navigation may go. */
  wait(): number {
    if (this.interval === 0) return 0;
    return Math.max(0, Math.ceil(this.#caughtUpAt - (BURST - 1) * this.interval - performance.now()));
  }

  /** Counts a navigation. */
  spend(): void {
    this.#caughtUpAt = Math.max(this.#caughtUpAt, performance.now()) + this.interval;
  }
}

/** The interval for a browser. Safari before 17, and every browser on such an iOS, counts over 30 seconds. */
export function intervalFor(userAgent: string): number {
  const version = (IOS_VERSION.exec(userAgent) ?? SAFARI_VERSION.exec(userAgent))?.[1];
  return Number(version) < 17 ? INTERVAL_IN_30_SECONDS : INTERVAL_IN_10_SECONDS;
}
