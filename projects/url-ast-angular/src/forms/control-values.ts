// Between the values of a URL and those that controls hold: blanks, text for other types, and other spellings.
import type { UrlIssue } from 'url-ast-angular/core';
import {
  cleanValue,
  explainUnwritable,
  explainField,
  isObject,
  ownValue,
  pairsOf,
  readField,
  same,
  Unwritable,
  writeField,
  type Field,
  type Values,
} from '../core';
import { textsToWrite } from '../signals/texts-to-write';

/** Another spelling of the texts that were written, such as `'50'` for 50, or a blank in place of a default. */
export interface Spelling {
  readonly value: unknown;
  readonly texts: string[];
}

/** What a form holds for a value. That is never `undefined`, not even in pairs, where a nested group would throw over it. */
export function orBlank(field: Field, value: unknown): unknown {
  return pairsOf(field) ? mapMembers(field, value ?? {}, orBlank) : withTextOfMatches(value ?? blankOf(field));
}

/** The value of a regex is its match, which a control would show as `12345,12345,`. */
function withTextOfMatches(value: unknown): unknown {
  if (!Array.isArray(value)) return value;
  if ('input' in value) return value.input;
  return value.some(Array.isArray) ? value.map(withTextOfMatches) : value;
}

function mapMembers(field: Field, value: unknown, map: (member: Field, value: unknown) => unknown): unknown {
  const members = pairsOf(field)?.members;
  if (!members || !isObject(value)) return value;
  return Object.fromEntries(
    members.map((member) => [member.name, map(member, ownValue(value as Values, member.name))]),
  );
}

function blankOf({ codec: { blank } }: Field): unknown {
  return Array.isArray(blank) ? [] : (blank ?? null);
}

/**
 * A blank removes the key, unless the key has a default and the blank is a value of its type, as in `on=false`.
 * @param current - The value in the URL. Those of its pairs that the form shows unchanged stay, such as `flow=false`.
 */
export function toWritten(field: Field, value: unknown, current?: unknown): unknown {
  // Such a list has no text, and a write makes it empty.
  if (field.codec.isList && same(value, [''])) return toWritten(field, []);
  if (value === '' || same(value, blankOf(field))) {
    const overridesDefault = field.default !== undefined && !(writeField(field, value) instanceof Unwritable);
    return overridesDefault ? value : null;
  }
  if (typeof value === 'string') return fromText(field, value);
  if (!pairsOf(field)) return withItemsFromText(field, value);
  return mapMembers(field, value, (member, shown) => {
    const inUrl = isObject(current) ? ownValue(current as Values, member.name) : undefined;
    return inUrl !== undefined && same(shown, orBlank(member, inUrl)) ? inUrl : toWritten(member, shown);
  });
}

/** The controls of a `FormArray` may give text for another type too. */
function withItemsFromText(field: Field, value: unknown): unknown {
  const { item } = field.codec;
  if (!item || !Array.isArray(value) || isWritable(field, value)) return value;
  return value.map((one: unknown) =>
    typeof one === 'string' && one !== '' ? fromText({ ...field, codec: item }, one) : one,
  );
}

/** Whether a value has a text, if only once its type has tidied it. */
export function isWritable(field: Field, value: unknown): boolean {
  return !(writeField(field, cleanValue(field, value)) instanceof Unwritable);
}

/** The issue of a value that a form holds. For pairs, it says what is expected of the key that is at fault. */
export function issueOf(reason: Unwritable): UrlIssue {
  const issue = explainUnwritable(reason);
  // A text is read as in the URL, which knows why a spelling is ambiguous.
  const isText = reason.reason === 'outsideType' && typeof reason.value === 'string';
  const detail = isText && !issue.detail && explainField(reason.field, reason.value)?.detail;
  if (detail) return { ...issue, detail };
  const values = (reason.value ?? {}) as Values;
  for (const member of reason.reason === 'outsideType' ? (pairsOf(reason.field)?.members ?? []) : []) {
    const written = textsToWrite(member, ownValue(values, member.name));
    if (written instanceof Unwritable)
      return { ...issue, expected: `${explainUnwritable(written).expected} for ${member.name}` };
  }
  return issue;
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
