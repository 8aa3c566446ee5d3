import { fold } from '../../codec/spelling/words';
import { listed, type RawText } from '../../url/query';
import type { Field } from '../field/field';
import { presentText } from '../field/read-field';

/** How a key in a URL names a field. */
interface KeyMatch {
  readonly field: Field;
  /** Of several keys of one field, that of the lowest rank wins: the written key, then older ones, then other cases. */
  readonly rank: number;
  /** Orders the texts within a rank. */
  readonly position: number;
}

/** What is left of `&amp;` when a link is pasted from HTML, once or several times. */
const HTML_LEFTOVER = /^(?:amp;)+/;
/** How PHP, Rails and jQuery mark the items of a list. */
const ITEM_BRACKETS = /\[(\d*)\]$/;

/** Whether a key that is not declared as it stands may be a declared one all the same, without `lenient`. */
export function mayBeRespelled(key: string): boolean {
  return key.startsWith('amp;') || key.endsWith(']');
}

/** The field that a key in a URL belongs to, in any spelling that the field reads. */
export function ownerOfKey(fields: readonly Field[], key: string): Field | undefined {
  return matchKey(fields, key)?.field;
}

/** The text that a query gives each field. */
export function queryTexts(fields: readonly Field[], query: Iterable<readonly [string, RawText]>): Map<Field, RawText> {
  const found: (KeyMatch & { readonly raw: RawText })[] = [];
  for (const [key, raw] of query) {
    const match = matchKey(fields, key);
    if (match) found.push({ ...match, raw });
  }
  found.sort((a, b) => a.rank - b.rank || a.position - b.position);

  const texts = new Map<Field, RawText>();
  for (const field of fields) {
    const own = found.filter((match) => match.field === field);
    for (const rank of new Set(own.map((match) => match.rank))) {
      const all = own.filter((match) => match.rank === rank).flatMap(({ raw }) => listed(raw));
      const text = all.length === 1 ? (all[0] as string) : all;
      if (presentText(field, text) === undefined) continue;
      texts.set(field, text);
      break;
    }
  }
  return texts;
}

function matchKey(fields: readonly Field[], key: string): KeyMatch | undefined {
  return matchSpellings(fields, key, matchExactly) ?? matchSpellings(fields, key, matchInAnyCase);
}

type Matcher = (fields: readonly Field[], key: string) => Omit<KeyMatch, 'position'> | undefined;

function matchSpellings(fields: readonly Field[], key: string, match: Matcher): KeyMatch | undefined {
  const asItStands = match(fields, key);
  if (asItStands) return { ...asItStands, position: -1 };
  if (!mayBeRespelled(key)) return undefined;

  const unescaped = key.replace(HTML_LEFTOVER, '');
  const pasted = match(fields, unescaped);
  // A list keeps the URL's order. Any other value prefers its exact key.
  if (pasted) return { ...pasted, position: pasted.field.codec.isList ? -1 : 0 };

  const index = ITEM_BRACKETS.exec(unescaped)?.[1];
  const item = index === undefined ? undefined : match(fields, unescaped.replace(ITEM_BRACKETS, ''));
  return item?.field.codec.isList ? { ...item, position: index ? Number(index) : -1 } : undefined;
}

const matchExactly: Matcher = (fields, key) => {
  const field = fields.find(({ where, keys }) => where === 'query' && keys.includes(key));
  return field && { field, rank: field.keys.indexOf(key) };
};

const matchInAnyCase: Matcher = (fields, key) => {
  if (!fields.some((field) => field.isLenient)) return undefined;
  const folded = fold(key);
  const isSpelled = (declared: string): boolean => fold(declared) === folded;
  const [field, rival] = fields.filter(({ where, keys }) => where === 'query' && keys.some(isSpelled));
  return field?.isLenient && !rival ? { field, rank: field.keys.length + field.keys.findIndex(isSpelled) } : undefined;
};
