import { computed, type Signal } from '@angular/core';
import type { UrlField } from 'url-ast-angular/core';
import { assertKnownOptions, patternOf, type Read } from '../core';
import { findActive } from '../reading/active-routes';
import { readTexts } from '../reading/read-route';
import type { TypedUrl } from '../reading/typed-url';
import { ownerOf, type InjectorOptions } from '../platform/injector';
import { noteUse } from '../query/active-templates';
import { CastSignals } from '../state/cast-signals';
import { followRoot } from '../state/follow-route';
import { routeStateOf } from '../state/route-state';

/**
 * The values of a template, or `null` while its route is not active. It is for shells and services.
 * @example
 * private readonly match = injectMatch(product);
 * readonly productId = computed(() => this.match()?.id);
 */
export function injectMatch<Fields extends UrlField>(
  url: TypedUrl<Fields>,
  options: InjectorOptions = {},
): Signal<Read<Fields>['values'] | null> {
  const pattern = patternOf(url);
  assertKnownOptions(options, ['injector']);
  const injector = ownerOf(options, injectMatch);
  const root = followRoot(injector);
  const { router } = routeStateOf(injector);
  noteUse(pattern, injector);
  const texts = computed(() => {
    const route = findActive(pattern, root());
    return route && readTexts(pattern, route, router);
  });
  const { values } = new CastSignals(pattern, () => texts() ?? []);
  return computed(() => (texts() ? (values() as Read<Fields>['values']) : null));
}
