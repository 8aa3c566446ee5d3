import { computed, type WritableSignal } from '@angular/core';
import { UrlError, type UrlField } from 'url-ast-angular/core';
import { assertKnownOptions, type Values } from '../core';
import { ownerOf, type InjectorOptions } from '../platform/injector';
import { AccessList } from '../signals/access-list';
import { accessOf } from '../signals/inject-route';
import type { MergedFields, OptionalRouteListSignals, RouteListSignals } from '../signals/list-types';
import type { OptionalRouteSignals, RouteSignals } from '../signals/route-types';
import { writable } from '../state/writable';
import { bindGroup } from './bind-group';
import { formOfList } from './form-of-list';
import { FormState } from './form-state';
import type { FormValues, RouteForm } from './form-types';

/** The query values of a list of templates, for a form. A key that the active one lacks is blank, and is not written. */
export function routeForm<Url>(
  route: RouteListSignals<Url> | OptionalRouteListSignals<Url>,
  options?: InjectorOptions,
): RouteForm<FormValues<MergedFields<Url>>>;
/** The query values of a route that may not be active, for a form. While it is not, the form shows the defaults and writes nothing. */
export function routeForm<Fields extends UrlField>(
  route: OptionalRouteSignals<Fields>,
  options?: InjectorOptions,
): RouteForm<FormValues<Fields>>;
/**
 * A route's query values, for Signal Forms, a reactive `FormGroup` or `ngModel`. What was typed stays in the form, and
 * a value that cannot be written never throws: the URL keeps its last good one.
 * @param route - What `injectRoute` gave.
 * @example
 * readonly filters = routeForm(injectRoute(orders));
 * readonly form = form(this.filters.model);
 */
export function routeForm<Fields extends UrlField>(
  route: RouteSignals<Fields>,
  options?: InjectorOptions,
): RouteForm<FormValues<Fields>>;
export function routeForm(route: Pick<RouteSignals, 'query'>, options: InjectorOptions = {}): RouteForm {
  assertKnownOptions(options, ['injector']);
  const injector = ownerOf(options, routeForm);
  const access = accessOf(route);
  if (!access)
    throw new UrlError('E_NO_CONTEXT', 'routeForm takes what injectRoute gave. In a test, use provideTestRoute.');

  const form = access instanceof AccessList ? formOfList(access, injector) : new FormState(access, injector);
  // The fragment is for `bind` alone.
  const names = Object.keys(route.query);
  const collect = <T>(read: (name: string) => T): Record<string, T> =>
    Object.fromEntries(names.map((name) => [name, read(name)]));
  const fieldOf = (name: string): WritableSignal<unknown> =>
    writable(
      computed(() => form.shown[name]?.()),
      (value) => form.set({ [name]: value }),
      () => form.copyOf(name),
    );

  return {
    model: writable<Values>(
      computed(() => collect((name) => form.shown[name]?.())),
      (values) => form.set(Object.fromEntries(Object.entries(values).filter(([name]) => names.includes(name)))),
      () => collect((name) => form.copyOf(name)),
    ),
    fields: collect(fieldOf),
    issues: form.issues,
    bind: (group) => bindGroup(group, form, injector),
  };
}
