import { UrlTree, type Route, type UrlMatcher, type UrlSegment } from '@angular/router';
import type { FieldValues, UrlField, WritableValue } from 'url-ast-angular/core';
import {
  Cast,
  fieldNamed,
  mistake,
  orThrow,
  patternOf,
  same,
  writeDecodedUrl,
  type Pattern,
  type Read,
  type Values,
} from '../core';
import { toMatchResult } from '../reading/match-segments';
import { withExplicitKeys } from '../reading/explicit-keys';
import { attachTemplate } from '../reading/route-template';
import type { PartialSnapshot } from '../reading/read-partial';
import { notBelowParent, readValues, withQueryAndFragment } from '../reading/read-route';
import { rememberRedirect, enclosingUrlOf } from '../reading/enclosing-url';
import type { TypedUrl } from '../reading/typed-url';
import { assertProvider } from '../platform/provider-hooks';
import { answerWithRedirect } from '../platform/server-response';
import { primaryRoot, toSegments, type QueryAndFragment } from '../platform/url-tree';
import { matchRoute } from './matcher';
import { hasBadValue, parentBefore } from './parent-path';
import { countRedirect } from './redirect-limit';
import { carryQueryAndFragment, explicitKeysOfRedirect } from './redirect-query';
import { replacePath } from './replace-path';
import { redirectOnServer } from './server-table';

declare const ngDevMode: boolean | undefined;
declare const ngServerMode: boolean | undefined;

/** What a value of the target may be given. */
type Accepted<Field extends UrlField> =
  WritableValue<Field['value']> | (Field['presence'] extends 'required' ? never : null | undefined);

/** The names of the target's values that the source lacks, or has with a type that does not fit. */
type Lacking<Source, To extends UrlField> = To extends unknown
  ? To['name'] extends keyof Source
    ? Source[To['name']] extends Accepted<To>
      ? never
      : To['name']
    : To['presence'] extends 'required'
      ? To['name']
      : never
  : never;

// The compiler counts the arguments before it has inferred an inline `typedUrl(…)`, whose names are then still `string`.
type Needed<From extends UrlField, To extends UrlField> = string extends From['name'] | To['name']
  ? never
  : Lacking<FieldValues<From>, To>;

type MappedValues<To extends UrlField, Name> = {
  [Field in To as Extract<Field['name'], Name>]: Accepted<Field>;
} & { [Field in To as Exclude<Field['name'], Name>]?: Accepted<Field> };

/** The last argument of `toRedirect`. It is required where the target needs a value that the source lacks. */
export type RedirectMap<From extends UrlField, To extends UrlField> = [Needed<From, To>] extends [never]
  ? [map?: (values: Read<From>['values']) => MappedValues<To, never>]
  : [map: (values: Read<From>['values']) => MappedValues<To, Needed<From, To>>];

/**
 * A route that redirects one template to another. Values carry over by name, and `map` adds or replaces some. What
 * stands before the path, undeclared query keys and the fragment all stay. A bad path value falls through, and a target
 * that cannot be written fails the navigation with `E_UNWRITABLE`. A loop fails it with `E_REDIRECT_LOOP`.
 * @example
 * toRedirect(typedUrl('item/:sku.int?p.int'), product, ({ sku, p }) => ({ id: sku, page: p }));
 */
