import { Injector } from '@angular/core';
import { UrlTree, type Route, type UrlMatcher, type UrlSegment, type UrlSegmentGroup } from '@angular/router';
import type { UrlField } from 'url-ast-angular/core';
import {
  assertKnownOptions,
  Cast,
  fieldNamed,
  mistake,
  orThrow,
  patternOf,
  same,
  writeDecodedUrl,
  type Pattern,
  type Values,
} from '../core';
import { toMatchResult } from '../reading/match-segments';
import { withExplicitKeys } from '../reading/explicit-keys';
import { attachTemplate } from '../reading/route-template';
import type { PartialSnapshot } from '../reading/read-partial';
import { notBelowParent, readValues, withQueryAndFragment } from '../reading/read-route';
import { rememberRedirect, enclosingUrlOf } from '../reading/enclosing-url';
import { routerWordsOf } from '../reading/router-words';
import type { TypedUrl } from '../reading/typed-url';
import { injectIfInContext } from '../platform/inject-if-in-context';
import { pathText } from '../platform/outlets';
import { assertProvider } from '../platform/provider-hooks';
import { redirectLogOf } from '../platform/redirect-log';
import { pathsOf, primaryRoot, toSegments, type QueryAndFragment } from '../platform/url-tree';
import { fitsMoreClosely } from './closer-fit';
import { matchRoute } from './matcher';
import { hasBadValue, parentBefore } from './parent-path';
import { countRedirect } from './redirect-limit';
import { carryQueryAndFragment, explicitKeysOfRedirect } from './redirect-query';
import type { RedirectArguments, ToRedirectOptions } from './redirect-types';
import { replacePath } from './replace-path';
import { redirectOnServer } from './server-table';

declare const ngDevMode: boolean | undefined;
declare const ngServerMode: boolean | undefined;

type Mapping = (values: Values) => Values;

/**
 * A route that redirects one template to another. Values carry over by name, and `map` adds or replaces some. What
 * stands before the path, undeclared query keys and the fragment all stay. A bad path value falls through, and so does a
 * URL that fits the new template more closely than the old. A target that cannot be written fails the navigation with
 * `E_UNWRITABLE`, and a loop with `E_REDIRECT_LOOP`.
 * @example
 * toRedirect(typedUrl('item/:sku.int?p.int'), product, ({ sku, p }) => ({ id: sku, page: p }));
 * toRedirect(typedUrl('products/:id.int'), product, { permanent: true });
 */
export function toRedirect<From extends UrlField, To extends UrlField>(
  oldUrl: TypedUrl<From>,
  newUrl: TypedUrl<To>,
  ...mapAndOptions: NoInfer<RedirectArguments<From, To>>
): Route;
export function toRedirect(
  oldUrl: TypedUrl,
  newUrl: TypedUrl,
  third?: Mapping | ToRedirectOptions,
  fourth?: ToRedirectOptions,
): Route {
  const [map, options = {}] = typeof third === 'function' ? [third, fourth] : [undefined, third ?? fourth];
  assertKnownOptions(options, ['permanent']);
  const source = patternOf(oldUrl);
  // A value that the target's check refuses is carried over, to be a bad value there as it would be in a new bookmark.
  const target = { ...patternOf(newUrl), checks: [] };
  const matchOptions = { pattern: source, parts: source.ownParts, hasFallback: false };
  const takes = (before: UrlSegment[], segments: UrlSegment[]): boolean => {
    const parent = parentBefore(source.parent, before);
    // Where its parents are not to be seen at all, it matches, so that `redirectTo` can say what is wrong.
    if (!parent) return true;
    const paths = pathsOf([...before.slice(parent.start), ...segments]);
    if (routerWordsOf(source)?.refuses(source, route, before, segments)) return false;
    return !hasBadValue(source.parent, parent.texts) && !fitsMoreClosely(target, source, paths);
  };
  const matcher: UrlMatcher = (segments, group, own) => {
    const match = matchRoute(matchOptions, segments, own, group);
    const before = match && enclosingUrlOf(segments, group)?.before;
    return match && takes(before ?? [], segments) ? toMatchResult(match) : null;
  };

  const redirectTo = (snapshot: PartialSnapshot): UrlTree | string => {
    assertProvider();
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
    const root = enclosingUrl && replacePath(enclosingUrl, start, segments);
    logOnServer(enclosingUrl?.root, root, options);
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
    if (!root) {
      const advice =
        (typeof ngDevMode === 'undefined' || ngDevMode) &&
        'cannot change the query after a relative redirectTo. Make that first redirect a toRedirect.';
      throw mistake('E_INVALID_ROUTE', source.template, advice);
    }

    const tree = new UrlTree(root, queryAndFragment.queryParams, queryAndFragment.fragment);
    return rememberRedirect(withExplicitKeys(tree, explicitKeys));
  };
  const route: Route = {
    matcher: attachTemplate({ pattern: source, segmentsAbove: 0 }, matcher),
    pathMatch: 'full',
    redirectTo,
  };
  if (typeof ngServerMode !== 'undefined' && ngServerMode)
    return redirectOnServer({ source, takes, redirectTo }, route);
  return route;
}

/** After a relative `redirectTo`, neither path is known, and no step of the way counts as permanent. */
function logOnServer(
  from: UrlSegmentGroup | undefined,
  to: UrlSegmentGroup | undefined,
  options: ToRedirectOptions,
): void {
  // The CLI removes this from the browser's bundle.
  if (typeof ngServerMode === 'undefined' || ngServerMode) {
    const injector = injectIfInContext(Injector);
    const log = injector && redirectLogOf(injector);
    log?.add({
      isPermanent: options.permanent ?? false,
      from: from && pathText(new UrlTree(from)),
      leadsTo: (path) => to !== undefined && path === pathText(new UrlTree(to)),
    });
  }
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
