import { same } from '../same';
import type { RawText } from '../url/query';

/** Turns decoded text into a value and back. Make one with `codec`, `intBetween`, `listOf`, `repeated` or `json`. */
export interface Codec<T> {
  /** The value that the text stands for. Returning `undefined` or throwing means that the text is invalid. */
  parse(text: string): T | undefined;
  /** The text that reads back as the value, or several texts for a repeated key. */
  format(value: T): string | string[];
}

/** A codec with what a field must know of it. Every type of type entry becomes one. */
export interface FieldCodec<T = unknown> {
  /** Picks the code and wording. */
  readonly family?: 'number' | 'boolean' | 'enum' | undefined;
  /** Whether `?key=` is a value rather than an absence. */
  readonly readsEmpty?: boolean | undefined;
  /** Whether `parse` takes every occurrence of a repeated key, not just the first. */
  readonly isList?: boolean | undefined;
  parse(this: void, text: RawText): T | undefined;
  /** `String` if left out. It may throw over a value of the wrong type. */
  format?(this: void, value: T): RawText;
  /** Whether the text reads back as the value. If left out, it is read back and compared by content. */
  readsBack?(this: void, text: RawText, value: T): unknown;
}

/** The text of a value, or `undefined` unless it reads back as that value. Like the codec, it may throw. */
export function formatChecked({ parse, format = String, readsBack }: FieldCodec, value: unknown): RawText | undefined {
  const text = format(value);
  return value !== undefined && (readsBack ? readsBack(text, value) : same(parse(text), value)) ? text : undefined;
}

/**
 * A type of your own. `parse` takes decoded text, and returns `undefined` or throws when it is invalid. `format`
 * gives the text that `parse` reads back as the same value.
 */
export function codec<T>(definition: {
  parse(text: string): T | undefined;
  format(value: NoInfer<T>): string;
}): Codec<T> {
  return { parse: (text) => definition.parse(text), format: (value) => String(definition.format(value)) };
}
