import { ownValue } from '../../own-value';
import { encodeInQuery, encodeSegment } from '../../url/encode';
import { MAX_URL_LENGTH } from '../../url/limits';
import type { Field, Values } from '../field/field';
import { Unwritable } from '../field/unwritable';
import { writeField } from '../field/write-field';
import { isFixed, literalOf, loneValueOf, type PathPart } from '../path/part';
import { writeSegment } from '../path/write-path';
import type { Pattern } from '../pattern';
import { writeHref } from './general-printer';

/** Gives the canonical URL of some values, or the reason why there is none. */
export type UrlPrinter = (values: Values) => string | Unwritable;

/** A part of the path that has a value, and the escaped text that goes before it. */
interface PathItem {
  readonly part: PathPart;
  readonly loneValue: Field | undefined;
  readonly lead: string;
}

/** A value of the query, and its escaped `key=`. */
interface QueryItem {
  readonly field: Field;
  readonly lead: string;
}

/** The fastest printer that is right for a pattern. */
export function compilePrinter(pattern: Pattern): UrlPrinter {
  const { parts, fields, checks } = pattern;
  const isQuickToPrint =
    parts.length > 0 && parts.every(isFixed) && fields.at(-1)?.where !== 'fragment' && checks.length === 0;
  return isQuickToPrint ? quickPrinter(pattern) : (values) => writeHref(pattern, values);
}

/**
 * Writes a path of fixed shape and a query about twice as fast as `writeHref`. It escapes the literals and the keys once,
 * and makes no list for a value with a bare text.
 */
function quickPrinter(pattern: Pattern): UrlPrinter {
  const pathItems: PathItem[] = [];
  let literals = '';
  for (const part of pattern.parts) {
    const literal = literalOf(part);
    if (literal === undefined) pathItems.push({ part, loneValue: loneValueOf(part), lead: `${literals}/` });
    literals = literal === undefined ? '' : `${literals}/${encodeSegment(literal)}`;
  }
  const queryItems = pattern.fields
    .filter(({ where }) => where === 'query')
    .map((field) => ({ field, lead: `${encodeInQuery(field.keys[0])}=` }));

  return (values) => {
    let url = '';
    for (const item of pathItems) {
      const segment = writeEncodedSegment(item, values);
      if (typeof segment !== 'string') return segment;
      url += item.lead + segment;
    }
    url += literals;
    let separator = '?';
    for (const item of queryItems) {
      const pairs = writePairs(item, ownValue(values, item.field.name));
      if (typeof pairs !== 'string') return pairs;
      if (pairs === '') continue;
      url += separator + pairs;
      separator = '&';
    }
    // The general printer knows which value to blame.
    return url.length > MAX_URL_LENGTH ? writeHref(pattern, values) : url;
  };
}

/** A segment as it stands in the URL. Bare text, such as a number, needs no encoding, and skipping it saves time. */
function writeEncodedSegment({ part, loneValue }: PathItem, values: Values): string | Unwritable {
  const bare = loneValue?.codec.bareText?.(ownValue(values, loneValue.name));
  if (bare !== undefined) return bare;
  const segment = writeSegment(part, values);
  return segment instanceof Unwritable ? segment : encodeSegment(segment);
}

function writePairs({ field, lead }: QueryItem, value: unknown): string | Unwritable {
  if (value === undefined) return '';
  const bare = field.codec.bareText?.(value);
  if (bare !== undefined) return bare === field.default?.canonical ? '' : lead + bare;
  const texts = writeField(field, value);
  return texts instanceof Unwritable ? texts : texts.map((text) => lead + encodeInQuery(text)).join('&');
}
