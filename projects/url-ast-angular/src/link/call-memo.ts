import { isObject, type Values } from '../core';

interface Entry<Result> {
  readonly context: object;
  readonly copy: Values;
  readonly size: number;
  readonly result: Result;
}

/**
 * Remembers a link's result for each object of values. A template calls a link on every check, but makes the object
 * anew only when a member changes.
 */
export class CallMemo<Result> {
  private readonly entries = new WeakMap<Values, Entry<Result>>();

  /** What was stored for these values in this context, unless they were changed in place since. */
  get(values: Values, context: object): Entry<Result> | undefined {
    const entry = this.entries.get(values);
    if (entry?.context !== context) return undefined;
    let size = 0;
    for (const name in values) {
      if (values[name] !== entry.copy[name]) return undefined;
      size++;
    }
    return size === entry.size ? entry : undefined;
  }

  /** Stores a result, unless a value is a list or a date, in which a change would not show. */
  set(values: Values, context: object, result: Result): void {
    const members = Object.values(values);
    if (!members.some(isObject))
      this.entries.set(values, { context, copy: { ...values }, size: members.length, result });
  }
}
