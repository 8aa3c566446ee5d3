import type { ActivatedRouteSnapshot, UrlMatcher } from '@angular/router';
import { fitPath, PATTERN, type PathPart, type Pattern } from '../core';
import { primaryLeafOf } from '../reading/route-tree';
import { templateOf } from '../reading/route-template';
import { WILDCARD } from '../reading/path-words';
import { pathsOf } from '../platform/url-tree';

/**
 * The whole pattern of a page, with names in place of its values, for analytics and logs. It runs from the root to the
 * last primary route below the snapshot, through plain and typed routes alike.
 *
 * It has no types, and keeps the text around a value, as in `v:major`. A catch-all, or a matcher of the app's own, is
 * `**`. What is optional is there only when it took something from the URL.
 * @example
 * routePath(router.routerState.snapshot.root); // '/:network/blocks/:page'
 */
export function routePath(snapshot: ActivatedRouteSnapshot): string {
  return `/${primaryLeafOf(snapshot).pathFromRoot.flatMap(ownPatternOf).join('/')}`;
}

function ownPatternOf({ routeConfig, url }: ActivatedRouteSnapshot): string[] {
  const { matcher, path } = routeConfig ?? {};
  if (!matcher) return path ? [path] : [];
  if (url.length === 0) return [];
  const parts = partsOf(matcher);
  const fit = parts && fitPath([parts], pathsOf(url));
  return parts && fit ? parts.filter((_, index) => fit[index]?.length).map(wordOf) : [WILDCARD];
}

/** The parts that a matcher takes, unless it is the app's own. Those of `provideTestRoute` have a pattern and no attached template. */
function partsOf(matcher: UrlMatcher): readonly PathPart[] | undefined {
  const routeTemplate = templateOf(matcher);
  const pattern = routeTemplate?.pattern ?? (matcher as { [PATTERN]?: Pattern })[PATTERN];
  return pattern?.ownParts.slice(routeTemplate?.segmentsAbove);
}

function wordOf({ pieces, catchAll }: PathPart): string {
  return catchAll ? WILDCARD : pieces.map((piece) => (typeof piece === 'string' ? piece : `:${piece.name}`)).join('');
}
