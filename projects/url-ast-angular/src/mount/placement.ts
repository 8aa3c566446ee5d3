import type { ActivatedRouteSnapshot, UrlSegment } from '@angular/router';
import {
  Cast,
  fieldsOf,
  fitByType,
  fitPath,
  lengthOf,
  valueTexts,
  type Fit,
  type PathPart,
  type Pattern,
} from '../core';
import { pathsOf } from '../platform/url-tree';
import { hasMatrixImpostor } from './match-segments';
import { lineageOf, type Search } from './mount';
import { indexesBetween, siteOfRoute, type Claim, type Site } from './site';

/** Where a template stands in a path, its parents included. */
export interface Placement<Holder = ActivatedRouteSnapshot> {
  /** The route that holds it. */
  readonly holder: Holder;
  /** The highest route that holds it or one of its parents. */
  readonly top: Holder;
  /** The index of its first segment. */
  readonly start: number;
  /** The index after its last. */
  readonly end: number;
  /** What each part of its whole path took. A part that the URL lacks took nothing. */
  readonly fit: Fit;
  /** The highest template of its lineage whose shape the URL lacks, if any. */
  readonly missing: Pattern | undefined;
}

/** Some parts, fitted to the segments from `start` on. */
interface Found {
  readonly start: number;
  readonly fit: Fit;
}

/** Where a template stands, if it is there at all. One with no path stands everywhere. */
export function place<Holder>(pattern: Pattern, site: Site<Holder>): Placement<Holder> | undefined {
  if (!pattern.ast.hasPath) return emptyPlacement(site.last, 0);
  const claimed = placeClaimed(pattern, site);
  if (claimed) return claimed;
  // One that adds no path stands wherever its parent does.
  if (pattern.parent && pattern.ownParts.length === 0) return place(pattern.parent, site);
  return placeBeforeChild(pattern, site) ?? placeUnclaimed(pattern, site);
}

/** Where a template stands, if the route or one of its ancestors holds it. */
export function placeOn(pattern: Pattern, route: ActivatedRouteSnapshot): Placement | undefined {
  return place(pattern, siteOfRoute(route));
}

/** Where a template stands if a path starts with it and its values are valid. No route need hold it. */
export function placeAtStart<Holder>(
  pattern: Pattern,
  segments: UrlSegment[],
  last: Holder,
): Placement<Holder> | undefined {
  const placement = place(pattern, { segments, last, claims: [], unclaimed: 'atStart' });
  return placement && !castPath(pattern.parts, placement.fit).hasBadPath ? placement : undefined;
}

/** The values that a fit gives a path. */
export function castPath(parts: readonly PathPart[], fit: Fit): Cast {
  return new Cast({ fields: fieldsOf(parts) }, valueTexts(parts, fit));
}

/** The placement of a path that has no parts. */
function emptyPlacement<Holder>(holder: Holder, index: number): Placement<Holder> {
  return { holder, top: holder, start: index, end: index, fit: [], missing: undefined };
}

function placeClaimed<Holder>(pattern: Pattern, site: Site<Holder>): Placement<Holder> | undefined {
  const claim = site.claims.find((one) => one.pattern === pattern);
  if (!claim) return undefined;
  const own = fitClaim(claim, site);
  const end = claim.end ?? (own && own.start + lengthOf(own.fit));
  if (end === undefined) return undefined;

  const upToHolder = { ...site, last: claim.holder, claims: site.claims.filter(({ depth }) => depth <= claim.depth) };
  const above = placeParent(pattern.parent, upToHolder, own?.start ?? end);
  return { ...extend(above, pattern, own?.fit), holder: claim.holder, end };
}

