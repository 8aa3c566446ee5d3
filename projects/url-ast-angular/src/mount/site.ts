import type { ActivatedRouteSnapshot, UrlSegment } from '@angular/router';
import type { Pattern } from '../core';
import { mountsOn, segmentsTo, startOf, type Mount, type Search } from './mount';

/** What a route says of where the own segments of its template are. */
export interface Claim<Holder> extends Search {
  readonly pattern: Pattern;
  readonly holder: Holder;
  /** How many routes stand above the holder. */
  readonly depth: number;
  /** The index after the last of those segments. It is unknown while the router is matching. */
  readonly end: number | undefined;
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
  const start = startOf(holder);
  const where = mount.search?.(holder) ?? { starts: [start - mount.segmentsAbove] };
  return { pattern: mount.pattern, holder, depth, end: start + holder.url.length, ...where };
}

/** The whole numbers from `first` to `last` that are not negative. */
export function indexesBetween(first: number, last: number): number[] {
  const from = Math.max(0, first);
  return Array.from({ length: last - from + 1 }, (_, offset) => from + offset);
}
