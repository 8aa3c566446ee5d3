import type { ActivatedRouteSnapshot } from '@angular/router';
import { fitByType, fitPath, ownValue, type Fit, type Pattern } from '../core';
import { pathsOf } from '../platform/url-tree';
import { lineageOf, mountsOn } from './mount';
import { fitAtEnd } from './placement';
import { surroundingsOf } from './surroundings';

/** What `read` needs of a snapshot. A `redirectTo` function and `canMatch` are given no more. */
export type PartialSnapshot = Pick<
  ActivatedRouteSnapshot,
  'routeConfig' | 'url' | 'params' | 'queryParams' | 'fragment'
>;

/** Fits a template's path to a snapshot that has no ancestors, and whose `url` may hold all the remaining segments. */
export function readPartialPath(pattern: Pattern, route: PartialSnapshot): Fit | undefined {
  if (pattern.parts.length === 0) return [];
  const held = mountsOn(route.routeConfig).find((mount) => lineageOf(mount.pattern).includes(pattern));
  const fit = fitOnRoute(held?.pattern ?? pattern, route) ?? fitBeforeRoute(pattern, route);
  return fit?.slice(0, pattern.parts.length);
}

function fitOnRoute({ ownParts, parent }: Pattern, route: PartialSnapshot): Fit | undefined {
  const paths = pathsOf(route.url);
  const own = fitByType(ownParts, paths, 'whole') ?? fitPath([ownParts], paths, 'prefix');
  const above = own && (parent?.parts.length ? fitBeforeRoute(parent, route) : []);
  return own && above && [...above, ...own];
}

/** `params` is the last resort: before Angular 22 it lacks the values of a parent that has a component. */
function fitBeforeRoute(pattern: Pattern, route: PartialSnapshot): Fit | undefined {
  const before = surroundingsOf(route.url)?.before;
  return (before?.length ? fitAtEnd(pattern.parts, pathsOf(before))?.fit : undefined) ?? fitToParams(pattern, route);
}

function fitToParams({ parts }: Pattern, { params }: PartialSnapshot): Fit | undefined {
  const fit: Fit = [];
  for (const { fields, optional, catchAll } of parts) {
    const texts = fields.flatMap(({ name }) => ownValue<string | number>(params, name) ?? []).map(String);
    if (texts.length < fields.length && !optional) return undefined;
    if (texts.length < fields.length) fit.push([]);
    else fit.push(catchAll ? texts.flatMap((text) => text.split('/')).map((text) => [text]) : [texts]);
  }
  return fit;
}
