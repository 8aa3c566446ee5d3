import type { FieldCodec } from './codec';
import { parseDay, parseInstant } from './dates';
import { commaList } from './list';
import { diagnoseSize, formatNumber, parseBigInt, parseInteger, parseNumber } from './numbers';
import { respellDay, respellInstant } from './spelling/dates';
import { respellDecimal, respellWholeNumber } from './spelling/numbers';
import { respellBoolean, respellUuid, respellWord } from './spelling/words';

/** The value that each type word gives. */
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
  /** One of the words in its brackets. */
  enum: string;
  /** A list of the words in its brackets. */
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

const UUID = /^[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-[\da-f]{4}-[\da-f]{12}$/i;

const BARE_WORD = /^[\w-]+$/;

const TEXT: FieldCodec = {
  expected: 'text',
  blank: '',
  takesAnyText: true,
  readsEmpty: () => true,
  parse: (text) => text,
  format: String,
  readsBack: (_, value) => typeof value === 'string',
  bareText: bareWord,
};

const TEXT_LIST = /* @__PURE__ */ wordList(TEXT);

// Every template shares these. Where a value shows its type by itself, `readsBack` spares `href` the reading.
const CODECS: Record<keyof TypeWords, FieldCodec> = {
  string: TEXT,
  enum: TEXT,
  array: TEXT_LIST,
  enums: TEXT_LIST,
  int: {
    family: 'number',
    expected: 'a whole number, 0 or more',
    parse: parseInteger,
    format: String,
    readsBack: (_, value) => isInt(value),
    bareText: (value) => (isInt(value) ? `${value}` : undefined),
    diagnose: (text: string) => diagnoseSize(text, 'a whole number', 0),
    respell: respellWholeNumber,
  },
  number: {
    family: 'number',
    expected: 'a number',
    parse: parseNumber,
    format: formatNumber,
    diagnose: (text: string) => diagnoseSize(text, 'a number'),
    respell: respellDecimal,
  },
  bigint: {
    family: 'number',
    expected: 'a whole number, 0 or more',
    parse: parseBigInt,
    format: String,
    respell: respellWholeNumber,
  },
  boolean: {
    family: 'boolean',
    expected: 'true or false',
    blank: false,
    readsEmpty: () => true,
    parse: parseBoolean,
    format: String,
    readsBack: (_, value) => typeof value === 'boolean',
    bareText: (value) => (typeof value === 'boolean' ? `${value}` : undefined),
    respell: respellBoolean,
  },
  uuid: {
    expected: 'a UUID',
    blank: '',
    parse: (text: string) => (UUID.test(text) ? text.toLowerCase() : undefined),
    format: (uuid: string) => uuid.toLowerCase(),
    readsBack: (text: string) => UUID.test(text),
    respell: respellUuid,
  },
  date: { expected: 'a day, as YYYY-MM-DD', blank: '', parse: parseDay, format: String, respell: respellDay },
  datetime: {
    expected: 'an ISO 8601 instant with a time zone',
    parse: parseInstant,
    format: (date: Date) => date.toISOString(),
    respell: respellInstant,
  },
};

/** Whether the text is a type word. */
export function isTypeWord(text: string): text is keyof TypeWords {
  return Object.hasOwn(CODECS, text);
}

/** The codec of a type word, with the words in the brackets of `enum[…]` or `enums[…]`. */
export function wordCodec(type: keyof TypeWords = 'string', words?: readonly string[]): FieldCodec {
  if (!words) return CODECS[type];
  return type === 'enums' ? wordList(enumCodec(words)) : enumCodec(words);
}

function enumCodec(words: readonly string[]): FieldCodec {
  return {
    family: 'enum',
    expected: `one of ${words.join(', ')}`,
    blank: '',
    parse: (text: string) => (words.includes(text) ? text : undefined),
    format: String,
    readsBack: (text: string, value) => text === value && words.includes(text),
    bareText: (value) => (words.includes(value as string) ? bareWord(value) : undefined),
    respell: (text: string) => respellWord(text, words),
  };
}

function wordList(item: FieldCodec): FieldCodec {
  return { ...commaList(item), blank: [], bareText: (values) => bareList(item, values) };
}

function bareWord(value: unknown): string | undefined {
  return typeof value === 'string' && BARE_WORD.test(value) ? value : undefined;
}

function bareList(item: FieldCodec, values: unknown): string | undefined {
  if (!Array.isArray(values)) return undefined;
  let list: string | undefined;
  for (const value of values) {
    const text = item.bareText?.(value);
    if (text === undefined) return undefined;
    list = list === undefined ? text : `${list},${text}`;
  }
  return list;
}

function isInt(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

function parseBoolean(text: string): boolean | undefined {
  // `href` writes these two, so they are spared the change of case.
  if (text === 'true' || text === 'false') return text === 'true';
  switch (text.toLowerCase()) {
    case 'true':
    case '1':
    case '': // The router reads `?flag` as `?flag=`.
      return true;
    case 'false':
    case '0':
      return false;
    default:
      return undefined;
  }
}
