// Between the values of a URL and those that controls hold: blanks, text for other types, and other spellings.
import {
  explainField,
  isObject,
  membersOf,
  ownValue,
  readField,
  same,
  Unwritable,
  writeField,
  type Field,
  type Values,
} from '../core';
import { textsToWrite } from '../signals/route-access';

/** Another spelling of the texts that were written, such as `'50'` for 50, or a blank in place of a default. */
export interface Spelling {
  readonly value: unknown;
  readonly texts: string[];
}

/** What a form holds for a value. That is never `undefined`, not even in pairs, where a nested group would throw over it. */
export function orBlank(field: Field, value: unknown): unknown {
  return membersOf(field) ? mapMembers(field, value ?? {}, orBlank) : (value ?? blankOf(field));
}

function mapMembers(field: Field, value: unknown, map: (member: Field, value: unknown) => unknown): unknown {
  const members = membersOf(field);
  if (!members || !isObject(value)) return value;
  return Object.fromEntries(
    members.map((member) => [member.name, map(member, ownValue(value as Values, member.name))]),
  );
}

function blankOf({ codec: { blank } }: Field): unknown {
  return Array.isArray(blank) ? [] : (blank ?? null);
}

/** A blank removes the key, unless the key has a default and the blank is a value of its type, as in `on=false`. */
export function toWritten(field: Field, value: unknown): unknown {
  const isBlank = value === '' || same(value, blankOf(field));
  if (!isBlank) return typeof value === 'string' ? fromText(field, value) : mapMembers(field, value, toWritten);
  const overridesDefault = field.default !== undefined && !(writeField(field, value) instanceof Unwritable);
  return overridesDefault ? value : null;
}

/** A `<select>` gives text whatever the type. Text that is no value of the field is read as it would be in the URL. */
function fromText(field: Field, text: string): unknown {
  const isTextOfValue = writeField(field, text) instanceof Unwritable && !explainField(field, text);
  return isTextOfValue ? readField(field, text) : text;
}

/** The spelling of a value that can be written, if the URL would give back something else than was typed. */
export function spellingOf(field: Field, value: unknown): Spelling | undefined {
  // `null` is no text, boolean or list, so such a field shows what removing the key has left.
  if (value === null && blankOf(field) !== null) return undefined;
  const texts = textsToWrite(field, toWritten(field, value));
  if (texts instanceof Unwritable) return undefined;
  // A date picker that is handed another `Date`, even an equal one, writes it over a half-typed text.
  const readsBack = !(value instanceof Date) && isSameValue(field, value, orBlank(field, readField(field, texts)));
  return readsBack ? undefined : { value, texts };
}

/** Whether a value is written as these texts. */
export function isSpelling(field: Field, value: unknown, texts: string[]): boolean {
  return same(textsToWrite(field, toWritten(field, value)), texts);
}

/** Contents tell most values apart, and texts do the rest: a class may hide its contents. */
export function isSameValue(field: Field, a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  // The URL reads -0 as 0, and a control that is shown 0 loses the sign of a half-typed -0.5.
  if (typeof a === 'number') return false;
  if (!same(a, b)) return false;
  const [left, right] = [writeField(field, a), writeField(field, b)];
  return left instanceof Unwritable || right instanceof Unwritable || same(left, right);
}
