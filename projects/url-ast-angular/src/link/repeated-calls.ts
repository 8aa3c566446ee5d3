import type { UrlTree } from '@angular/router';
import { isObject, type Values } from '../core';

interface Call {
  readonly builder: object;
  readonly names: string[];
  readonly members: unknown[];
  readonly tree: UrlTree;
}

/**
 * Answers the calls that a view repeats on every check. A template makes its object of values anew only when a member
 * changes, so the object itself finds the answer.
 */
export class RepeatedCalls {
  private readonly calls = new WeakMap<Values, Call>();

  /** The tree of an earlier call with this object, unless it was changed in place or the builder is another. */
  recall(values: Values, builder: object): UrlTree | undefined {
    const call = this.calls.get(values);
    if (call?.builder !== builder) return undefined;
    let index = 0;
    for (const name in values) {
      if (name !== call.names[index] || values[name] !== call.members[index]) return undefined;
      index++;
    }
    return index === call.names.length ? call.tree : undefined;
  }

  /** Notes a call, unless a value is a list or a date, in which a change would not show. */
  remember(values: Values, builder: object, tree: UrlTree): void {
    const members = Object.values(values);
    if (!members.some(isObject)) this.calls.set(values, { builder, names: Object.keys(values), members, tree });
  }
}
