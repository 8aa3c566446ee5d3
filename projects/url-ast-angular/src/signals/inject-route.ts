import { computed, type Signal, type WritableSignal } from '@angular/core';
import type { UrlField } from 'url-ast-angular/core';
import { assertKnownOptions, ownValue, patternOf, same, type Values } from '../core';
import type { TypedUrl } from '../reading/typed-url';
import { assertWriteOptions, WRITE_OPTIONS } from '../reading/write-options';
import { ownerOf } from '../platform/injector';
import { writable } from '../state/writable';
import { RouteAccess } from './route-access';
import type { InjectRouteOptions, OptionalRouteSignals, RouteSignals, ValuesIn } from './route-types';

/** `RouteSignals` as they are built, before a template gives them narrower types. */
interface BuiltSignals extends Omit<RouteSignals, 'fragment'> {
  readonly fragment: WritableSignal<unknown> | undefined;
  readonly isActive?: Signal<boolean>;
}

const accesses = /* @__PURE__ */ new WeakMap<object, RouteAccess>();

/**
 * The values of a template that may not be active, for a component that serves several pages. It looks on the owner's
 * route first, and then among all the active ones.
 * @example
 * readonly route = injectRoute(article, { optional: true });
 * readonly title = computed(() => (this.route.isActive() ? this.route.params.slug() : 'New article'));
 */
export function injectRoute<Fields extends UrlField>(
  url: TypedUrl<Fields>,
  options: { readonly optional: true } & NoInfer<InjectRouteOptions<keyof ValuesIn<Fields, 'query' | 'fragment'>>>,
): OptionalRouteSignals<Fields>;
/**
 * The values of a template as signals. A routed component reads them from its own route or an ancestor's. A dialog, a
 * shell or a store finds the template among the active routes, and keeps its last values while that page is away.
 * @throws `E_WRONG_ROUTE` if the template is not there, and `E_NO_CONTEXT` if there is no router.
 * @example
 * readonly route = injectRoute(products);
 *
 * next(): void {
 *   this.route.query.page.update((page) => page + 1);
 * }
 */
export function injectRoute<Fields extends UrlField>(
  url: TypedUrl<Fields>,
  options?: { readonly optional?: false } & NoInfer<InjectRouteOptions<keyof ValuesIn<Fields, 'query' | 'fragment'>>>,
): RouteSignals<Fields>;
export function injectRoute(
  url: TypedUrl,
  options: InjectRouteOptions & { readonly optional?: boolean } = {},
): BuiltSignals {
  const injector = ownerOf(options, injectRoute);
  const pattern = patternOf(url);
  assertKnownOptions(options, [...WRITE_OPTIONS, 'optional', 'prefix', 'injector']);
  assertWriteOptions(pattern, options);
  const access = new RouteAccess(pattern, injector, options);

  const { values, issues } = access.castOf(access.texts);
  const latest = access.castOf(access.latestTexts);
  const params: Record<string, Signal<unknown>> = {};
  const query: Record<string, WritableSignal<unknown>> = {};
  let fragment: WritableSignal<unknown> | undefined;
  const writableOf = (name: string): WritableSignal<unknown> =>
    writable(
      latest.select(name),
      (written) => access.patch({ [name]: written }),
      () => latest.copyOf(name),
    );
  for (const { name, where } of pattern.fields) {
    if (where === 'path') params[name] = computed(() => ownValue(access.pathValues(), name));
    else if (where === 'query') query[name] = writableOf(name);
    else fragment = writableOf(name);
  }

  const signals: BuiltSignals = {
    params,
    query,
    fragment,
    values,
    issues: computed(() => (access.view.misfit().length > 0 ? access.view.misfit() : issues()), { equal: same }),
    patch: (changes: Values, patchOptions) => access.patch(changes, patchOptions),
    clear: (clearOptions) => access.clear(clearOptions),
    ...(options.optional && { isActive: access.isActive }),
  };
  accesses.set(signals.query, access);
  return signals;
}

/** What stands behind the signals that `injectRoute` gave, or behind a copy of them. */
export function accessOf({ query }: { readonly query: object }): RouteAccess | undefined {
  return accesses.get(query);
}
