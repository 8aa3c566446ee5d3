import { computed, type Signal } from '@angular/core';
import type { ActivatedRouteSnapshot } from '@angular/router';
import type { FieldValues, UrlField } from 'url-ast-angular/core';
import { isReadable, mountOf } from '../matcher/mount';
import { readTexts } from '../matcher/read-route';
import type { TypedUrl } from '../matcher/typed-url';
import { castAll } from '../state/cast';
import { followSnapshot, ownerOf, type InjectorOptions } from '../state/follow';

/** The values of a template, or `null` while its route is not active. It is for shells and services with no route. */
export function injectMatch<Fields extends UrlField>(
  url: TypedUrl<Fields>,
  options: InjectorOptions = {},
): Signal<FieldValues<Fields> | null> {
  const mount = mountOf(url);
  const snapshot = followSnapshot(ownerOf(options, injectMatch));
  const texts = computed(() => {
    const route = withDescendants(snapshot().root).find((candidate) => isReadable(mount, candidate));
    return route && readTexts(mount, route);
  });
  const [, values] = castAll(mount.fields, texts);
  return computed(() => (texts() ? (values() as FieldValues<Fields>) : null));
}

function withDescendants(route: ActivatedRouteSnapshot): ActivatedRouteSnapshot[] {
  return [route, ...route.children.flatMap(withDescendants)];
}
