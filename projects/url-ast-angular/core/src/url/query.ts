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
