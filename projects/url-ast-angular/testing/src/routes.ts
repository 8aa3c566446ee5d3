import { UrlSegment, type Route, type UrlMatcher } from '@angular/router';
import type { TypedUrl } from 'url-ast-angular';
import { fieldsOf, fitPath, lengthOf, patternOf, valueTexts } from './core';

/** A route that takes the segments of a template's parents, and the template's own route, which is its child. */
export type RoutePair = [parents: Route, own: Route];

/** The routes of a template. One with no path gets a pair that fits any. */
export function routesOf(url: TypedUrl): RoutePair {
  const own: Route = url.ast.hasPath ? { matcher: url, children: [] } : { matcher: takeAll, children: [] };
  return [{ matcher: takeParents(url), children: [own] }, own];
}

const takeAll: UrlMatcher = (segments) => ({ consumed: segments });

function takeParents(url: TypedUrl): UrlMatcher {
  const { ast, levels, parent } = patternOf(url);
  return (segments) => {
    const paths = segments.map(({ path }) => path);
    const fit = ast.hasPath ? fitPath(levels, paths)?.slice(0, parent?.parts.length ?? 0) : [];
    if (!fit) return null;
    const posParams: Record<string, UrlSegment> = {};
    const parts = parent?.parts ?? [];
    const texts = valueTexts(parts, fit);
    fieldsOf(parts).forEach(({ name }, index) => {
      if (texts[index]?.length) posParams[name] = new UrlSegment(texts[index].join('/'), {});
    });
    return { consumed: segments.slice(0, lengthOf(fit)), posParams };
  };
}
