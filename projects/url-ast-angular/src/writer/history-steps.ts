import { isChangedBy } from '../query/change';
import type { PendingWrite, WriteHost } from './write';

/** Decides whether a navigation of writes adds a history entry. It does so as they leave, so one that never does adds none. */
export class HistorySteps {
  /** The keys that the navigation in flight changes. */
  #leaving: string[] = [];
  #lastLanded: { readonly keys: string[]; readonly id: number | undefined; readonly at: number } | undefined;

  constructor(private readonly host: WriteHost) {}

  /** How the navigation that is about to make some writes enters history. */
  onDeparture(all: readonly PendingWrite[]): 'push' | 'replace' {
    const writes = all.filter(({ isDisplaced }) => !isDisplaced);
    this.#leaving = writes.filter((write) => isChangedBy(this.host.url(), [write])).map(({ urlKey }) => urlKey.key);
    return writes.some((write) => write.isChange() && (write.push || this.#startsStep(write))) ? 'push' : 'replace';
  }

  /** That navigation has succeeded. */
  onArrival(): void {
    this.#lastLanded = { keys: this.#leaving, id: this.host.lastNavigationId(), at: Date.now() };
  }

  #startsStep({ step, urlKey }: PendingWrite): boolean {
    if (!step) return false;
    const last = this.#lastLanded;
    if (!last?.keys.includes(urlKey.key) || last.id !== this.host.lastNavigationId()) return true;
    // Measure the pause up to the first keystroke, not to the debounced navigation.
    return Math.max(0, step.since - last.at) >= step.ms;
  }
}
