import { PRIMARY_OUTLET, type ActivatedRouteSnapshot } from '@angular/router';
import {
  AsRead,
  Cast,
  lengthOf,
  Unwritable,
  writeField,
  writePath,
  type Field,
  type Pattern,
  type Values,
} from '../core';
import { segmentsTo, withDescendants } from '../mount/mount';
import { placeOn, type Placement } from '../mount/placement';
import { readPathTexts, readValues, withTail } from '../mount/read-route';
import { pathsOf } from '../platform/url-tree';
import type { UrlTail } from '../platform/versions';
import { stepsTo, type Step } from './link-path';

/** A template, with the keys that it has for one link. */
export interface Keyed {
  readonly pattern: Pattern;
  readonly fields: readonly Field[];
}

/** What a link takes from a template that is active. */
export interface Origin {
  /** Its values that the link declares too. */
  readonly kept: Values;
  /** The way to where it starts. */
  readonly before: Step[];
  /** The segments of the current path, as they stand and as the link would write them. */
  readonly currentPaths: string[][];
}

/** Where a template is active: on the owner's own route if it can be, since two outlets may show it. */
export function placeNear(
  pattern: Pattern,
  own: ActivatedRouteSnapshot,
  root: ActivatedRouteSnapshot,
  isWanted: (placement: Placement) => boolean = () => true,
): Placement | undefined {
  const nearby = own.root === root ? withDescendants(own) : [];
  for (const route of [...nearby, ...withDescendants(root)]) {
    const placement = placeOn(pattern, route);
    if (placement && isWanted(placement)) return placement;
  }
  return undefined;
}

/** Whether a template stands in a named outlet, or below a route that does. */
export function isInOutlet({ holder }: Placement, outlet: string): boolean {
  return holder.pathFromRoot.some((route) => route.outlet === outlet);
}

/** What a link takes from `from`, given the query with its pending writes. */
export function originOf(link: Keyed, from: Keyed, placement: Placement, tail: UrlTail): Origin {
  return {
    kept: keptValues(link, from, placement.holder, tail),
    before: from.pattern.ast.hasPath ? stepsTo(placement.top, placement.start) : [],
    currentPaths: currentPaths(link.pattern, placement),
  };
}

/** The current values of `from` that the link declares too. */
export function keptValues(link: Keyed, from: Keyed, route: ActivatedRouteSnapshot, tail: UrlTail): Values {
  const texts = withTail(from.fields, readPathTexts(from.pattern, route), tail);
  const cast = new Cast(from.fields, texts);
  const kept: Values = {};
  from.fields.forEach((field, index) => {
    const target = link.fields.find(({ name }) => name === field.name);
    if (!target) return;
    const text = texts[index];
    const value = cast.values[field.name];
    // A schema that transforms may have no way back, but the text that it read still holds.
    const isOneWay =
      target.codec === field.codec && value !== undefined && writeField(target, value) instanceof Unwritable;
    if (!isOneWay) kept[field.name] = value;
    else if (text?.length && !cast.issues().some(({ name }) => name === field.name))
      kept[field.name] = new AsRead(text);
  });
  return kept;
}

function currentPaths(link: Pattern, from: Placement): string[][] {
  const leaf = primaryLeafOf(from.holder);
  const paths = pathsOf(segmentsTo(leaf));
  const own = placeOn(link, leaf);
  if (!own || own.start + lengthOf(own.fit) !== paths.length) return [paths];
  const canonical = writePath(link.levels, readValues(link, leaf));
  return canonical instanceof Unwritable ? [paths] : [paths, [...paths.slice(0, own.start), ...canonical]];
}

/** The last route of the primary outlets below a route. */
export function primaryLeafOf(route: ActivatedRouteSnapshot): ActivatedRouteSnapshot {
  const child = route.children.find(({ outlet }) => outlet === PRIMARY_OUTLET);
  return child ? primaryLeafOf(child) : route;
}
