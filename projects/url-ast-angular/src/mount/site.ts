import type { ActivatedRouteSnapshot, UrlSegment } from '@angular/router';
import { isFixed, type Pattern } from '../core';
import { mountsOn, segmentsTo, startOf, type Mount } from './mount';
import { isValueWord, wordsOf, type Word } from './path-words';

/** What a route says of where the own segments of its template are. */
export interface Claim<Holder> {
  readonly pattern: Pattern;
  readonly holder: Holder;
  /** How many routes stand above the holder. */
  readonly depth: number;
  /** Where those segments may start. Only a hand-written route leaves a choice. */
  readonly starts: readonly number[];
  /** The index after the last. It is unknown while the router is matching. */
  readonly end: number | undefined;
  /** How hand-written routes spell each segment from the root, which helps to choose a start. */
  readonly words?: readonly Word[];
}

/** A path in which to place a template, with all that is known of it. `Holder` is what stands for a route. */
export interface Site<Holder = undefined> {
  readonly segments: readonly UrlSegment[];
  /** The route at its end. */
  readonly last: Holder;
  /** From the last route up. */
  readonly claims: readonly Claim<Holder>[];
  /** Where to look for a template that no route claims, if anywhere. */
  readonly unclaimed?: 'atStart' | 'atEnd';
}

/** The path to a route of a whole state. */
export function siteOfRoute(route: ActivatedRouteSnapshot): Site<ActivatedRouteSnapshot> {
  const claims = route.pathFromRoot.map((holder, depth) =>
    mountsOn(holder.routeConfig).map((mount) => claimOf(mount, holder, depth)),
  );
  return { segments: segmentsTo(route), last: route, claims: claims.reverse().flat() };
}

/** The path while the router matches a template's route, or redirects from it, with `rest` still to be taken. */
export function siteWhileMatching(pattern: Pattern, before: UrlSegment[], rest: UrlSegment[]): Site {
  const claim = { pattern, holder: undefined, depth: 0, starts: [before.length], end: undefined };
  return { segments: before.concat(rest), last: undefined, claims: [claim] };
}

/** A path whose routes are unknown, with the template at one of its ends. */
export function siteOfPath(segments: UrlSegment[], unclaimed: 'atStart' | 'atEnd'): Site {
  return { segments, last: undefined, claims: [], unclaimed };
}

function claimOf(mount: Mount, holder: ActivatedRouteSnapshot, depth: number): Claim<ActivatedRouteSnapshot> {
  const { pattern, segmentsAbove } = mount;
  const start = startOf(holder);
  const end = start + holder.url.length;
  if (segmentsAbove !== undefined) return { pattern, holder, depth, starts: [start - segmentsAbove], end };

  // Hand-written routes may spread one template over several levels, or put literals before it.
  const parts = pattern.ownParts;
  const words = holder.pathFromRoot.flatMap(wordsOf);
  const firstValue = words.findIndex((word, index) => index >= start && isValueWord(word));
  const starts = parts.every(isFixed)
    ? indexesBetween(end - parts.length, end - parts.length)
    : indexesBetween(start - parts.length, firstValue < 0 ? end : firstValue);
  return { pattern, holder, depth, starts, end, words };
}

/** The whole numbers from `first` to `last` that are not negative. */
export function indexesBetween(first: number, last: number): number[] {
  const from = Math.max(0, first);
  return Array.from({ length: last - from + 1 }, (_, offset) => from + offset);
}
