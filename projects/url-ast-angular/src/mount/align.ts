import type { ActivatedRouteSnapshot } from '@angular/router';
import { fitByType, fitPath, isFixed, literalOf, type Fit, type PathPart, type Pattern } from '../core';
import { pathsOf } from '../platform/url-tree';
import { hasMatrixImpostor } from './match-segments';
import { segmentsTo, startOf } from './mount';

const WILDCARD = '**';

/**
 * Where a template's own segments start on a hand-written route, or `undefined` if its shape is not there. Such routes
 * may spread one template over several levels, or put literals before it. Of the starts that are possible, the one that
 * agrees best with their `path`s wins, then one whose values are valid, then the earliest, as in `match`.
 */
export function alignOnRoute(pattern: Pattern, route: ActivatedRouteSnapshot): number | undefined {
  const { ownParts } = pattern;
  const segments = segmentsTo(route);
  const paths = pathsOf(segments);
  const spelled = route.pathFromRoot.flatMap(spellingOfSegments);
  const candidates = possibleStarts(ownParts, route, paths.length).flatMap((start) => {
    const own = paths.slice(start);
    const fit = fitPath([ownParts], own);
    if (!fit) return [];
    const isValid = fitByType(ownParts, own, 'whole') !== undefined;
    return { start, isValid, agreement: agreementOf(ownParts, fit, spelled.slice(start)) };
  });
  candidates.sort((a, b) => b.agreement - a.agreement || Number(b.isValid) - Number(a.isValid));
  const start = candidates[0]?.start;
  return start === undefined || hasMatrixImpostor(pattern, segments.slice(start)) ? undefined : start;
}

/** For each of a route's segments, the word of its `path` that took it. A matcher's have none. */
export function spellingOfSegments({
  routeConfig,
  url,
}: Pick<ActivatedRouteSnapshot, 'routeConfig' | 'url'>): (string | undefined)[] {
  const words = routeConfig?.path?.split('/') ?? [];
  const wildcard = words.indexOf(WILDCARD);
  return url.map((_, index) => {
    if (wildcard < 0 || index < wildcard) return words[index];
    const fromEnd = words.length - (url.length - index);
    return words[Math.max(fromEnd, wildcard)];
  });
}

function possibleStarts(parts: readonly PathPart[], route: ActivatedRouteSnapshot, length: number): number[] {
  if (parts.every(isFixed)) return length >= parts.length ? [length - parts.length] : [];
  const words = spellingOfSegments(route);
  const firstValue = words.findIndex((word) => word === undefined || word === WILDCARD || word.startsWith(':'));
  const first = Math.max(0, startOf(route) - parts.length);
  const last = startOf(route) + (firstValue < 0 ? words.length : firstValue);
  return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
}

/** One for each segment that the routes spell as the template does, less one for each that they spell otherwise. */
function agreementOf(parts: readonly PathPart[], fit: Fit, spelled: (string | undefined)[]): number {
  const takers = parts.flatMap((part, index) => fit[index]?.map(() => part) ?? []);
  return takers.reduce((sum, part, index) => sum + agreementOfWord(part, spelled[index]), 0);
}

function agreementOfWord(part: PathPart, word: string | undefined): number {
  if (word === undefined) return 0;
  if (part.fields.length === 0) return word === literalOf(part) ? 1 : 0;
  if (part.catchAll) return word === WILDCARD ? 1 : -1;
  if (part.fields.some(({ name }) => word === `:${name}`)) return 1;
  return word.startsWith(':') ? 0 : -1;
}
