import { mistake } from '../mistake';
import { choiceCodec, type Choice } from './choices';
import type { Codec, FieldCodec } from './codec';
import { regExpCodec } from './regexp';
import { plainText } from './round-trip';
import { isSchema, schemaCodec, type StandardSchema } from './schema';
import type { TypeValidator } from './type-validator';
import { isTypeWord, wordCodec, type TypeWords } from './words';

declare const ngDevMode: boolean | undefined;

/** What the `types` argument may give a name. */
export type TypeEntry = keyof TypeWords | readonly Choice[] | RegExp | StandardSchema | Codec<unknown> | TypeValidator;

/** The value that a type entry gives. */
export type EntryValue<Entry> = Entry extends keyof TypeWords
  ? TypeWords[Entry]
  : Entry extends StandardSchema<infer Output>
    ? Output
    : Entry extends readonly (infer Listed)[]
      ? Listed
      : Entry extends RegExp
        ? RegExpMatchArray
        : Entry extends { parse(text: string): infer Value }
          ? Exclude<Value, undefined>
          : never;

/**
 * The codec of any type entry. Nothing deeper knows where one came from.
 * @throws `E_INVALID_TYPE` for what is no type entry, as plain JavaScript may give.
 */
export function entryCodec(entry: TypeEntry): FieldCodec {
  if (typeof entry === 'string' && isTypeWord(entry)) return wordCodec(entry);
  if (Array.isArray(entry)) return choiceCodec(entry);
  if (isSchema(entry)) return schemaCodec(entry, wordCodec());
  // Entries are told apart by shape: `instanceof` would miss those of another realm, such as a frame.
  const shape = Object(entry) as object;
  if ('exec' in shape) return regExpCodec(entry as RegExp);
  if ('matches' in shape) return validatorCodec(entry as TypeValidator);
  if ('parse' in shape) return givenCodec(entry as Codec<unknown>);
  throw mistake(
    'E_INVALID_TYPE',
    typeof entry === 'string' ? entry : typeof entry,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      'is no type: give a type word, a list of choices, a regex, a schema or a codec.',
  );
}

function validatorCodec(validator: TypeValidator): FieldCodec {
  return {
    hasAnyShape: true,
    parse: (text: string) => (validator.matches(text) ? validator.parse(text) : undefined),
    format: validator.format?.bind(validator) ?? plainText,
  };
}

/** A codec that `listOf` and its kin made keeps what it knows of itself. One made by hand keeps its `this`. */
function givenCodec(codec: Pick<Codec<unknown>, 'parse'> & Partial<Codec<unknown>>): FieldCodec {
  return {
    // The library's own codecs say what they expect.
    hasAnyShape: !('expected' in codec),
    ...codec,
    parse: (text: string) => codec.parse(text),
    format(value) {
      const text = codec.format ? codec.format(value) : plainText(value);
      return Array.isArray(text) && text.length === 1 ? String(text[0]) : text;
    },
  };
}
