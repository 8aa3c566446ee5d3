import {
  PRIMARY_OUTLET,
  UrlSegment,
  type Data,
  type Route,
  type Routes,
  type UrlMatcher,
  type UrlSegmentGroup,
} from '@angular/router';
import type { TypedUrl } from 'url-ast-angular';
import { fieldsOf, fitPath, lengthOf, PATTERN, patternOf, STANDS_IN_FOR_APP, valueTexts, type Pattern } from './core';

/**
 * The routes of a template, each the child of the one before: one for each of its parents, so that an outlet can open
 * below any, and then its own. One with no parent still has a route above it. One with no path fits any.
 */
export function routesOf(url: TypedUrl, data?: Data): Route[] {
  const { ast, parent } = patternOf(url);
  const parents = parent?.ast.hasPath ? parent.levels.map((_, depth) => takeParent(url, depth)) : [];
  const matchers = [...(parents.length > 0 ? parents : [takeNothing]), ast.hasPath ? url : takeAll];
  const routes: Route[] = [];
  for (const matcher of matchers.reverse()) {
    const route = { matcher, children: routes.slice(0, 1), [STANDS_IN_FOR_APP]: true };
    routes.unshift({ ...route, ...(routes.length === 0 && data && { data }) });
  }
  return routes;
}

/** Gives each list of routes one that takes anything in each named outlet of a URL. A route must name its outlet. */
export function acceptOutlets(routes: Routes, root: UrlSegmentGroup): void {
  for (const outlet of outletsIn(root)) {
    if (!routes.some((route) => route.outlet === outlet)) routes.push({ path: '**', outlet, children: [] });
  }
  for (const { matcher, children } of routes) if (matcher && children) acceptOutlets(children, root);
}

const takeNothing: UrlMatcher = () => ({ consumed: [] });
const takeAll: UrlMatcher = (segments) => ({ consumed: segments });

function takeParent(url: TypedUrl, depth: number): UrlMatcher {
  const pattern = patternOf(url);
  const levels = pattern.levels.slice(depth);
  const [parts = []] = levels;
  const matcher: UrlMatcher = (segments, group) => {
    const paths = [...segments, ...primarySegmentsBelow(group)].map(({ path }) => path);
    const fit = fitPath(levels, paths)?.slice(0, parts.length);
    if (!fit) return null;
    const posParams: Record<string, UrlSegment> = {};
    const texts = valueTexts(parts, fit);
    fieldsOf(parts).forEach(({ name }, index) => {
      if (texts[index]?.length) posParams[name] = new UrlSegment(texts[index].join('/'), {});
    });
    return { consumed: segments.slice(0, lengthOf(fit)), posParams };
  };
  // It tells `routePath` which parts it takes.
  return Object.assign(matcher, { [PATTERN]: { ...pattern, ownParts: parts } satisfies Pattern });
}

function primarySegmentsBelow({ children }: UrlSegmentGroup): UrlSegment[] {
  const child = children[PRIMARY_OUTLET];
  return child ? [...child.segments, ...primarySegmentsBelow(child)] : [];
}

function outletsIn({ children }: UrlSegmentGroup): string[] {
  const names = Object.entries(children).flatMap(([outlet, child]) => [outlet, ...outletsIn(child)]);
  return names.filter((outlet) => outlet !== PRIMARY_OUTLET);
}
