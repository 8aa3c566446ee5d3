import type { Products } from './inputs';

// What a careful user writes around a peer that gives only text.

/** Undoes percent-encoding, and skips the work where there is none. */
export const decode = (text: string): string => (text.includes('%') ? decodeURIComponent(text) : text);

/** A whole number with no leading zeros, as `.int` reads it. */
const toInt = (text: string | undefined): number | undefined =>
  text !== undefined && /^(0|[1-9]\d*)$/.test(text) && Number.isSafeInteger(+text) ? +text : undefined;

/** The values of the issue template, or `null`. */
export function toIssue(org: string | undefined, id: string | undefined, n: string | undefined): object | null {
  const issue = { org, id: toInt(id), n: toInt(n) };
  return issue.id === undefined || issue.n === undefined ? null : issue;
}

/** The values of the products template. */
export function toProducts(category: string, query: Record<string, string | undefined>): Products {
  const { page, sort, tags, inStock, q } = query;
  return {
    category,
    page: toInt(page) ?? 1,
    sort: sort === 'desc' ? 'desc' : 'asc',
    tags: tags?.split(','),
    inStock: inStock === 'true' || (inStock === 'false' ? false : undefined),
    q,
  };
}

/** The query to write: no defaults, nothing absent. */
export function toQuery({ page, sort, tags, inStock, q }: Products): Record<string, string> {
  const query: Record<string, string> = {};
  if (page !== 1) query['page'] = String(page);
  if (sort !== 'asc') query['sort'] = sort;
  if (tags) query['tags'] = tags.join(',');
  if (inStock !== undefined) query['inStock'] = String(inStock);
  if (q !== undefined) query['q'] = q;
  return query;
}

/** A URL's path and query. */
export function splitQuery(url: string): [path: string, query: string] {
  const mark = url.indexOf('?');
  return mark < 0 ? [url, ''] : [url.slice(0, mark), url.slice(mark + 1)];
}

/** A path with its query, if there is one. */
export const joinQuery = (path: string, query: string): string => (query ? `${path}?${query}` : path);
