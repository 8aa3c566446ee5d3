// Only the server's bundle holds this file. It tells a `**` that serves a refused URL from one that serves a page.
import type { Route, UrlSegment } from '@angular/router';
import { fitPath, lengthOf, type Pattern } from '../core';
import { hasMatrixImpostor } from '../reading/match-segments';
import { castPath } from '../reading/position';
import { routesBelow, templatesOn, withParents } from '../reading/route-template';
import { pathsOf } from '../platform/url-tree';

/** A typed route that refused a URL. */
export interface Refusal {
  readonly route: Route;
  readonly hasLiteral: boolean;
}

/** By the last segment of each such URL. A matcher has no injection context to tell one request from another. */
const refusals = /* @__PURE__ */ new WeakMap<UrlSegment, Refusal[]>();

/** The typed routes that have refused the URL that ends in these segments. */
export function refusalsOf(segments: readonly UrlSegment[]): Refusal[] {
  return segments.flatMap((segment) => refusals.get(segment) ?? []);
}

/** Notes that a route's template has refused a URL. */
export function noteRefused({ parts }: Pattern, route: Route, segments: readonly UrlSegment[]): void {
  const last = segments.at(-1);
  const hasLiteral = parts.some(({ fields }) => fields.length === 0);
  if (last) refusals.set(last, [...refusalsOf([last]), { route, hasLiteral }]);
}

/** Notes whether some segments have the shape of a route's template, or of a child's, and a bad value. */
export function noteIfRefused(pattern: Pattern, route: Route, segments: UrlSegment[]): void {
  const levelsAbove = pattern.parent?.levels.length ?? 0;
  const note = (template: Pattern, { children = [], loadChildren }: Route): void => {
    const levels = template.levels.slice(levelsAbove);
    const fit = fitPath(levels, pathsOf(segments), children.length > 0 || loadChildren ? 'prefix' : 'whole');
    const isBad =
      fit && (castPath(levels.flat(), fit).hasBadPath || hasMatrixImpostor(template, segments.slice(0, lengthOf(fit))));
    if (isBad) noteRefused(template, route, segments);
  };
  try {
    note(pattern, route);
    // The router asks no child about a URL that its parent has refused.
    for (const child of routesBelow(route)) {
      for (const { pattern: template } of templatesOn(child))
        if (withParents(template).includes(pattern)) note(template, child);
    }
  } catch {
    // The matcher logs the error of an asynchronous schema.
  }
}
