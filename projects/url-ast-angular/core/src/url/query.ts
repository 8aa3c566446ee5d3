import { decodeInQuery } from './decode';

/** Decoded text as the router holds it: one string, or several for a repeated key or a catch-all. */
export type RawText = string | string[];

/** The texts of a `RawText` as a list. */
export function listed(raw: RawText = []): string[] {
  return typeof raw === 'string' ? [raw] : raw;
}

/** The decoded text of every key of a query. A repeated key gives a list. */
export function readQuery(query: string): Map<string, RawText> {
  const texts = new Map<string, RawText>();
  for (const pair of query.split('&')) {
    const equals = pair.includes('=') ? pair.indexOf('=') : pair.length;
    const key = decodeInQuery(pair.slice(0, equals));
    if (key !== '') texts.set(key, withText(texts.get(key), decodeInQuery(pair.slice(equals + 1))));
  }
  return texts;
}

/** Adds one more occurrence to a key's texts. */
export function withText(before: RawText | undefined, text: string): RawText {
  if (before === undefined) return text;
  const texts = listed(before);
  texts.push(text);
  return texts;
}
