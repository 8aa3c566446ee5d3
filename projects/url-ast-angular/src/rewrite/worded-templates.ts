import type { ActivatedRouteSnapshot } from '@angular/router';
import type { Pattern } from '../core';
import { locateOn, type Position } from '../reading/position';
import { templatesOn } from '../reading/route-template';
import { routerWordsOf } from '../reading/router-words';
import { withDescendants } from '../reading/route-tree';
import { locateNear } from '../link/origin';

/** A template with a translated segment, and where it stands. */
export interface WordedTemplate {
  readonly pattern: Pattern;
  readonly position: Position;
}

/** The templates with a translated segment that a route or one below it holds, and where they stand. */
export function wordedTemplatesFrom(top: ActivatedRouteSnapshot): WordedTemplate[] {
  return withDescendants(top).flatMap((route) =>
    templatesOn(route.routeConfig).flatMap(({ pattern }) => {
      const position = routerWordsOf(pattern) ? locateOn(pattern, route) : undefined;
      return position && !position.missing ? { pattern, position } : [];
    }),
  );
}

/** The same of some templates that no route need hold, as with `byUrl`. */
export function wordedTemplatesAmong(patterns: readonly Pattern[], root: ActivatedRouteSnapshot): WordedTemplate[] {
  return patterns.flatMap((pattern) => {
    const position = routerWordsOf(pattern) && locateNear(pattern, root, root);
    return position ? { pattern, position } : [];
  });
}
