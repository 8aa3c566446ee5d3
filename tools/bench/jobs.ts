import { RoutePattern } from '@remix-run/route-pattern';
import { createHref } from '@remix-run/route-pattern/href';
import { createMatcher } from '@remix-run/route-pattern/match';
import querystring from 'fast-querystring';
import * as nuqs from 'nuqs/server';
import { compile, match } from 'path-to-regexp';
import { inject, parse } from 'regexparam';
import { urlTemplate } from 'url-ast-angular/core';
import { z } from 'zod';
import { decode, joinQuery, splitQuery, toIssue, toProducts, toQuery } from './casts';
import { issueUrls, productUrls, productValues, withShuffledKeys, type Products } from './inputs';

/** Work that several libraries can do. */
export interface Job<Input> {
  title: string;
  inputs: Input[];
  /** The contender that ratios are taken against. */
  baseline: string;
  contenders: Record<string, (input: Input) => unknown>;
  /** Reduces an answer to what it means, where the spelling may differ. */
  meaning?: (answer: unknown) => unknown;
}

type Texts = Record<string, string | undefined>;

const ORIGIN = 'https://example.com';
const ISSUE_PATH = '/orgs/:org/projects/:id/issues/:n';
const PRODUCTS_PATH = '/products/:category';
const REGEXPARAM_AND_QUERYSTRING = 'regexparam + fast-querystring';

const issue = urlTemplate('/orgs/:org/projects/:id.int/issues/:n.int');
const products = urlTemplate('/products/:category?page.int=1&sort.enum[asc,desc]=asc&tags.array&inStock.boolean&q');

const zodInt = z
  .string()
  .regex(/^(0|[1-9]\d*)$/)
  .transform(Number);

const nuqsProducts = {
  page: nuqs.parseAsInteger.withDefault(1),
  sort: nuqs.parseAsStringLiteral(['asc', 'desc']).withDefault('asc'),
  tags: nuqs.parseAsArrayOf(nuqs.parseAsString),
  inStock: nuqs.parseAsBoolean,
  q: nuqs.parseAsString,
};

/** regexparam gives a regex and its keys. Its README leaves this loop to the user. */
function regexparamMatcher(template: string): (path: string) => Texts | undefined {
  const { keys, pattern } = parse(template);
  return (path) => {
    const found = pattern.exec(path);
    if (!found) return undefined;
    const params: Texts = {};
    for (let index = 0; index < keys.length; index++)
      params[keys[index] as string] = decode(found[index + 1] as string);
    return params;
  };
}

/** Matching a path of fixed shape. */
export function matchPath(): Job<string> {
  const byRegexparam = regexparamMatcher(ISSUE_PATH);
  const byPathToRegexp = match<Record<string, string>>(ISSUE_PATH);
  const byRemix = createMatcher(ISSUE_PATH);
  const schema = z.object({ org: z.string(), id: zodInt, n: zodInt });
  const cast = (params: Texts | undefined): unknown =>
    params ? toIssue(params['org'], params['id'], params['n']) : null;
  return {
    title: 'match, path',
    inputs: issueUrls(),
    baseline: 'regexparam',
    contenders: {
      'url-ast-angular': (url) => issue.match(url),
      regexparam: (url) => cast(byRegexparam(url)),
      'path-to-regexp + zod': (url) => {
        const found = byPathToRegexp(url);
        return (found && schema.safeParse(found.params).data) || null;
      },
      'path-to-regexp + nuqs': (url) => {
        const found = byPathToRegexp(url);
        if (!found) return null;
        const [id, n] = [found.params['id'], found.params['n']].map((text) => nuqs.parseAsInteger.parse(text ?? ''));
        return id === null || n === null ? null : { org: found.params['org'], id, n };
      },
      'route-pattern': (url) => cast(byRemix.match(ORIGIN + url)?.params),
      'by hand': (url) => {
        const found = /^\/orgs\/([^/]+)\/projects\/(0|[1-9]\d{0,14})\/issues\/(0|[1-9]\d{0,14})\/?$/.exec(url);
        return found && { org: decode(found[1] as string), id: Number(found[2]), n: Number(found[3]) };
      },
    },
  };
}

