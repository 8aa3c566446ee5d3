import { Unwritable, type Field, type Values } from '../core';
import { textsToWrite, type RouteAccess } from '../signals/route-access';
import { toWritten } from './control-values';

/** What becomes of the values that a form gave. */
export interface WritePlan {
  /** Those that can be written together. */
  readonly changes: Values;
  readonly unwritable: Unwritable[];
  /** Other values, which a check refuses beside the changes. The write removes them from the URL. */
  readonly displaced: Unwritable[];
}

/** Parts what can be written from what cannot, so that one bad value does not hold up the others. */
export function planWrite(access: RouteAccess, fields: readonly Field[], values: Values): WritePlan {
  const changes: Values = {};
  const unwritable: Unwritable[] = [];
  for (const field of fields) {
    const value = toWritten(field, values[field.name]);
    const texts = textsToWrite(field, value);
    if (texts instanceof Unwritable) unwritable.push(texts);
    else changes[field.name] = value;
  }
  // Without a value that it refuses, a check may refuse another.
  for (;;) {
    const refusals = access.refusalsOf(changes);
    const given = refusals.filter(({ field }) => Object.hasOwn(changes, field.name));
    if (given.length === 0) return { changes, unwritable, displaced: refusals };
    for (const { field } of given) delete changes[field.name];
    unwritable.push(...given);
  }
}

/** Why a value that a form gave cannot be written beside the others as they are now, if it cannot. */
export function reasonAgainst(access: RouteAccess, field: Field, value: unknown): Unwritable | undefined {
  return planWrite(access, [field], { [field.name]: value }).unwritable[0];
}
