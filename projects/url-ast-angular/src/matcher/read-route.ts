import type { ActivatedRouteSnapshot, Params } from '@angular/router';
import { UrlError, type UrlIssue } from 'url-ast-angular/core';
import type { Field } from '../../core/src/pattern/field';
import type { Values } from '../../core/src/pattern/pattern';
import type { Texts } from '../../core/src/pattern/read-texts';
import type { RawText } from '../../core/src/url/query';
import { findMount, isReadable, type Mount } from './mount';

declare const ngDevMode: unknown;

/** Stands for the fragment among query keys, none of which can hold a `#`. */
export const FRAGMENT = '#';

/** The key that a query or fragment value has in the URL. */
export function keyOf(field: Field): string {
  return field.where === 'query' ? field.name : FRAGMENT;
}

/** The text of a query key or of the fragment. */
export function textAt(url: { queryParams: Params; fragment: string | null }, key: string): RawText | undefined {
  if (key === FRAGMENT) return url.fragment ?? undefined;
  return Object.hasOwn(url.queryParams, key) ? (url.queryParams[key] as RawText) : undefined;
}

/**
 * The text of each of a template's fields. Path texts come from the segments, never from `params`.
 * @throws `E_WRONG_ROUTE` unless the route or one of its ancestors holds the template.
 */
export function readTexts(mount: Mount, route: ActivatedRouteSnapshot): Texts {
  const { fields, parts, template } = mount.pattern;
  if (!isReadable(mount, route)) {
    const advice =
      typeof ngDevMode === 'undefined' || ngDevMode
        ? ' is not the template of this route or of an ancestor. Outside a routed component, use injectMatch.'
        : '';
    throw new UrlError('E_WRONG_ROUTE', `"${template}"${advice}`);
  }
  const pathTexts = fitRoute(mount, route, []).filter((_, index) => parts[index]?.name);
  return fields.map((field, index) => (field.where === 'path' ? pathTexts[index] : textAt(route, keyOf(field))));
}

/** The cast values of a template on a route. */
export function readValues(mount: Mount, route: ActivatedRouteSnapshot): Values {
  const texts = readTexts(mount, route);
  return Object.fromEntries(mount.pattern.fields.map((field, index) => [field.name, field.parse(texts[index])]));
}

/** The issues of a template's values on a route. */
export function readIssues(mount: Mount, route: ActivatedRouteSnapshot): UrlIssue[] {
  const texts = readTexts(mount, route);
  return mount.pattern.fields.flatMap((field, index) => field.explain(texts[index]) ?? []);
}

/** The texts of each part of the whole path. A parent that no route holds is read from the segments before its child. */
function fitRoute(mount: Mount, from: ActivatedRouteSnapshot, before: string[]): string[][] {
  const { pattern, parts, parent } = mount;
  const [route, held] = findMount(mount, from) ?? [];
  const paths = route?.pathFromRoot.flatMap(({ url }) => url.map((segment) => segment.path)) ?? before;
  const start = paths.length - (route ? route.url.length + (held?.above?.(route) ?? 0) : parts.length);
  const own = paths.slice(start);
  return [
    ...(parent ? fitRoute(parent, from, paths.slice(0, start)) : []),
    ...(pattern.fitPath(parts, own) ?? pattern.fitPath(parts, own, true) ?? parts.map(() => [])),
  ];
}