/** Matching a path and reading five query keys. */
export function matchQuery(): Job<string> {
  const byRegexparam = regexparamMatcher(PRODUCTS_PATH);
  const byPathToRegexp = match<{ category: string }>(PRODUCTS_PATH);
  const byRemix = createMatcher(PRODUCTS_PATH);
  const load = nuqs.createLoader(nuqsProducts);
  const schema = z.object({
    page: zodInt.catch(1),
    sort: z.enum(['asc', 'desc']).catch('asc'),
    tags: z.optional(z.string().transform((text) => text.split(','))),
    inStock: z.stringbool().optional(),
    q: z.string().optional(),
  });
  const afterPath = (read: (query: URLSearchParams) => object) => (url: string) => {
    const [path, query] = splitQuery(url);
    const found = byPathToRegexp(path);
    return found && { category: found.params.category, ...read(new URLSearchParams(query)) };
  };
  return {
    title: 'match, query',
    inputs: productUrls((values) => products.href(values)),
    baseline: REGEXPARAM_AND_QUERYSTRING,
    meaning: (answer) => Object.entries(answer as object).filter(([, value]) => value !== null && value !== undefined),
    contenders: {
      'url-ast-angular': (url) => products.match(url),
      [REGEXPARAM_AND_QUERYSTRING]: (url) => {
        const [path, query] = splitQuery(url);
        const params = byRegexparam(path);
        return params && toProducts(params['category'] as string, querystring.parse(query));
      },
      'path-to-regexp + zod': afterPath((query) => schema.parse(Object.fromEntries(query))),
      'path-to-regexp + nuqs': afterPath(load),
      'route-pattern': (url) => {
        const found = byRemix.match(ORIGIN + url);
        return found && toProducts(found.params.category, Object.fromEntries(found.url.searchParams));
      },
      'by hand': readProductsByHand,
    },
  };
}

/** The same, with the keys of every URL in another order. */
export function matchShuffled(): Job<string> {
  const job = matchQuery();
  return { ...job, title: 'match, shuffled keys', inputs: withShuffledKeys(job.inputs) };
}

/** Writing a path and five query keys. */
export function href(): Job<Products> {
  const toPath = compile<{ category: string }>(PRODUCTS_PATH);
  const serialize = nuqs.createSerializer(nuqsProducts);
  const remixPattern = RoutePattern.parse(PRODUCTS_PATH);
  return {
    title: 'href',
    inputs: productValues(),
    baseline: 'route-pattern',
    meaning: (answer) => {
      const { pathname, searchParams } = new URL(answer as string, ORIGIN);
      return [decodeURIComponent(pathname), ...searchParams];
    },
    contenders: {
      'url-ast-angular': (values) => products.href(values),
      [REGEXPARAM_AND_QUERYSTRING]: (values) =>
        joinQuery(
          inject(PRODUCTS_PATH, { category: encodeURIComponent(values.category) }),
          querystring.stringify(toQuery(values)),
        ),
      'path-to-regexp + URLSearchParams': (values) =>
        joinQuery(toPath({ category: values.category }), new URLSearchParams(toQuery(values)).toString()),
      'path-to-regexp + nuqs': (values) => serialize(toPath({ category: values.category }), values),
      'route-pattern': (values) => createHref(remixPattern, { category: values.category }, toQuery(values)),
      'by hand': writeProductsByHand,
    },
  };
}

function readProductsByHand(url: string): Products | null {
  const found = /^\/products\/([^/?]+)\/?(?:\?(.*))?$/.exec(url);
  if (!found) return null;
  const text = found[2] ?? '';
  let page, sort, tags, inStock, q;
  for (let start = 0, end; start < text.length; start = end + 1) {
    end = text.indexOf('&', start);
    if (end < 0) end = text.length;
    if (text.startsWith('page=', start)) page = text.slice(start + 5, end);
    else if (text.startsWith('sort=', start)) sort = text.slice(start + 5, end);
    else if (text.startsWith('tags=', start)) tags = decode(text.slice(start + 5, end));
    else if (text.startsWith('inStock=', start)) inStock = text.slice(start + 8, end);
    else if (text.startsWith('q=', start)) q = decode(text.slice(start + 2, end));
  }
  return toProducts(decode(found[1] as string), { page, sort, tags, inStock, q });
}

function writeProductsByHand({ category, page, sort, tags, inStock, q }: Products): string {
  let query = '';
  if (page !== 1) query += `&page=${page}`;
  if (sort !== 'asc') query += `&sort=${sort}`;
  if (tags) query += `&tags=${tags.map(encodeURIComponent).join(',')}`;
  if (inStock !== undefined) query += `&inStock=${inStock}`;
  if (q !== undefined) query += `&q=${encodeURIComponent(q)}`;
  return joinQuery(`/products/${encodeURIComponent(category)}`, query.slice(1));
}
