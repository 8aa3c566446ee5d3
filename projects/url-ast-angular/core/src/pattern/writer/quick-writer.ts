import { ownValue } from '../../own-value';
import { encodeInQuery, encodeSegment } from '../../url/encode';
import { MAX_URL_LENGTH } from '../../url/limits';
import type { Field, Values } from '../field/field';
import { Unwritable } from '../field/unwritable';
import { writeField } from '../field/write-field';
import { isField, isFixed } from '../path/assign';
import type { Pattern } from '../pattern';
import { writeHref } from './general-writer';

/** Gives the canonical URL of some values, or the reason why there is none. */
export type UrlWriter = (values: Values) => string | Unwritable;

/** A value, and the escaped text that goes before it. */
interface Step {
  readonly field: Field;
  readonly lead: string;
}

/** The fastest writer that is right for a pattern. */
export function compileWriter(pattern: Pattern): UrlWriter {
  const { parts, fields } = pattern;
  const isQuickToWrite = parts.length > 0 && parts.every(isFixed) && fields.at(-1)?.where !== 'fragment';
  return isQuickToWrite ? quickWriter(pattern) : (values) => writeHref(pattern, values);
}

/**
 * Writes a path of fixed shape and a query about twice as fast as `writeHref`. It escapes the literals and the keys once,
 * and makes no list for a value with a bare text.
 */
function quickWriter(pattern: Pattern): UrlWriter {
  const pathSteps: Step[] = [];
  let literals = '';
  for (const part of pattern.parts) {
    if (isField(part)) pathSteps.push({ field: part, lead: `${literals}/` });
    literals = isField(part) ? '' : `${literals}/${encodeSegment(part)}`;
  }
  const querySteps = pattern.fields
    .filter(({ where }) => where === 'query')
    .map((field) => ({ field, lead: `${encodeInQuery(field.keys[0])}=` }));

  return (values) => {
    let url = '';
    for (const step of pathSteps) {
      const segment = writeEncodedSegment(step.field, ownValue(values, step.field.name));
      if (typeof segment !== 'string') return segment;
      url += step.lead + segment;
    }
    url += literals;
    let separator = '?';
    for (const step of querySteps) {
      const pairs = writePairs(step, ownValue(values, step.field.name));
      if (typeof pairs !== 'string') return pairs;
      if (pairs === '') continue;
      url += separator + pairs;
      separator = '&';
    }
    // The general writer knows which value to blame.
    return url.length > MAX_URL_LENGTH ? writeHref(pattern, values) : url;
  };
}

/** A segment as it stands in the URL. Bare text, such as a number, needs no encoding, and skipping it saves time. */
function writeEncodedSegment(field: Field, value: unknown): string | Unwritable {
  const { prefix, suffix } = field.node;
  const bare = prefix === '' && suffix === '' ? field.codec.bareText?.(value) : undefined;
  if (bare !== undefined) return bare;
  const texts = writeField(field, value);
  return texts instanceof Unwritable ? texts : encodeSegment(texts[0] as string);
}

function writePairs({ field, lead }: Step, value: unknown): string | Unwritable {
  if (value === undefined) return '';
  const bare = field.codec.bareText?.(value);
  if (bare !== undefined) return bare === field.default?.canonical ? '' : lead + bare;
  const texts = writeField(field, value);
  return texts instanceof Unwritable ? texts : texts.map((text) => lead + encodeInQuery(text)).join('&');
}
