/** Tells which writes were made in one run of synchronous code. */
export class Ticks {
  #keys: Set<string> | undefined;

  /** The keys that have been written in this tick. The set itself stands for the tick. */
  current(): Set<string> {
    if (!this.#keys) {
      this.#keys = new Set();
      queueMicrotask(() => {
        this.#keys = undefined;
      });
    }
    return this.#keys;
  }
}
