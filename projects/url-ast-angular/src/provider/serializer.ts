import type { UrlSerializer, UrlTree } from '@angular/router';
import { decode, escapeStrayPercents, mistake, readQuery, repairPath } from '../core';
import { escapeIndexHtml } from '../platform/versions/index-html';

declare const ngDevMode: boolean | undefined;

const PATH_QUERY_AND_FRAGMENT = /^([^?#]*)(?:\?([^#]*))?(#.*)?/s;
const LONE_SURROGATES = /\p{Cs}/gu;

/** Before Angular 22, the parser calls this member of the query that it is filling. */
const BREAKS_PARSER = 'hasOwnProperty';

/** Several apps may share a serializer, as the requests of a server do. */
const wrapped = /* @__PURE__ */ new WeakSet<UrlSerializer>();

/**
 * Makes a serializer read URLs as people type them. It is wrapped, not replaced, so an app's own has the last word.
 * @throws `E_INVALID_OPTION` if it is frozen.
 */
export function wrapSerializer(serializer: UrlSerializer, outlets: readonly string[] | undefined): void {
  if (wrapped.has(serializer)) return;
  if (Object.isFrozen(serializer)) {
    const advice =
      (typeof ngDevMode === 'undefined' || ngDevMode) &&
      'is frozen, and provideTypedUrls must wrap it to repair URLs. Provide one that is not frozen.';
    throw mistake('E_INVALID_OPTION', 'UrlSerializer', advice);
  }
  wrapped.add(serializer);
  const parse = serializer.parse.bind(serializer);
  const serialize = serializer.serialize.bind(serializer);
  serializer.parse = (url) => parseRepaired(parse, url, outlets);
  serializer.serialize = (tree) => escapeIndexHtml(serialize(tree));
}

function parseRepaired(parse: UrlSerializer['parse'], url: string, outlets: readonly string[] | undefined): UrlTree {
  const [, path = '', query, fragment = ''] =
    PATH_QUERY_AND_FRAGMENT.exec(url.replace(LONE_SURROGATES, '\ufffd')) ?? [];
  const rest = escapeStrayPercents((query === undefined ? '' : `?${repairQuery(query)}`) + fragment);
  const tree = parsePath((repaired) => parse(repaired + rest), repairPath(path, outlets));
  const leftOut = query?.includes(BREAKS_PARSER) ? readQuery(query).get(BREAKS_PARSER) : undefined;
  if (leftOut !== undefined) tree.queryParams = { [BREAKS_PARSER]: leftOut, ...tree.queryParams };
  return tree;
}

function parsePath(parse: UrlSerializer['parse'], path: string): UrlTree {
  try {
    return parse(path);
  } catch {
    // What looked like outlets or matrix parameters was not.
    return parse(path.replaceAll('(', '%28').replaceAll(')', '%29').replaceAll(';', '%3B').replace(/\/+/g, '/'));
  }
}

/** The parser stops at an empty key, and at a `?` in one. It would make `__proto__` the prototype of the query. */
function repairQuery(query: string): string {
  const repairPair = (pair: string): string | [] => {
    const [key = ''] = pair.split('=', 1);
    const isLeftOut = ['', BREAKS_PARSER, '__proto__'].includes(decode(key));
    return isLeftOut ? [] : key.replaceAll('?', '%3F') + pair.slice(key.length);
  };
  return query.split('&').flatMap(repairPair).join('&');
}
