import type { Signal } from '@angular/core';
import type { UrlField } from 'url-ast-angular/core';
import type { TypedUrl } from '../reading/typed-url';
import type { BlankOfField, OptionalRouteSignals, RouteSignals } from './route-types';

/** Any `typedUrl`, as an item of a list. */
export type ListedUrl = Pick<TypedUrl, 'template' | 'path'>;

/** The fields of some templates, one for each name. `Url` is the union of their types. */
export type MergedFields<Url> = MergeByName<Url, FieldsOfUrl<Url>, FieldsOfUrl<Url>['name']>;

type FieldsOfUrl<Url> = Url extends TypedUrl<infer Fields> ? Fields : never;

type MergeByName<Url, All extends UrlField, Name> = Name extends string
  ? Merge<Name, Extract<All, { name: Name }>, PresenceIn<Url, Name>>
  : never;

/** The presence of a name in each template. */
type PresenceIn<Url, Name> = Url extends unknown
  ? Name extends FieldsOfUrl<Url>['name']
    ? Extract<FieldsOfUrl<Url>, { name: Name }>['presence']
    : 'optional'
  : never;

type Merge<Name extends string, Fields extends UrlField, Presence> = UrlField<
  Name,
  Fields['value'],
  Fields['place'],
  'optional' extends Presence ? 'optional' : 'defaulted',
  BlankOfField<Fields>
>;

/** What `injectRoute` gives for a list of templates. `Url` is the union of their types. */
export interface RouteListSignals<Url> extends RouteSignals<MergedFields<Url>> {
  /** The one that is read. */
  readonly template: Signal<Url>;
}

/** The same with `optional: true`. */
export interface OptionalRouteListSignals<Url> extends OptionalRouteSignals<MergedFields<Url>> {
  /** The one that is active, if any. */
  readonly template: Signal<Url | undefined>;
}
