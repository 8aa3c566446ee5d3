import { decode, decodeInQuery } from '../../url/decode';
import { withText } from '../../url/query';
import { indexOrEnd } from '../../url/split';
import type { Field, Texts } from '../field/field';
import { fieldsOf, isFixed, literalOf, loneValueOf, type PathPart } from '../path/part';
import type { Pattern } from '../pattern';
import type { UrlReader } from './general-reader';
import { ownerOfKey } from './query-texts';

const PLAIN_WORD = /^[\w-]+$/;

/** Whether a template is of the common kind: plain words and required values in the path, and one key for each value. */
export function isQuickToRead({ parts, fields }: Pattern): boolean {
  const hasOneKey = (field: Field): boolean => field.keys.length === 1;
  return parts.length > 0 && parts.every(isPlain) && fields.every(hasOneKey);
}

/**
 * Reads such a template with one regex and one pass over the query, several times as fast as `general`. It hands over
 * what it does not know: an origin, an escaped literal, or a key in another spelling.
 */
export function quickReader({ parts, fields }: Pattern, general: UrlReader): UrlReader {
  const path = parts.map((part) => literalOf(part) ?? '([^/?#]+)').join('/');
  const shape = new RegExp(`^/${path}/?(?:\\?([^#]*))?(?:#(.*))?$`, 's');
  const pathValues = fieldsOf(parts).length;
  const keys = fields.map((field) => (field.where === 'query' ? field.keys[0] : undefined));
  const hasFragment = fields.at(-1)?.where === 'fragment';

  return (url) => {
    const found = shape.exec(url);
    if (!found) return url[0] === '/' && !url.includes('%') ? undefined : general(url);
    const texts: Texts = new Array<undefined>(fields.length);
    const isEscaped = url.includes('%');
    for (let index = 0; index < pathValues; index++) {
      const text = found[index + 1] as string;
      texts[index] = isEscaped ? decode(text) : text;
    }
    const query = found[pathValues + 1];
    if (query && !addQuery(texts, fields, keys, query)) return general(url);
    if (hasFragment) texts[fields.length - 1] = decode(found[pathValues + 2] ?? '');
    return texts;
  };
}

function isPlain(part: PathPart): boolean {
  return loneValueOf(part) ? isFixed(part) : PLAIN_WORD.test(literalOf(part) ?? '');
}

/** Puts each declared key's text in its place. Gives `false` if it met a key that needs a closer look. */
function addQuery(
  texts: Texts,
  fields: readonly Field[],
  keys: readonly (string | undefined)[],
  query: string,
): boolean {
  // Most queries have no escape at all, and one look at the whole spares each key and value two.
  const isEscaped = query.includes('%') || query.includes('+');
  let nextEquals = -1;
  let start = 0;
  while (start < query.length) {
    const end = indexOrEnd(query, '&', start);
    // A search that ran past this pair still holds, or many keys with no `=` would each search the whole rest.
    if (nextEquals < start) nextEquals = indexOrEnd(query, '=', start);
    const equals = Math.min(nextEquals, end);

    const written = query.slice(start, equals);
    const key = isEscaped ? decodeInQuery(written) : written;
    const index = keys.indexOf(key);
    if (index >= 0) {
      const text = query.slice(equals + 1, end);
      texts[index] = withText(texts[index], isEscaped ? decodeInQuery(text) : text);
    } else if (ownerOfKey(fields, key)) {
      return false;
    }
    start = end + 1;
  }
  return true;
}
