import { attempt } from '../../attempt';
import type { UrlError } from '../../errors';
import { mistake } from '../../mistake';
import { isObject } from '../../same';
import { canEncode } from '../../url/encode';
import type { Field } from '../field/field';
import { isDotOrEmptySegment } from '../path/write-path';
import { fieldNamed, type Pattern } from '../pattern';

declare const ngDevMode: boolean | undefined;

/** For each language, its word for each of the template's own. In a list, the first is written and the others are still read. */
export type WordTable = Readonly<Record<string, Readonly<Record<string, string | readonly string[]>>>>;

/** One language's words for one literal. */
export interface Translation {
  /** The path value that says the language. */
  readonly field: Field;
  readonly language: string;
  readonly literal: string;
  readonly words: readonly [string, ...string[]];
}

/**
 * The entries of a table that is given to a template.
 * @throws `E_INVALID_OPTION` for a name, a language or a word that cannot be one.
 */
export function readTable(pattern: Pattern, name: string, table: WordTable): Translation[] {
  const field = fieldNamed(pattern, name);
  if (field?.where !== 'path' || field.codec.family !== 'enum' || field.codec.isList) {
    const advice =
      (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `is no enum in the path of "${pattern.template}". Name the value that says the language, as in :lang.enum[en,de].`;
    throw invalid(name, advice);
  }
  return entriesOf(table, name).flatMap(([language, words]) => {
    if (attempt(field.codec.parse, language) === undefined) {
      const advice =
        (typeof ngDevMode === 'undefined' || ngDevMode) &&
        `has words, but "${name}" takes ${field.codec.expected}. The language comes first: { de: { product: 'produkt' } }.`;
      throw invalid(language, advice);
    }
    return entriesOf(words, language).map(([literal, given]) => {
      const [first = '', ...older] = [given].flat();
      for (const word of [literal, first, ...older]) assertSegment(word, `${language}.${literal}`);
      return { field, language, literal, words: [first, ...older] as const };
    });
  });
}

function entriesOf<Entry>(record: Readonly<Record<string, Entry>>, owner: string): [string, Entry][] {
  if (isObject(record) && !Array.isArray(record)) return Object.entries(record);
  const advice =
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
    "needs an object of words for each language: translated('lang', { de: { product: 'produkt' } }).";
  throw invalid(owner, advice);
}

function assertSegment(word: unknown, entry: string): void {
  if (typeof word === 'string' && !isDotOrEmptySegment(word) && !word.includes('/') && canEncode(word)) return;
  const advice =
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
    `cannot be a word of a path. Give ${entry} the text of one whole segment, with no slash, and not "." or "..".`;
  throw invalid(String(word), advice);
}

function invalid(text: string, advice: string | false): UrlError {
  return mistake('E_INVALID_OPTION', text, advice);
}
