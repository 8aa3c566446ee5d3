import { ownValue } from '../../own-value';
import { encodeInQuery, encodeSegment } from '../../url/encode';
import { MAX_ESCAPED_LENGTH, MAX_URL_LENGTH } from '../../url/limits';
import type { RawText } from '../../url/query';
import { refusalAmong } from '../check';
import type { Values } from '../field/field';
import { Unwritable } from '../field/unwritable';
import { writeField } from '../field/write-field';
import { writePath } from '../path/write-path';
import type { Pattern } from '../pattern';

/** A URL before it is escaped, in the form that the router holds one. */
export interface DecodedUrl {
  readonly segments: string[];
  readonly query: Record<string, RawText>;
  readonly fragment: string | undefined;
}

/** The canonical URL of the values, or the reason why there is none. */
export function writeHref(pattern: Pattern, values: Values): string | Unwritable {
  const { ast, levels, fields } = pattern;
  const segments = writePath(levels, values);
  if (segments instanceof Unwritable) return segments;

  let url = ast.hasPath && segments.length === 0 ? '/' : '';
  for (const segment of segments) url += `/${encodeSegment(segment)}`;
  let separator = '?';
  for (const field of fields) {
    const texts = field.where === 'path' ? [] : writeField(field, ownValue(values, field.name));
    if (texts instanceof Unwritable) return texts;
    for (const text of texts) {
      if (field.where === 'query') url += `${separator}${encodeInQuery(field.keys[0])}=${encodeInQuery(text)}`;
      else url += `#${encodeURI(text)}`;
      separator = '&';
    }
    if (url.length > MAX_URL_LENGTH) return new Unwritable(field, 'tooLong');
  }
  return refusalAmong(pattern, values) ?? url;
}

/** The same URL in parts, for the router, which would only undo the escapes. */
export function writeDecodedUrl(pattern: Pattern, values: Values): DecodedUrl | Unwritable {
  const segments = writePath(pattern.levels, values);
  if (segments instanceof Unwritable) return segments;

  const query: Record<string, RawText> = {};
  let fragment: string | undefined;
  let length = 0;
  for (const segment of segments) length += segment.length + 1;
  for (const field of pattern.fields) {
    const texts = field.where === 'path' ? [] : writeField(field, ownValue(values, field.name));
    if (texts instanceof Unwritable) return texts;
    if (texts.length === 0) continue;
    if (field.where === 'fragment') fragment = texts[0];
    else query[field.keys[0]] = texts.length > 1 ? texts : (texts[0] as string);
    for (const text of texts) length += field.keys[0].length + text.length + 1;
  }

  // The limit is on the escaped URL, so one that could be over it is written out.
  const escaped = length * MAX_ESCAPED_LENGTH > MAX_URL_LENGTH ? writeHref(pattern, values) : undefined;
  if (escaped instanceof Unwritable) return escaped;
  return refusalAmong(pattern, values) ?? { segments, query, fragment };
}

/**
 * What was written.
 * @throws `E_UNWRITABLE` in place of a reason.
 */
export function orThrow<Written>(written: Written | Unwritable): Written {
  if (written instanceof Unwritable) throw written.toError();
  return written;
}
