// Only the server's bundle holds this file. It tells a `**` that serves a refused URL from one that serves a page.
import type { Route, UrlSegment } from '@angular/router';
import { fitPath, lengthOf, literalOf, type Pattern } from '../core';
import { hasMatrixImpostor } from '../reading/match-segments';
import { castPath } from '../reading/position';
import { routesBelow, templatesOn, withParents } from '../reading/route-template';
import { pathsOf } from '../platform/url-tree';

/** The last segment of each such URL. A matcher has no injection context to tell one request from another. */
const refused = /* @__PURE__ */ new WeakSet<UrlSegment>();

/** Whether a typed route has refused the URL that ends in these segments. */
export function wasRefused(segments: readonly UrlSegment[]): boolean {
  return segments.some((segment) => refused.has(segment));
}

/** Notes that a template has refused a URL. One with no literal, such as `:year.int`, says nothing about `/about`. */
export function noteRefused({ parts }: Pattern, segments: readonly UrlSegment[]): void {
  const last = segments.at(-1);
  if (last && parts.some((part) => literalOf(part) !== undefined)) refused.add(last);
}

/** Notes whether some segments have the shape of a route's template, or of a child's, and a bad value. */
export function noteIfRefused(pattern: Pattern, route: Route, segments: UrlSegment[]): void {
  const levelsAbove = pattern.parent?.levels.length ?? 0;
  const note = (template: Pattern, { children = [], loadChildren }: Route): void => {
    const levels = template.levels.slice(levelsAbove);
    const fit = fitPath(levels, pathsOf(segments), children.length > 0 || loadChildren ? 'prefix' : 'whole');
    const isBad =
      fit && (castPath(levels.flat(), fit).hasBadPath || hasMatrixImpostor(template, segments.slice(0, lengthOf(fit))));
    if (isBad) noteRefused(template, segments);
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
