import { attempt } from '../attempt';
import { hidesContents, isObject, same } from '../same';
import type { RawText } from '../url/query';
import type { FieldCodec } from './codec';

/** The text of a value, or `undefined` unless it reads back as that value. */
export function formatChecked(codec: FieldCodec, value: unknown): RawText | undefined {
  if (value === undefined) return undefined;
  const text = attempt(codec.format, value);
  if (text === undefined) return undefined;
  const isFaithful = codec.readsBack ? codec.readsBack(text, value) : readsBackAs(codec, text, value);
  return isFaithful ? text : undefined;
}

/** Reads the text back, and compares. */
export function readsBackAs(codec: FieldCodec, text: RawText, value: unknown): boolean {
  // Of several texts, only a list is given more than the first.
  if (typeof text !== 'string' && !codec.isList) return false;
  const read = attempt(codec.parse, text);
  if (read === undefined || !same(read, value)) return false;
  // Where contents are hidden, only the text can show that nothing changed on the way.
  return !hidesContents(value) || same(attempt(codec.format, read), text);
}

/**
 * The `format` of a type that has none.
 * @throws For an object with no text of its own.
 */
export function plainText(value: unknown): string {
  if (!hasText(value)) throw new TypeError('The value has no text.');
  return String(value);
}

function hasText(value: unknown): boolean {
  if (Array.isArray(value)) return value.every(hasText);
  const text = String(value);
  return !isObject(value) || text !== Object.prototype.toString.call(value);
}

/** Whether the empty text is a value in its own right: text, a list, or a value that is written that way. */
export function hasEmptyValue(codec: FieldCodec): boolean {
  const value = attempt(codec.parse, '');
  const isList = isObject(value) && Symbol.iterator in value;
  return typeof value === 'string' || isList || formatChecked(codec, value) === '';
}
