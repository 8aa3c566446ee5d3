import type { UrlField } from 'url-ast-angular/core';
import { assertKnownOptions, mistake, patternOf } from '../core';
import type { TypedUrl } from '../reading/typed-url';
import { assertWriteOptions, WRITE_OPTIONS } from '../reading/write-options';
import { ownerOf } from '../platform/injector';
import { followTemplate } from '../state/follow-template';
import { AccessList } from './access-list';
import type { ListedUrl, MergedFields, OptionalRouteListSignals, RouteListSignals } from './list-types';
import { RouteAccess } from './route-access';
import type { InjectRouteOptions, OptionalRouteSignals, RouteSignals, ValuesIn } from './route-types';
import { signalsOfList } from './signals-of-list';
import { signalsOfOne } from './signals-of-one';

declare const ngDevMode: boolean | undefined;

const accesses = /* @__PURE__ */ new WeakMap<object, RouteAccess | AccessList>();

/** The values of the first of some templates that is active, where all may be inactive. */
export function injectRoute<const Urls extends readonly ListedUrl[]>(
  urls: Urls,
  options: { readonly optional: true } & NoInfer<
    InjectRouteOptions<keyof ValuesIn<MergedFields<Urls[number]>, 'query' | 'fragment'>>
  >,
): OptionalRouteListSignals<Urls[number]>;
/**
 * The values of the first of some templates that is active: on the owner's route, above or below it, or else anywhere.
 * A name that one of them lacks may be `undefined`, and to write it there throws `E_UNKNOWN_NAME`.
 * @throws `E_WRONG_ROUTE` if none is active.
 * @example
 * readonly route = injectRoute([all, byTag]);
 * readonly title = computed(() => this.route.params.tag() ?? 'All articles');
 */
export function injectRoute<const Urls extends readonly ListedUrl[]>(
  urls: Urls,
  options?: { readonly optional?: false } & NoInfer<
    InjectRouteOptions<keyof ValuesIn<MergedFields<Urls[number]>, 'query' | 'fragment'>>
  >,
): RouteListSignals<Urls[number]>;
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
export function injectRoute(given: ListedUrl | readonly ListedUrl[], givenOptions: object = {}): object {
  const options: InjectRouteOptions & { readonly optional?: boolean } = givenOptions;
  const injector = ownerOf(options, injectRoute);
  const urls = [given].flat();
  const [first, ...others] = urls.map(patternOf);
  if (!first) {
    const advice = (typeof ngDevMode === 'undefined' || ngDevMode) && 'needs a template, and its list is empty.';
    throw mistake('E_INVALID_OPTION', 'injectRoute', advice);
  }
  assertKnownOptions(options, [...WRITE_OPTIONS, 'optional', 'prefix', 'injector']);
  assertWriteOptions([first, ...others], options);

  const { optional = false } = options;
  const access = Array.isArray(given)
    ? new AccessList([first, ...others], injector, { ...options, optional })
    : new RouteAccess(first, followTemplate(first, injector, { optional }), injector, options);
  const signals = access instanceof AccessList ? signalsOfList(access, urls) : signalsOfOne(access);
  accesses.set(signals.query, access);
  return optional ? { ...signals, isActive: access.isActive } : signals;
}

/** What stands behind the signals that `injectRoute` gave, or behind a copy of them. */
export function accessOf({ query }: { readonly query: object }): RouteAccess | AccessList | undefined {
  return accesses.get(query);
}
