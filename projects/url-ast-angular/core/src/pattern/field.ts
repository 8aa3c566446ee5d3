import { attempt } from '../attempt';
import { formatChecked, type FieldCodec } from '../codec/codec';
import { entryCodec, type TypeEntry } from '../codec/entry';
import { listCodec } from '../codec/list';
import { isSchema, schemaCodec } from '../codec/schema';
import { wordCodec } from '../codec/words';
import { UrlError, type UrlErrorCode, type UrlIssue } from '../errors';
import { quote } from '../quote';
import { refuse } from '../refuse';
import { same } from '../same';
import type { TemplateNode } from '../template/ast';
import { encode } from '../url/encode';
import { MAX_URL_LENGTH } from '../url/limits';
import { listed, type RawText } from '../url/query';

/** A node that declares a value. */
export interface Declaration extends TemplateNode {
  readonly name: string;
  readonly prefix: string;
  readonly suffix: string;
}

/** One declared value: its name, its place in the URL, its codec, and what absence means. */
export interface Field extends Declaration {
  /** The name, escaped for the query, with its `=`. */
  readonly key: string;
  /** The codec of one text. For a catch-all that is one segment. */
  readonly item: FieldCodec;
  /** The value of the URL's text. Absent text reads as the default, and so does invalid text outside the path. */
  parse(this: void, raw: RawText | undefined): unknown;
  /** Why the URL's text is invalid, if it is. */
  explain(raw: RawText | undefined): UrlIssue | undefined;
  /**
   * The segments, or the texts of a key, that read back as `value`. There are none where the URL leaves it out.
   * @throws `E_UNWRITABLE` if no text would.
   */
  format(value: unknown): string[];
}

/** Gives a declared value its codec, and casts its default. */
export function createField(node: Declaration, entry: TypeEntry | undefined): Field {
  const { name, where, catchAll, optional, prefix, suffix } = node;
  const declared = wordCodec(node.type, node.words);
  // A schema gets what the template's own type reads. Any other entry replaces that type.
  const item = entry === undefined || isSchema(entry) ? declared : entryCodec(entry);
  const cast = catchAll ? listCodec(item) : item;
  const codec = isSchema(entry) ? schemaCodec(entry, cast) : cast;
  const { parse, family, isList, readsEmpty } = codec;

  const present = (raw: RawText | undefined): RawText | undefined => {
    const text = typeof raw === 'object' && !(isList && raw.length) ? raw[0] : raw;
    return text || (where === 'query' && readsEmpty) ? text : undefined;
  };
  const valueOf = (text: RawText | undefined): unknown => (text === undefined ? text : attempt(parse, text));
  const textOf = (value: unknown): RawText | undefined => formatChecked(codec, value);
  const issueOver = (raw: RawText | undefined): UrlIssue | undefined => {
    if (raw === undefined || valueOf(raw) !== undefined) return undefined;
    const text = listed(raw).join(catchAll ? '/' : ',');
    const code = (family ? 'E_CAST_' + family.toUpperCase() : 'E_INVALID_VALUE') as UrlErrorCode;
    const adjective = family === 'number' ? 'numeric' : (family ?? where);
    return { code, name, where, text, message: `Invalid ${adjective} value: ${quote(text)}.` };
  };

  const declaredDefault = catchAll && optional ? '' : node.default;
  const badDefault = issueOver(declaredDefault);
  if (badDefault) throw new UrlError(badDefault.code, badDefault.message, node.start, node.end);
  const fallback = valueOf(declaredDefault);
  const fallbackText = attempt(textOf, fallback);

  return {
    key: encode(name) + '=',
    // Not first: V8 would give each field a hidden class of its own.
    ...node,
    item: catchAll ? item : codec,
    parse(raw) {
      // This runs for every value of every URL, so the common case calls no helper.
      const text = typeof raw === 'object' || raw === '' ? present(raw) : raw;
      const value = text === undefined ? text : attempt(parse, text);
      if (value !== undefined || (text && where === 'path')) return value;
      // Each reader gets its own list or date, so that changing one cannot change the default.
      return typeof fallback === 'object' ? valueOf(declaredDefault) : fallback;
    },
    explain: (raw) => issueOver(present(raw)),
    format(value) {
      if (optional && (value === undefined || value === fallback)) return [];
      const text = attempt(textOf, value);
      // Unless the codec can write it, `null` is how a cleared form control says "absent".
      if (optional && (text === undefined ? value === null : same(text, fallbackText))) return [];
      const texts = listed(present(text));
      // Only a query key can repeat.
      if (!texts.length || (texts.length > 1 && where !== 'query' && !catchAll)) refuse('E_UNWRITABLE', name, node);
      return texts.map((one) => {
        one = prefix + one + suffix;
        // Browsers and the router drop or resolve the segments `''`, `.` and `..`.
        const isLost = where === 'path' && '..'.includes(one);
        return isLost || one.length > MAX_URL_LENGTH || !one.isWellFormed() ? refuse('E_UNWRITABLE', name, node) : one;
      });
    },
  };
}
