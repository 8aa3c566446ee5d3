import type { ActivatedRouteSnapshot, Params, UrlSegment } from '@angular/router';
import { fieldsOf, ownValue, valueTexts, type Pattern, type Texts } from '../core';
import { lineageOf, mountsOn } from './mount';
import { place, type Placement } from './placement';
import { siteOfPath, siteWhileMatching } from './site';
import { surroundingsOf } from './surroundings';

/** What `read` needs of a snapshot. A `redirectTo` function and `canMatch` are given no more. */
export type PartialSnapshot = Pick<
  ActivatedRouteSnapshot,
  'routeConfig' | 'url' | 'params' | 'queryParams' | 'fragment'
>;

/** The texts of a template's path on a snapshot that has no ancestors. Its `url` may hold all the remaining segments. */
export function readPartialPath(pattern: Pattern, route: PartialSnapshot): Texts | undefined {
  const before = surroundingsOf(route.url)?.before ?? [];
  const held = mountsOn(route.routeConfig).find((mount) => lineageOf(mount.pattern).includes(pattern))?.pattern;
  const placement = held
    ? place(pattern, siteWhileMatching(held, before, route.url))
    : placeUnheld(pattern, before, route.url);
  if (!placement) return textsInParams(pattern, route.params);

  const texts = valueTexts(pattern.parts, placement.fit);
  const above = held && held !== pattern ? pattern : pattern.parent;
  if (!above || (before.length > 0 && !placement.missing)) return texts;
  const textsAbove = textsInParams(above, route.params);
  return textsAbove && [...textsAbove, ...texts.slice(textsAbove.length)];
}

/** On a plain route, a template may be that route's own, or stand right before it. */
function placeUnheld(pattern: Pattern, before: UrlSegment[], rest: UrlSegment[]): Placement<undefined> | undefined {
  const onRoute = place(pattern, siteWhileMatching(pattern, before, rest));
  // Fitting with no parent before it, or by taking nothing, does not show that it is on this route.
  if (before.length === 0 || (onRoute && !onRoute.missing && onRoute.end > before.length)) return onRoute;
  return place(pattern, siteOfPath(before, 'atEnd')) ?? onRoute;
}

/** The last resort: before Angular 22, `params` lacks the values of a parent that has a component. */
function textsInParams({ parts }: Pattern, params: Params): Texts | undefined {
  const texts: Texts = [];
  for (const { name, node } of fieldsOf(parts)) {
    const given = ownValue<string | number>(params, name);
    if (given === undefined && !node.optional) return undefined;
    const text = given === undefined ? undefined : String(given);
    texts.push(node.catchAll ? text?.split('/') : text);
  }
  return texts;
}
