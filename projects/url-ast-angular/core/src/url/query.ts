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
  for (let start = 0, end; start < query.length; start = end + 1) {
    end = query.indexOf('&', start);
    if (end < 0) end = query.length;
    // Not `indexOf`, which would search the whole rest of the query for each key that has no `=`.
    let equals = start;
    while (equals < end && query[equals] !== '=') equals++;
    visit(decode(query.slice(start, equals)), decode(query.slice(equals + 1, end)));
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
