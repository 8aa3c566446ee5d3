import { refuse } from '../refuse';
import type { Codec, FieldCodec } from './codec';
import { isSchema, schemaCodec, type StandardSchema } from './schema';
import type { TypeValidator } from './type-validator';
import { wordCodec, type TypeWords } from './words';

declare const ngDevMode: unknown;

/** What the `types` argument may give a name. */
export type TypeEntry = keyof TypeWords | readonly string[] | RegExp | StandardSchema | Codec<unknown> | TypeValidator;

/** The value that a type entry gives. */
export type EntryValue<Entry> = Entry extends keyof TypeWords
  ? TypeWords[Entry]
  : Entry extends StandardSchema<infer Output>
    ? Output
    : Entry extends readonly (infer Word)[]
      ? Word
      : Entry extends RegExp
        ? RegExpMatchArray
        : Entry extends { parse(text: string): infer Value }
          ? Exclude<Value, undefined>
          : never;

/** The codec of any type entry. Nothing deeper knows where one came from. */
export function entryCodec(entry: TypeEntry): FieldCodec {
  if (typeof ngDevMode === 'undefined' || ngDevMode) assertEntry(entry);
  // Entries are told apart by shape: `instanceof` would miss those of another realm, such as a frame.
  if (typeof entry === 'string') return wordCodec(entry);
  if (Array.isArray(entry)) return wordCodec('enum', entry);
  if (isSchema(entry)) return schemaCodec(entry, wordCodec());
  if ('exec' in entry) return regExpCodec(entry);
  return 'matches' in entry ? validatorCodec(entry) : (entry as FieldCodec);
}

/** Repeats what the compiler checks, for callers in plain JavaScript. */
function assertEntry(entry: TypeEntry): void {
  const shape = Object(typeof entry === 'string' ? wordCodec(entry) : entry) as object;
  const isKnown = Array.isArray(entry) || isSchema(entry) || 'exec' in shape || 'parse' in shape;
  if (!isKnown) refuse('E_INVALID_TYPE', typeof entry === 'string' ? entry : typeof entry);
}

function regExpCodec(written: RegExp): FieldCodec<RegExpMatchArray> {
  // `g` and `y` would make each test start where the last one ended.
  const pattern = new RegExp(written, written.flags.replace(/[gy]/g, ''));
  return {
    parse: (text: string) => pattern.exec(text) ?? undefined,
    // A match is written as the text that it was found in, and that text may stand in for it.
    format: (match) => match.input ?? match,
    readsBack: (text) => typeof text === 'string' && pattern.test(text),
  };
}

function validatorCodec(validator: TypeValidator): FieldCodec {
  return {
    parse: (text: string) => (validator.matches(text) ? validator.parse(text) : undefined),
    format: validator.format?.bind(validator),
  };
}
