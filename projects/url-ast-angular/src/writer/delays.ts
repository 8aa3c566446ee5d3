import type { Write } from './write';

/** Works out how long writes wait. */
export class Delays {
  /** When each key last went into a navigation, for `throttle`. */
  readonly #lastSent = new Map<string, number>();

  /** The milliseconds after which the writes of one request go: the shortest of their delays. */
  of(writes: readonly Write[]): number {
    return Math.min(...writes.map((write) => this.#ofOne(write)));
  }

  /** Notes that a key goes into a navigation now. */
  onSent(key: string): void {
    this.#lastSent.set(key, Date.now());
  }

  #ofOne({ urlKey, delay }: Write): number {
    if (!delay) return 0;
    if (delay.kind === 'debounce') return delay.ms;
    const sinceSent = Date.now() - (this.#lastSent.get(urlKey.key) ?? -Infinity);
    // The clock may have been set back.
    return Math.min(delay.ms, Math.max(0, delay.ms - sinceSent));
  }
}