export function toRedirect<From extends UrlField, To extends UrlField>(
  oldUrl: TypedUrl<From>,
  newUrl: TypedUrl<To>,
  ...map: NoInfer<RedirectMap<From, To>>
): Route;
export function toRedirect(oldUrl: TypedUrl, newUrl: TypedUrl, map?: (values: Values) => Values): Route {
  const source = patternOf(oldUrl);
  // A value that the target's check refuses is carried over, to be a bad value there as it would be in a new bookmark.
  const target = { ...patternOf(newUrl), checks: [] };
  const matchOptions = { pattern: source, parts: source.ownParts, hasFallback: false };
  // Where its parents are not to be seen at all, it matches, so that `redirectTo` can say what is wrong.
  const hasParents = (before: UrlSegment[]): boolean =>
    !hasBadValue(source.parent, parentBefore(source.parent, before)?.texts ?? []);
  const matcher: UrlMatcher = (segments, group, route) => {
    const match = matchRoute(matchOptions, segments, route, group);
    const before = match && enclosingUrlOf(segments, group)?.before;
    return match && hasParents(before ?? []) ? toMatchResult(match) : null;
  };

  const redirectTo = (snapshot: PartialSnapshot): UrlTree | string => {
    assertProvider();
    if (typeof ngServerMode !== 'undefined' && ngServerMode) answerWithRedirect();
    const enclosingUrl = enclosingUrlOf(snapshot.url);
    const before = enclosingUrl?.before ?? [];
    countRedirect([...before, ...snapshot.url]);
    const start = parentBefore(source.parent, before)?.start;
    if (start === undefined) throw notBelowParent(source);
    const read = readValues(source, snapshot);
    const values = { ...read, ...map?.(read) };
    assertNoStrayNames(values, source, target);
    const written = orThrow(writeDecodedUrl(target, values));
    const segments = toSegments(written.segments);
    const explicitKeys = explicitKeysOfRedirect(source, target, { read, values, snapshot });
    const queryAndFragment = carryQueryAndFragment(source, explicitKeys, written, snapshot);
    // An absolute redirect must know what stands before these segments. After a relative redirect that may be unknown,
    // and an empty URL may hide one. A relative redirect works there, though it cannot change the query.
    const keepsQueryAndFragment = same(queryAndFragment, {
      queryParams: snapshot.queryParams,
      fragment: snapshot.fragment,
    });
    const isUrlEmpty = snapshot.url.length + before.length === 0;
    const isRelative = enclosingUrl
      ? keepsQueryAndFragment && isUrlEmpty
      : keepsQueryAndFragment || haveSameValues(target, queryAndFragment, snapshot);
    if (isRelative) return String(new UrlTree(primaryRoot(segments))).slice('/'.length);
    if (!enclosingUrl) {
      const advice =
        (typeof ngDevMode === 'undefined' || ngDevMode) &&
        'cannot change the query after a relative redirectTo. Make that first redirect a toRedirect.';
      throw mistake('E_INVALID_ROUTE', source.template, advice);
    }

    const root = replacePath(enclosingUrl, start, segments);
    const tree = new UrlTree(root, queryAndFragment.queryParams, queryAndFragment.fragment);
    return rememberRedirect(withExplicitKeys(tree, explicitKeys));
  };
  const route: Route = {
    matcher: attachTemplate({ pattern: source, segmentsAbove: 0 }, matcher),
    pathMatch: 'full',
    redirectTo,
  };
  if (typeof ngServerMode !== 'undefined' && ngServerMode)
    return redirectOnServer({ source, hasParents, redirectTo }, route);
  return route;
}

/** Whether two queries differ only in spelling, as by `page=1` where that is the default. */
function haveSameValues({ fields }: Pattern, a: QueryAndFragment, b: QueryAndFragment): boolean {
  const afterPath = fields.filter(({ where }) => where !== 'path');
  const [first, second] = [a, b].map(
    (queryAndFragment) => new Cast({ fields: afterPath }, withQueryAndFragment(afterPath, [], queryAndFragment)),
  ) as [Cast, Cast];
  return same(first.values, second.values) && same(first.issues(), second.issues());
}

/** The compiler does not look for extra members in what a function returns. */
function assertNoStrayNames(values: Values, source: Pattern, target: Pattern): void {
  const stray = Object.keys(values).find((name) => !fieldNamed(source, name) && !fieldNamed(target, name));
  if (stray === undefined) return;
  const advice =
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
    `is given by the map of a redirect, but is no value of its target "${target.template}".`;
  throw mistake('E_UNKNOWN_NAME', stray, advice);
}
