import { fold } from '../../codec/spelling/words';
import { listed, type RawText } from '../../url/query';
import type { Field } from '../field/field';
import { presentText } from '../field/read-field';

/** One of the keys that a field declares. */
interface DeclaredKey {
  readonly field: Field;
  /** Of several keys of one field, that of the lowest rank wins: the written key, then older ones, then other cases. */
  readonly rank: number;
}

/** How a key in a URL names a field. */
interface KeyMatch extends DeclaredKey {
  /** Orders the texts within a rank. */
  readonly position: number;
}

/** The keys of some fields, as they are declared, and in lower case where that is read and can mean only one field. */
interface KeyIndex {
  readonly exact: Map<string, DeclaredKey>;
  readonly folded: Map<string, DeclaredKey>;
  readonly rivals: Set<string>;
}

const indexes = /* @__PURE__ */ new WeakMap<readonly Field[], KeyIndex>();

/** What is left of `&amp;` when a link is pasted from HTML, once or several times. */
const HTML_LEFTOVER = /^(?:amp;)+/;
/** How PHP, Rails and jQuery mark the items of a list. */
const ITEM_BRACKETS = /\[(\d*)\]$/;

/** The field that a key in a URL belongs to, in any spelling that the field reads. */
export function ownerOfKey(fields: readonly Field[], key: string): Field | undefined {
  // Each waiting write asks this of every key in the URL, and nearly all are spelled as declared.
  return (indexOf(fields).exact.get(key) ?? matchKey(fields, key))?.field;
}

/** Whether a key in a URL names one of the fields in another spelling than it declares. */
export function isRespelledKey(fields: readonly Field[], key: string): boolean {
  return ownerOfKey(fields, key)?.keys.includes(key) === false;
}

/** Some fields, on a page whose templates declare these keys. None of those is then read as a spelling of another. */
export function besideKeys(fields: readonly Field[], declared: readonly string[]): readonly Field[] {
  const rivalKeys = declared.filter((key) => isRespelledKey(fields, key));
  return rivalKeys.length > 0 ? fields.map((field) => ({ ...field, rivalKeys })) : fields;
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
  const { exact, folded, rivals } = indexOf(fields);
  if (rivals.has(key) && !exact.has(key)) return undefined;
  const asDeclared = matchSpellings(key, (one) => exact.get(one));
  return asDeclared ?? (folded.size > 0 ? matchSpellings(key, (one) => folded.get(fold(one))) : undefined);
}

function matchSpellings(key: string, match: (key: string) => DeclaredKey | undefined): KeyMatch | undefined {
  const asItStands = match(key);
  if (asItStands) return { ...asItStands, position: -1 };
  if (!key.startsWith('amp;') && !key.endsWith(']')) return undefined;

  const unescaped = key.replace(HTML_LEFTOVER, '');
  const pasted = match(unescaped);
  // A list keeps the URL's order. Any other value prefers its exact key.
  if (pasted) return { ...pasted, position: pasted.field.codec.isList ? -1 : 0 };

  const index = ITEM_BRACKETS.exec(unescaped)?.[1];
  const item = index === undefined ? undefined : match(unescaped.replace(ITEM_BRACKETS, ''));
  return item?.field.codec.isList ? { ...item, position: index ? Number(index) : -1 } : undefined;
}

/** A URL may have many thousand keys, and each is looked up. */
function indexOf(fields: readonly Field[]): KeyIndex {
  const known = indexes.get(fields);
  if (known) return known;
  const declared = fields.flatMap((field) =>
    field.where === 'query' ? field.keys.map((key, rank) => ({ key, field, rank })) : [],
  );
  const rivals = new Set(fields.flatMap(({ rivalKeys = [] }) => rivalKeys));
  const index: KeyIndex = { exact: new Map(declared.map((one) => [one.key, one])), folded: new Map(), rivals };
  const inAnyCase = declared.map((one) => ({ ...one, key: fold(one.key) }));
  const rivalsInAnyCase = [...rivals].map(fold);
  for (const { key, field, rank } of inAnyCase) {
    const isShared =
      rivalsInAnyCase.includes(key) || inAnyCase.some((other) => other.key === key && other.field !== field);
    if (!field.isLenient || isShared || index.folded.has(key)) continue;
    index.folded.set(key, { field, rank: field.keys.length + rank });
  }
  indexes.set(fields, index);
  return index;
}