function fitClaim(claim: Claim<unknown>, { segments }: Site<unknown>): Found | undefined {
  const { pattern, starts, end } = claim;
  const parts = pattern.ownParts;
  if (end === undefined) {
    const [start = 0] = starts;
    const rest = pathsOf(segments.slice(start));
    const fit = fitByType(parts, rest, 'whole') ?? fitPath([parts], rest, 'prefix');
    return fit && { start, fit };
  }
  const found = fitToEnd(parts, pathsOf(segments.slice(0, end)), claim);
  return found && !hasMatrixImpostor(pattern, segments.slice(found.start, end)) ? found : undefined;
}

/** A parent stands on the route that holds it. If none does, it is read from the segments that end at `end`. */
function placeParent<Holder>(parent: Pattern | undefined, site: Site<Holder>, end: number): Placement<Holder> {
  if (!parent?.parts.length) return emptyPlacement(site.last, end);
  const claimed = placeClaimed(parent, site);
  if (claimed) return claimed;
  return parent.ownParts.length === 0 ? placeParent(parent.parent, site, end) : placeBefore(end, parent, site);
}

/** Fits a template to what lies between `end` and its nearest parent that is claimed, or else the root. */
function placeBefore<Holder>(end: number, pattern: Pattern, site: Site<Holder>): Placement<Holder> {
  const [claimed] = lineageOf(pattern).flatMap((one) => placeClaimed(one, site) ?? []);
  const parts = pattern.parts.slice(claimed?.fit.length ?? 0);
  const earliest = parts.some(({ catchAll }) => catchAll) ? 0 : end - parts.length;
  const starts = indexesBetween(Math.max(earliest, claimed?.end ?? 0), end);
  const found = fitToEnd(parts, pathsOf(site.segments.slice(0, end)), { starts });
  return { ...extend(claimed ?? emptyPlacement(site.last, found?.start ?? end), pattern, found?.fit), end };
}

/** A parent that no route holds still stands before a child of it that one does. */
function placeBeforeChild<Holder>(pattern: Pattern, site: Site<Holder>): Placement<Holder> | undefined {
  const claim = site.claims.find((one) => lineageOf(one.pattern).includes(pattern));
  const child = claim && placeClaimed(claim.pattern, site);
  if (!child || child.missing) return undefined;
  const fit = child.fit.slice(0, pattern.parts.length);
  return { ...child, fit, end: child.start + lengthOf(fit) };
}

function placeUnclaimed<Holder>(pattern: Pattern, site: Site<Holder>): Placement<Holder> | undefined {
  if (site.unclaimed === 'atEnd') {
    const placement = placeBefore(site.segments.length, pattern, site);
    return placement.missing ? undefined : placement;
  }
  const fit = site.unclaimed === 'atStart' ? fitPath(pattern.levels, pathsOf(site.segments), 'prefix') : undefined;
  return fit && { ...emptyPlacement(site.last, 0), fit, end: lengthOf(fit) };
}

/** A parent's placement, followed by what the rest of the template's parts took, if they fit. */
function extend<Holder>(above: Placement<Holder>, pattern: Pattern, rest: Fit | undefined): Placement<Holder> {
  return {
    ...above,
    fit: [...above.fit, ...(rest ?? pattern.parts.slice(above.fit.length).map(() => []))],
    missing: above.missing ?? (rest ? undefined : pattern),
  };
}

/**
 * Fits parts to all the segments from one of the starts on. The start that agrees best with the routes' words wins,
 * then one whose values are valid, then the earliest, as in `match`.
 */
function fitToEnd(parts: readonly PathPart[], paths: string[], { starts, agreement }: Search): Found | undefined {
  const candidates: (Found & { fitsByType: boolean; score: number })[] = [];
  for (const start of starts) {
    const byType = fitByType(parts, paths.slice(start), 'whole');
    if (byType && !agreement) return { start, fit: byType };
    const fit = byType ?? fitPath([parts], paths.slice(start));
    if (fit) candidates.push({ start, fit, fitsByType: byType !== undefined, score: agreement?.(fit, start) ?? 0 });
  }
  return candidates.sort((a, b) => b.score - a.score || Number(b.fitsByType) - Number(a.fitsByType))[0];
}
