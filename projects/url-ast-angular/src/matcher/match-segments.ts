import { UrlSegment, type Route, type UrlMatchResult, type UrlSegmentGroup } from '@angular/router';
import { MAX_URL_LENGTH } from '../../core/src/url/limits';
import { logRefusal } from './log-refusal';
import type { Mount } from './mount';

declare const ngDevMode: unknown;

/** A `UrlMatcher` that can do without the group, as `canMatch` must. */
export type SegmentMatcher = (segments: UrlSegment[], group?: UrlSegmentGroup, route?: Route) => UrlMatchResult | null;

/**
 * The matcher of a mount's own segments.
 * @param isGuarded - A URL of the right shape matches even with bad values, so that the guard gets it.
 */
export function createMatcher(mount: Mount, isGuarded?: boolean): SegmentMatcher {
  return (segments, group, route) => {
    try {
      const isFull = route?.pathMatch === 'full';
      // A guarded leaf must not settle for a prefix: what it left over might be the bad value.
      const allowRest = !isFull && !(isGuarded && !route?.children && !route?.loadChildren);
      const result = isFull && group?.hasChildren() ? null : matchSegments(mount, segments, isGuarded, allowRest);
      if ((typeof ngDevMode === 'undefined' || ngDevMode) && mount.debug && !result) logRefusal(mount, segments);
      return result;
    } catch (error) {
      // Only an asynchronous schema gets here. A throw would fail every navigation that passes this route.
      console.error(error);
      return null;
    }
  };
}

function matchSegments(
  { pattern, parts }: Mount,
  segments: UrlSegment[],
  isGuarded: boolean | undefined,
  allowRest: boolean,
): UrlMatchResult | null {
  const paths = segments.map((segment) => segment.path);
  const fit = (shapeOnly?: boolean): string[][] | undefined =>
    pattern.fitPath(parts, paths, shapeOnly) ?? pattern.fitPath(parts, paths, shapeOnly, allowRest);
  const texts = paths.join().length < MAX_URL_LENGTH && (fit() ?? (isGuarded && fit(true)));
  if (!texts) return null;

  const consumed = segments.slice(0, texts.flat().length);
  const posParams: Record<string, UrlSegment> = {};
  for (const [index, part] of parts.entries()) {
    const taken = texts[index] as string[];
    if (part.name && taken.length) {
      // A schema judges a catch-all as a whole, which fitting cannot.
      if (part.catchAll && !isGuarded && part.explain(taken)) return null;
      posParams[part.name] = new UrlSegment(taken.join('/'), {});
    }
  }
  // The router lays matrix parameters over `params`, where one would stand in for a checked value.
  const isShadowed = pattern.parts.some(
    ({ name }) => name && consumed.some((segment) => Object.hasOwn(segment.parameters, name)),
  );
  return isShadowed ? null : { consumed, posParams };
}
