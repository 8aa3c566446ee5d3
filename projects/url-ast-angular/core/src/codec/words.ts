import type { FieldCodec } from './codec';
import { parseDay, parseInstant } from './dates';
import { listCodec } from './list';
import { formatNumber, parseBigInt, parseInteger, parseNumber } from './numbers';

/** The value that each type word gives. The list is closed: a new word would change the meaning of query keys. */
export interface TypeWords {
  /** Any text; in a path, never empty. */
  string: string;
  /** Zero or a positive safe integer, with no leading zeros. */
  int: number;
  /** A plain decimal. */
  number: number;
  /** An `int` of any size. */
  bigint: bigint;
  /** `true`, `false`, `1` or `0`. */
  boolean: boolean;
  /** Any text, until brackets list its words. */
  enum: string;
  /** A list of any text, until brackets list its words. */
  enums: string[];
  /** A list of any text. */
  array: string[];
  /** A UUID, in lower case. */
  uuid: string;
  /** A calendar day, `YYYY-MM-DD`. */
  date: string;
  /** An ISO 8601 instant. */
  datetime: Date;
}

/** The codec of a type word, with the words of an enum. */
export function wordCodec(type = 'string', words?: readonly string[]): FieldCodec {
  const text: FieldCodec = words
    ? { family: 'enum', parse: (word: string) => (words.includes(word) ? word : undefined) }
    : { parse: (written) => written, readsEmpty: true };
  const list = listCodec(text, true);
  const codecs: Record<keyof TypeWords, FieldCodec> = {
    string: text,
    enum: text,
    array: list,
    enums: list,
    int: { family: 'number', parse: parseInteger },
    number: { family: 'number', parse: parseNumber, format: formatNumber },
    bigint: { family: 'number', parse: parseBigInt },
    boolean: { family: 'boolean', parse: parseBoolean, readsEmpty: true },
    uuid: { parse: parseUuid, format: (uuid: string) => uuid.toLowerCase(), readsBack: parseUuid },
    date: { parse: parseDay },
    datetime: { parse: parseInstant, format: (date: Date) => date.toJSON() },
  };
  return codecs[type as keyof TypeWords];
}

// The router reads `?flag` as `?flag=`, so the empty text is true.
function parseBoolean(text: string): boolean | undefined {
  return /^(true|1|)$/i.test(text) || (/^(false|0)$/i.test(text) ? false : undefined);
}

function parseUuid(text: string): string | undefined {
  return /^[\da-f]{8}(-[\da-f]{4}){4}[\da-f]{8}$/i.test(text) ? text.toLowerCase() : undefined;
}
