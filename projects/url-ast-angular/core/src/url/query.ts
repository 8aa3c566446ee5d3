import { decode } from './decode';

/** Decoded text as the router holds it: one string, or several for a repeated key or a catch-all. */
export type RawText = string | string[];

/** The texts of a `RawText` as a list. */
export function listed(raw: RawText = []): string[] {
  return typeof raw === 'string' ? [raw] : raw;
}

/** Visits each `key=value` of a query, decoded, in one pass. */
export function scanQuery(query: string, visit: (key: string, text: string) => void): void {
  if (query.includes('+')) query = query.replace(/\+/g, ' ');
  for (let start = 0, at = 0, equals = -1; at <= query.length; at++) {
    const mark = query[at] ?? '&';
    if (equals < start && (mark === '=' || mark === '&')) equals = at;
    if (mark === '&') {
      visit(decode(query.slice(start, equals)), decode(query.slice(equals + 1, at)));
      start = at + 1;
    }
  }
}

/** The decoded text of every key of a query. A repeated key gives a list. */
export function readQuery(query: string): Map<string, RawText> {
  const texts = new Map<string, RawText>();
  scanQuery(query, (key, text) => {
    const before = texts.get(key);
    if (typeof before === 'object') before.push(text);
    else if (key) texts.set(key, before === undefined ? text : [before, text]);
  });
  return texts;
}
