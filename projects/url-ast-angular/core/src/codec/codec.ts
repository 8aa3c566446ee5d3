import { attempt } from '../attempt';
import type { RawText } from '../url/query';
import { readsBackAs } from './round-trip';

/** Turns decoded text into a value and back. Make one with `codec`, `intBetween`, `listOf`, `repeated` or `json`. */
export interface Codec<T> {
  /** The value that the text stands for. Returning `undefined` or throwing means that the text is invalid. */
  parse(text: string): T | undefined;
  /** The text that reads back as the value. Only `repeated` may give several, for a repeated key. */
  format(value: T): string | string[];
}

/** What can be said of a refused text. */
export interface Diagnosis {
  readonly expected?: string | undefined;
  readonly detail?: string | undefined;
}

/** What lenient reading makes of a text that is invalid as it stands. */
export interface Respelling {
  /** The clean spelling, if there is just one. */
  readonly clean?: RawText | undefined;
  /** Why there are several. */
  readonly ambiguity?: string | undefined;
  /** Whether `clean` leaves out list items that were invalid in any spelling. */
  readonly isPartial?: boolean;
}

/** A codec with what a field must know of it. Every kind of type entry becomes one. */
export interface FieldCodec<T = unknown> {
  /** Picks the code and wording. */
  readonly family?: 'number' | 'boolean' | 'enum' | undefined;
  /** What it takes, in words that follow "expected". */
  readonly expected?: string | undefined;
  /** What a form holds for an absent value. `null`, if left out. */
  readonly blank?: '' | false | readonly [] | undefined;
  /** Whether `parse` takes every occurrence of a repeated key, not just the first. */
  readonly isList?: boolean | undefined;
  /** The codec of a list's items. */
  readonly item?: FieldCodec | undefined;
  /** Whether its value may be a list or an object without its saying so, as that of a schema or an app's codec may. */
  readonly hasAnyShape?: boolean | undefined;
  /** Whether it refuses no text. */
  readonly takesAnyText?: boolean | undefined;
  /** Whether what a link has picked up at its end may as well be part of a value, so that `lenient` leaves it there. */
  readonly keepsLinkEnd?: boolean | undefined;
  /** Whether `?key=` is a value rather than an absence. It is not, if left out. */
  readonly readsEmpty?: (() => boolean) | undefined;
  /** What its schema would give for an absent value, if the schema has a default. */
  schemaDefault?(this: void): T | undefined;
  parse(this: void, text: RawText): T | undefined;
  /** It may throw over a value of the wrong type. */
  format(this: void, value: T): RawText;
  /** Whether `text`, which `format` gave, reads back as the value. If left out, it is read back and compared. */
  readsBack?(this: void, text: RawText, value: T): boolean;
  /**
   * A shortcut for the commonest values: the text of one that plainly reads back, and needs no escape anywhere in a URL.
   * `undefined` says nothing of a value but that it must take the long way.
   */
  bareText?(this: void, value: unknown): string | undefined;
  /** In development, what to do where a value of its type has no text. */
  readonly writingAdvice?: string | undefined;
  /** Says more than `expected` does about a text that `parse` refuses. */
  diagnose?(this: void, text: RawText): Diagnosis | undefined;
  respell?(this: void, text: RawText): Respelling;
}

/** What is expected where a type has no words for it, as a schema has not. */
export const A_VALID_VALUE = 'a valid value';

/** Why a codec refuses a text. */
export function diagnose(codec: FieldCodec, text: RawText): Diagnosis {
  return codec.diagnose?.(text) ?? { expected: codec.expected };
}

/**
 * A type of your own. `parse` takes decoded text, and returns `undefined` or throws when it is invalid. `format`
 * gives the text that `parse` reads back as the same value. `normalize` turns a value that would not read back into the
 * one that is written in its place.
 * @example
 * const percent = codec({
 *   parse: (text) => (/^\d+pc$/.test(text) ? parseInt(text) : undefined),
 *   format: (value) => `${value}pc`,
 * });
 * urlTemplate('/map?dim', { dim: percent }).href({ dim: 40 }); // '/map?dim=40pc'
 */
export function codec<T>(definition: {
  parse(text: string): T | undefined;
  format(value: NoInfer<T>): string;
  normalize?(value: NoInfer<T>): NoInfer<T>;
}): Codec<T> {
  const exact: Codec<T> & FieldCodec<T> = {
    parse: (text: string) => definition.parse(text),
    format: (value) => String(definition.format(value)),
  };
  if (!definition.normalize) return exact;

  // `null` clears a value, and must not be rounded to 0.
  const normalize = (value: T): T => (value === null ? value : (definition.normalize?.(value) as T));
  const normalizing: Codec<T> & FieldCodec<T> = {
    ...exact,
    format: (value) => exact.format(normalize(value)),
    readsBack: (text, value) => readsBackAs(exact, text, attempt(normalize, value)),
  };
  return normalizing;
}
