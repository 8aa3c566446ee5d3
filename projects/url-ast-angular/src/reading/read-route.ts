import { UrlTree, type ActivatedRouteSnapshot, type Router, type UrlSegment } from '@angular/router';
import type { UrlError, UrlIssue } from 'url-ast-angular/core';
import {
  attempt,
  besideKeys,
  Cast,
  collectTexts,
  explainMiss,
  isRespelledKey,
  lengthOf,
  MAX_URL_LENGTH,
  mistake,
  ownerOfKey,
  valueTexts,
  type Field,
  type Pattern,
  type RawText,
  type Texts,
  type Values,
} from '../core';
import type { QueryAndFragment } from '../platform/url-tree';
import { locateFor } from './active-routes';
import { keysDeclaredIn } from './declared-keys';
import { readPartialPath, type PartialSnapshot } from './read-partial';
import { withTextsOnly, type StubSnapshot } from './read-stub';
import { hasOption } from './typed-url';

declare const ngDevMode: boolean | undefined;

/** Whether a snapshot is part of a whole state. Those that `redirectTo` and `canMatch` get are not, nor is a stub. */
export function hasAncestors(route: StubSnapshot): route is ActivatedRouteSnapshot {
  return Array.isArray(attempt((whole) => whole.pathFromRoot[0]?.url, route as ActivatedRouteSnapshot));
}

/**
 * The text of each of a template's path values. They come from the segments, since a matrix parameter can replace a
 * member of `params`.
 * @throws `E_WRONG_ROUTE` unless the route or one of its ancestors holds the template, and `E_INVALID_ROUTE` for a child
 * that is not right below its parent.
 */
export function readPathTexts(pattern: Pattern, route: PartialSnapshot): Texts {
  const texts = hasAncestors(route) ? readWholePath(pattern, route) : readPartialPath(pattern, route);
  if (!texts) throw wrongRoute(pattern);
  return texts;
}

function readWholePath(pattern: Pattern, route: ActivatedRouteSnapshot): Texts | undefined {
  const position = locateFor(pattern, route);
  if (!position) return undefined;
  const { missing, start, end, fit } = position;
  const isApart = missing ? missing !== pattern : end - start !== lengthOf(fit);
  if (pattern.parent && isApart) throw notBelowParent(pattern);
  return valueTexts(pattern.parts, fit);
}

/** The error for a child whose links, which spell its parent's path right before its own, would not lead to its route. */
export function notBelowParent({ template, parent }: Pattern): UrlError {
  const advice =
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
    `does not stand right below its parent "${parent?.template}". Put its route among the children of that one's, with no ` +
      'segment between them. If a redirectTo led here, make that a toRedirect.';
  return mistake('E_INVALID_ROUTE', template, advice);
}

/** The text of each field, given those of the path. */
export function withQueryAndFragment(
  fields: readonly Field[],
  pathTexts: Texts,
  { queryParams, fragment }: QueryAndFragment,
): Texts {
  // `Object.entries` is several times as slow over a query of very many keys.
  const declared = Object.keys(queryParams).filter((key) => ownerOfKey(fields, key));
  const query = declared.map((key) => [key, queryParams[key] as RawText] as const);
  return collectTexts(fields, pathTexts, query, fragment ?? undefined);
}

/** Whether a query has one of the fields under a key that it does not declare, such as `Page` for `page`. */
export function hasRespelledKey(fields: readonly Field[], { queryParams }: QueryAndFragment): boolean {
  return Object.keys(queryParams).some((key) => isRespelledKey(fields, key));
}

/** The text of each of a template's fields on a route. Outside an injection context, give it the router. */
export function readTexts(pattern: Pattern, route: StubSnapshot, router?: Router): Texts {
  const complete = hasAncestors(route) ? route : withTextsOnly(pattern, route);
  const mayHaveRivals = hasAncestors(route) && hasRespelledKey(pattern.fields, route);
  const fields = mayHaveRivals ? besideKeys(pattern.fields, keysDeclaredIn(route.root, router)) : pattern.fields;
  return withQueryAndFragment(fields, readPathTexts(pattern, complete), complete);
}

/** The cast values of a template on a route. */
export function readValues(pattern: Pattern, route: PartialSnapshot): Values {
  return new Cast(pattern, readTexts(pattern, route)).values;
}

/** The issue of a URL that is over the length limit, if it is. */
export function lengthIssue(segments: UrlSegment[], { queryParams, fragment }: QueryAndFragment): UrlIssue | undefined {
  const queryAndFragment = String(new UrlTree(undefined, queryParams, fragment)).slice('/'.length);
  const url = `/${segments.join('/')}${queryAndFragment}`;
  return url.length > MAX_URL_LENGTH ? explainMiss(url) : undefined;
}

/** The error for a template that is not where it is read. */
export function wrongRoute(pattern: Pattern): UrlError {
  return mistake(
    'E_WRONG_ROUTE',
    pattern.template,
    (typeof ngDevMode === 'undefined' || ngDevMode) && adviceOn(pattern),
  );
}

function adviceOn(pattern: Pattern): string {
  const cause = hasOption(pattern, 'byUrl')
    ? 'is not active: the path does not start with it, or has a bad value. To send such a URL away, give its route ' +
      'to toRoute. After a redirectTo, canMatch cannot see the path: make that a toRedirect, or read in canActivate.'
    : 'is not the template of this route or of an ancestor, or is not active yet. The route needs this very object, ' +
      'not one with the same text, and no canMatch spread over that of toRoute. On a plain route, declare it with byUrl: true.';
  return `${cause} In a guard, use read(snapshot). Where it may be absent, use optional: true or injectMatch. In a test, use provideTestRoute.`;
}
