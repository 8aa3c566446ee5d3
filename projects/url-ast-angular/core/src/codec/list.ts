import { attempt } from '../attempt';
import { listed, type RawText } from '../url/query';
import { diagnose, type FieldCodec, type Respelling } from './codec';
import { formatChecked, hasEmptyValue } from './round-trip';

/** How the texts of a list's items are laid out in the URL. */
interface Layout {
  /** Gives a new list each time. */
  split(raw: RawText): string[];
  join(texts: string[]): RawText;
}

// The router cannot tell `%2C` from `,`, so an item's commas have an escape of their own, beneath the URL's.
const NEEDS_ITEM_ESCAPE = /,|%(?=2C|25)/g;
const ITEM_ESCAPE = /%2C|%25/g;

const WITH_COMMAS: Layout = {
  split(raw) {
    const text = typeof raw === 'string' ? raw : raw.filter((one) => one !== '').join(',');
    if (text === '') return [];
    const texts = text.includes(',') ? text.split(',') : [text];
    return text.includes('%') ? texts.map((one) => one.replace(ITEM_ESCAPE, decodeURIComponent)) : texts;
  },
  join: (texts) => texts.map(escapeItem).join(','),
};

const ONE_TEXT_EACH: Layout = {
  split(raw) {
    const texts = listed(raw);
    return texts.length === 1 && texts[0] === '' ? [] : [...texts];
  },
  join: (texts) => (texts.length > 1 ? texts : (texts[0] ?? '')),
};

/** A list that is written `a,b`, and reads repeated keys too. */
export function commaList(item: FieldCodec): FieldCodec<unknown[]> {
  return listCodec(item, WITH_COMMAS);
}

/** A list whose items each have a text of their own: a segment of a catch-all, or one value of a repeated key. */
export function repeatedList(item: FieldCodec): FieldCodec<unknown[]> {
  return listCodec(item, ONE_TEXT_EACH);
}

/** What a list takes, given what an item does. */
export function expectedOfList(ofItem: string): string {
  return `a list, each item ${ofItem}`;
}

function listCodec(item: FieldCodec, layout: Layout): FieldCodec<unknown[]> {
  const expected = item.expected && expectedOfList(item.expected);
  return {
    family: item.family,
    expected,
    isList: true,
    item,
    takesAnyText: item.takesAnyText,
    keepsLinkEnd: !item.respell || item.keepsLinkEnd,
    readsEmpty: () => true,
    parse(raw) {
      // A list of plain text is the commonest, and its items need no cast.
      if (item.takesAnyText && !item.isList) return layout.split(raw);
      const values = layout.split(raw).map((text) => parseItem(item, text));
      return values.includes(undefined) ? undefined : values;
    },
    format: (values) => layout.join(formatItems(item, values)),
    // Each item was checked as it was written, but a lone empty one reads back as no item at all.
    readsBack: (text, values) => text !== '' || values.length === 0,
    diagnose(raw) {
      const refused = layout.split(raw).find((text) => parseItem(item, text) === undefined);
      const ofItem = diagnose(item, refused ?? '');
      return { expected: ofItem.expected && expectedOfList(ofItem.expected), detail: ofItem.detail };
    },
    respell: (raw) => respellItems(item, layout, raw),
  };
}

function parseItem(item: FieldCodec, text: string): unknown {
  // A stray comma must not read as `true` or as 0.
  if (text === '' && !hasEmptyValue(item)) return undefined;
  return attempt(item.parse, text);
}

function formatItems(item: FieldCodec, values: unknown): string[] {
  if (!Array.isArray(values)) throw new TypeError('The value is no list.');
  const texts: string[] = [];
  // Not `map`, which would skip a hole.
  for (const value of values) {
    const text = formatChecked(item, value);
    if (typeof text !== 'string') throw new TypeError('An item of the list has no text of its own.');
    texts.push(text);
  }
  return texts;
}

function escapeItem(text: string): string {
  return text.includes(',') || text.includes('%') ? text.replace(NEEDS_ITEM_ESCAPE, encodeURIComponent) : text;
}

/** Cleans each item. One that stays invalid does not take the others with it. */
function respellItems(item: FieldCodec, layout: Layout, raw: RawText): Respelling {
  const kept: string[] = [];
  let lost: Respelling | undefined;
  for (const text of layout.split(raw)) {
    const respelling = parseItem(item, text) === undefined ? respellItem(item, text) : { clean: text };
    const clean = respelling?.clean;
    if (typeof clean === 'string' && parseItem(item, clean) !== undefined) kept.push(clean);
    else if (text.trim() !== '') lost ??= respelling ?? {};
  }
  if (!lost) return { clean: layout.join(kept) };
  return { clean: kept.length > 0 ? layout.join(kept) : undefined, ambiguity: lost.ambiguity, isPartial: true };
}

function respellItem(item: FieldCodec, text: string): Respelling | undefined {
  if (item.family === 'number' && /\d\s\d/.test(text)) {
    return { ambiguity: 'The space may stand between two items, or between thousands.' };
  }
  return item.respell?.(text);
}
