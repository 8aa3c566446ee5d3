import type { CanActivateFn } from '@angular/router';
import type { UrlField } from 'url-ast-angular/core';
import { assertKnownOptions, patternOf } from '../core';
import { attachTemplate, knownToRoutes } from '../reading/route-template';
import { searchByWords } from '../reading/path-words';
import type { TypedUrl } from '../reading/typed-url';
import { guardedByHand, type ValidateUrlOptions } from '../reading/guard-options';
import { fallBack } from './fallback';
import { createGuard } from './guard';
import { routeIssues } from './issues';

/**
 * The guard, for `canActivate` on a hand-written route. Angular reruns it on a query-only change only under
 * `runGuardsAndResolvers`, which `toRoute` sets for you.
 * @example
 * { path: 'product/:id', component: ProductPage, canActivate: [validateUrl(product, { fallback: '/404' })] }
 */
export function validateUrl<Fields extends UrlField>(
  url: TypedUrl<Fields>,
  options: ValidateUrlOptions = {},
): CanActivateFn {
  assertKnownOptions(options, ['fallback', 'keepUrl']);
  const pattern = patternOf(url);
  knownToRoutes.add(pattern);
  guardedByHand.set(pattern, options);
  const guard = createGuard({
    findIssues: (route) => routeIssues(pattern, route),
    refuse: (...args) => fallBack(options, ...args),
  });
  return attachTemplate(
    { pattern, segmentsAbove: 0, search: (route) => searchByWords(pattern.ownParts, route) },
    guard,
  );
}
