import type { ActivatedRouteSnapshot } from '@angular/router';
import type { Pattern } from '../core';
import { locateOn, type Position } from '../reading/position';
import { templatesOn } from '../reading/route-template';
import { withDescendants } from '../reading/route-tree';

/** The templates with a translated segment that a route or one below it holds, and where they stand. */
export function wordedTemplatesFrom(top: ActivatedRouteSnapshot): { pattern: Pattern; position: Position }[] {
  return withDescendants(top).flatMap((route) =>
    templatesOn(route.routeConfig).flatMap(({ pattern }) => {
      const position = pattern.parts.some(({ wording }) => wording) ? locateOn(pattern, route) : undefined;
      return position && !position.missing ? { pattern, position } : [];
    }),
  );
}
