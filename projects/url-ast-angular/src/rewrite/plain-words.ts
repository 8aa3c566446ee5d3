import type { ActivatedRouteSnapshot, Routes } from '@angular/router';
import { lengthOf, mistake } from '../core';
import { segmentsTo } from '../reading/route-template';
import { childrenOf } from '../platform/loaded-routes';
import { wordedTemplatesFrom } from './worded-templates';

declare const ngDevMode: boolean | undefined;

/**
 * A plain route takes one word, so the links of every other language would pass it by. That does not hold where the app
 * has given another of the words a plain route too.
 * @throws `E_INVALID_ROUTE` where a plain route's `path` has taken a translated segment of a template on or below a route.
 */
export function assertNoPlainWord(route: ActivatedRouteSnapshot, config: Routes): void {
  for (const { pattern, position } of wordedTemplatesFrom(route)) {
    const { templateRoute, start, fit } = position;
    pattern.parts.forEach(({ wording }, at) => {
      const segment = wording && segmentsTo(templateRoute)[start + lengthOf(fit.slice(0, at))];
      if (!segment) return;
      const taker = templateRoute.pathFromRoot.find(({ url }) => url.includes(segment));
      const path = taker?.routeConfig?.path;
      if (path?.split('/')[taker?.url.indexOf(segment) as number] !== segment.path) return;
      if (plainWordsIn(config).some((word) => word !== segment.path && wording.find(word, false))) return;
      const advice =
        (typeof ngDevMode === 'undefined' || ngDevMode) &&
        `is a plain path, which takes "${segment.path}" in one language only. Give that route to toRoute, with its template.`;
      throw mistake('E_INVALID_ROUTE', path, advice);
    });
  }
}

function plainWordsIn(routes: Routes): string[] {
  return routes.flatMap((route) => [...(route.path?.split('/') ?? []), ...plainWordsIn(childrenOf(route) ?? [])]);
}
