import { readField, Unwritable, type Field, type Values } from '../core';
import type { RouteAccess, WriteCheck } from '../signals/route-access';
import { textsToWrite } from '../signals/texts-to-write';
import { toWritten } from './control-values';

/** What becomes of the values that a form gave. */
export interface WritePlan extends WriteCheck {
  /** Those that can be written together. */
  readonly changes: Values;
}

/** Parts what can be written from what cannot, so that one bad value does not hold up the others. */
export function planWrite(access: RouteAccess, fields: readonly Field[], values: Values): WritePlan {
  const changes: Values = {};
  const unwritable = new Map<string, Unwritable>();
  const shown = access.view.isReadable() ? access.latestTexts() : [];
  for (const field of fields) {
    const current = readField(field, shown[access.fields().indexOf(field)]);
    const value = toWritten(field, values[field.name], current);
    const texts = textsToWrite(field, value);
    if (texts instanceof Unwritable) unwritable.set(field.name, texts);
    else changes[field.name] = value;
  }
  // Without a value that it refuses, a check may refuse another.
  for (;;) {
    const checked = access.check(changes);
    if (checked.unwritable.size === 0) return { changes, unwritable, displaced: checked.displaced };
    for (const [name, reason] of checked.unwritable) {
      delete changes[name];
      unwritable.set(name, reason);
    }
  }
}

/** Why a value that a form gave cannot be written beside the others as they are now, if it cannot. */
export function reasonAgainst(access: RouteAccess, field: Field, value: unknown): Unwritable | undefined {
  return planWrite(access, [field], { [field.name]: value }).unwritable.get(field.name);
}
