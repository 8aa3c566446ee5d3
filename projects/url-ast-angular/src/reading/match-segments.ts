import { UrlSegment, type Route, type UrlMatchResult, type UrlSegmentGroup } from '@angular/router';
import {
  explainField,
  fieldsOf,
  fitByType,
  fitPath,
  lengthOf,
  literalOf,
  MAX_URL_LENGTH,
  valueTexts,
  type Fit,
  type PathPart,
  type Pattern,
  type Texts,
} from '../core';
import { pathsOf } from '../platform/url-tree';

/** What a route asks of the segments that are left for it. */
export interface MatchOptions {
  readonly pattern: Pattern;
  /** The parts that this route consumes. */
  readonly parts: readonly PathPart[];
  /** A URL of the right shape matches even with bad values, so that the guard gets it. */
  readonly hasFallback: boolean;
}

/** What a route takes of the segments. */
export interface SegmentMatch extends UrlMatchResult {
  /** The texts of the values in those segments. Only a route with a fallback takes bad ones. */
  readonly texts: Texts;
}

/** Matches the start of the segments. `canMatch` has no `group` to give. It never throws. */
export function matchSegments(
  matchOptions: MatchOptions,
  segments: UrlSegment[],
  route: Route,
  group?: UrlSegmentGroup,
): SegmentMatch | null {
  const firstWord = matchOptions.parts[0] && literalOf(matchOptions.parts[0]);
  // The router asks every route in turn, and the first word turns most of them down.
  if (firstWord !== undefined && segments[0]?.path !== firstWord) return null;
  if (route.pathMatch === 'full' && group?.hasChildren()) return null;
  try {
    return matchOrThrow(matchOptions, segments, route);
  } catch (error) {
    // Only an asynchronous schema gets here. A throw would fail every navigation that passes this route.
    console.error(error);
    return null;
  }
}

/** Just what the router takes from a matcher. */
export function toMatchResult(match: SegmentMatch | null): UrlMatchResult | null {
  return match && { consumed: match.consumed, posParams: match.posParams };
}

function matchOrThrow(matchOptions: MatchOptions, segments: UrlSegment[], route: Route): SegmentMatch | null {
  const { pattern, parts, hasFallback } = matchOptions;
  const paths = pathsOf(segments);
  const fit = paths.join('/').length < MAX_URL_LENGTH ? fitOnRoute(matchOptions, paths, route) : undefined;
  if (!fit) return null;
  const consumed = segments.slice(0, lengthOf(fit));
  if (hasMatrixImpostor(pattern, consumed)) return null;

  const posParams: Record<string, UrlSegment> = {};
  let hasBadValue = false;
  const allTexts = valueTexts(parts, fit);
  fieldsOf(parts).forEach((field, index) => {
    const texts = allTexts[index] ?? [];
    if (texts.length === 0) return;
    posParams[field.name] = new UrlSegment(texts.join('/'), {});
    // A schema judges a catch-all as a whole, which fitting cannot.
    if (!hasFallback && field.node.catchAll && explainField(field, texts)) hasBadValue = true;
  });
  return hasBadValue ? null : { consumed, posParams, texts: allTexts };
}

function fitOnRoute({ parts, hasFallback }: MatchOptions, paths: string[], route: Route): Fit | undefined {
  const isFull = route.pathMatch === 'full';
  const hasChildren = !isFull && Boolean(route.children?.length || route.loadChildren);
  const extent = hasChildren ? 'prefix' : 'whole';
  // A guarded leaf must not settle for a prefix: what it left over might be the bad value.
  if (hasFallback) return fitPath([parts], paths, extent);
  const fit = fitByType(parts, paths, extent);
  return fit || hasChildren || isFull ? fit : fitByType(parts, paths, 'prefix');
}

/** The router lays matrix parameters over `params`, where one would stand in for a checked value. */
export function hasMatrixImpostor({ parts }: Pattern, consumed: UrlSegment[]): boolean {
  return fieldsOf(parts).some(({ name }) => consumed.some(({ parameters }) => Object.hasOwn(parameters, name)));
}
