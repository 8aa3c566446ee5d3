import type { WriteRequest } from './write';

const FREE_ATTEMPTS = 3;
const MEMORY_MS = 1_000;

/**
 * Remembers the requests that did not land. An effect that corrects a value runs again whenever its write is blocked,
 * so without this it would navigate for ever.
 */
export class RetryLimit {
  readonly #recent = new Map<string, { readonly count: number; readonly at: number }>();
  /** How many misses came right before each request. Its own may take any time to come. */
  readonly #earlier = new WeakMap<WriteRequest, number>();

  /** Whether a request may be tried. It may not if its like missed several times in a row, a moment ago. */
  admit(request: WriteRequest, page: string): boolean {
    for (const [signature, { at }] of this.#recent) {
      if (Math.abs(Date.now() - at) >= MEMORY_MS) this.#recent.delete(signature);
    }
    const count = this.#recent.size > 0 ? (this.#recent.get(signatureOf(request, page))?.count ?? 0) : 0;
    if (count > 0) this.#earlier.set(request, count);
    return count < FREE_ATTEMPTS;
  }

  /** Counts a request that did not land. */
  countMiss(request: WriteRequest, page: string): void {
    this.#recent.set(signatureOf(request, page), { count: (this.#earlier.get(request) ?? 0) + 1, at: Date.now() });
  }

  /** Starts the count afresh for a request that landed. */
  clear(request: WriteRequest, page: string): void {
    if (this.#earlier.has(request)) this.#recent.delete(signatureOf(request, page));
  }
}

function signatureOf({ writes }: WriteRequest, page: string): string {
  return JSON.stringify([page, writes.map(({ urlKey, texts }) => [urlKey.key, texts])]);
}
