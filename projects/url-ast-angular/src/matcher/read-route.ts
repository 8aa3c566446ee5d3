import type { ActivatedRouteSnapshot, Params } from '@angular/router';
import { UrlError, type UrlIssue } from 'url-ast-angular/core';
import type { Field } from '../../core/src/pattern/field';
import type { Values } from '../../core/src/pattern/pattern';
import type { Texts } from '../../core/src/pattern/read-texts';
import type { RawText } from '../../core/src/url/query';
import { ownMember } from '../own-member';
import { heldBy, isReadable, type Mount } from './mount';

declare const ngDevMode: unknown;

/** Stands for the fragment among query keys, none of which can hold a `#`. */
export const FRAGMENT = '#';

/** The key that a query or fragment value has in the URL. */
export const keyOf = (field: Field): string => (field.where === 'query' ? field.name : FRAGMENT);

/** The text of a query key or of the fragment. */
export const textAt = (url: { queryParams: Params; fragment: string | null }, key: string): RawText | undefined =>
  key === FRAGMENT ? (url.fragment ?? undefined) : (ownMember(url.queryParams, key) as RawText | undefined);

/**
 * The text of each of a template's fields. Path texts come from the segments, never from `params`.
 * @throws `E_WRONG_ROUTE` unless the route or one of its ancestors holds the template.
 */
export const readTexts = (mount: Mount, route: ActivatedRouteSnapshot): Texts => {
  if (!isReadable(mount, route)) {
    throw new UrlError(
      'E_WRONG_ROUTE',
      typeof ngDevMode === 'undefined' || ngDevMode
        ? `"${mount.template}" is not the template of this route or of an ancestor. In a shell or a service, use injectMatch.`
        : mount.template,
    );
  }
  const texts = fitRoute(mount, route, []).filter((_, index) => mount.parts[index]?.name);
  return mount.fields.map((field, index) => (field.where === 'path' ? texts[index] : textAt(route, keyOf(field))));
};

/** The cast values of a template on a route. */
export const readValues = (mount: Mount, route: ActivatedRouteSnapshot): Values => {
  const texts = readTexts(mount, route);
  return Object.fromEntries(mount.fields.map((field, index) => [field.name, field.parse(texts[index])]));
};

/** The issues of a template's values on a route. */
export const readIssues = (mount: Mount, route: ActivatedRouteSnapshot): UrlIssue[] => {
  const texts = readTexts(mount, route);
  return mount.fields.flatMap((field, index) => field.explain(texts[index]) ?? []);
};

/** The texts of each part of the whole path. A parent that no route holds is read from the `paths` before its child. */
const fitRoute = (mount: Mount | undefined, from: ActivatedRouteSnapshot, paths: string[]): string[][] => {
  if (!mount) return [];
  const { own, fitPath } = mount;
  const route = from.pathFromRoot.findLast((holder) => heldBy(holder, mount));
  if (route) paths = route.pathFromRoot.flatMap((holder) => holder.url).map((segment) => segment.path);
  const taken = paths.splice(
    paths.length - (route ? route.url.length + (heldBy(route, mount)?.above?.(route) ?? 0) : own.length),
  );
  return [
    ...fitRoute(mount.parent, from, paths),
    ...(fitPath(own, taken) ?? fitPath(own, taken, true) ?? own.map(() => [])),
  ];
};
