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
export const createMatcher =
  (mount: Mount, isGuarded?: boolean): SegmentMatcher =>
  (segments, group, route = {}) => {
    const { own, parts, fitPath } = mount;
    const paths = segments.map((segment) => segment.path);
    const isFull = route.pathMatch === 'full';
    // A guarded leaf must not settle for a prefix: what it left over might be the bad value.
    const allowRest = !isFull && (!isGuarded || route.children || route.loadChildren);
    try {
      const texts = fitPath(own, paths, false, allowRest) ?? (isGuarded && fitPath(own, paths, true, allowRest));
      if (texts && paths.join().length < MAX_URL_LENGTH && !(isFull && group?.hasChildren())) {
        const consumed = segments.slice(0, texts.flat().length);
        const posParams: Record<string, UrlSegment> = {};
        // The router lays matrix parameters over `params`, where one would stand in for a checked value.
        let isRefused: unknown = parts.some(
          ({ name }) => name && consumed.some((segment) => Object.hasOwn(segment.parameters, name)),
        );
        own.forEach((part, index) => {
          const taken = texts[index] as string[];
          if (part.name && taken.length) {
            posParams[part.name] = new UrlSegment(taken.join('/'), {});
            // A schema judges a catch-all as a whole, which fitting cannot.
            isRefused ||= part.catchAll && !isGuarded && part.explain(taken);
          }
        });
        if (!isRefused) return { consumed, posParams };
      }
      if ((typeof ngDevMode === 'undefined' || ngDevMode) && mount.debug) logRefusal(mount, segments);
    } catch (error) {
      // Only an asynchronous schema gets here. A throw would fail every navigation that passes this route.
      console.error(error);
    }
    return null;
  };
