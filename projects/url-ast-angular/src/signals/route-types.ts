import type { Signal, WritableSignal } from '@angular/core';
import type { FieldValues, UrlField, UrlIssue, WritableValue } from 'url-ast-angular/core';
import type { BlankOf, Read } from '../core';
import type { HistoryOptions, PatchOptions, WriteOptions } from '../reading/write-options';
import type { InjectorOptions } from '../platform/injector';
import type { PrefixOptions } from '../state/keyed-fields';

/** The values that a template declares in some places. A template that is no literal may declare any. */
export type ValuesIn<
  Fields extends UrlField,
  Place extends 'segment' | 'catchAll' | 'query' | 'fragment',
> = FieldValues<Fields extends unknown ? ([Place & Fields['place']] extends [never] ? never : Fields) : never>;

/** What a form holds for a field while it is absent. */
export type BlankOfField<Field extends UrlField> = Field extends unknown
  ? unknown extends Field['blank']
    ? BlankOf<Field['value']>
    : Exclude<Field['blank'], undefined>
  : never;

/**
 * The options of `injectRoute`. They win over the template's, key by key. `Name` is the names of its query values and
 * its fragment.
 */
export interface InjectRouteOptions<Name extends PropertyKey = string>
  extends InjectorOptions, PrefixOptions, WriteOptions<Name> {}

/** A route's values as signals. */
export interface RouteSignals<Fields extends UrlField = UrlField> {
  /** A signal for each path value. */
  readonly params: {
    readonly [Name in keyof ValuesIn<Fields, 'segment' | 'catchAll'>]: Signal<
      ValuesIn<Fields, 'segment' | 'catchAll'>[Name]
    >;
  };
  /** A writable signal for each query key. A write is readable at once, and reaches the URL after. */
  readonly query: {
    readonly [Name in keyof ValuesIn<Fields, 'query'>]: WritableSignal<ValuesIn<Fields, 'query'>[Name]>;
  };
  /** A writable signal, where the template names the fragment. */
  readonly fragment: [keyof ValuesIn<Fields, 'fragment'>] extends [never]
    ? undefined
    : WritableSignal<ValuesIn<Fields, 'fragment'>[keyof ValuesIn<Fields, 'fragment'>]>;
  /** All values, from one navigation. It holds what the URL holds, never a pending write. */
  readonly values: Signal<Read<Fields>['values']>;
  /** What `explain` would report. */
  readonly issues: Signal<readonly UrlIssue[]>;
  /**
   * Writes several values in one navigation. The other keys stay as they are. Resolves to whether the URL now holds them.
   * @throws `E_UNWRITABLE` if one cannot be written. Then none is.
   */
  patch(
    values: {
      readonly [Name in keyof ValuesIn<Fields, 'query' | 'fragment'>]?:
        WritableValue<ValuesIn<Fields, 'query' | 'fragment'>[Name]> | null | undefined;
    },
    options?: PatchOptions,
  ): Promise<boolean>;
  /**
   * Returns every query value to its default, in one navigation and with no delay. Retained keys, undeclared keys and the
   * fragment stay. Resolves to whether the URL is now clear.
   * @throws `E_UNWRITABLE` if a `check` refuses the defaults.
   */
  clear(options?: HistoryOptions): Promise<boolean>;
}

/** The same fields, of which those of the path may be absent. */
type WithOptionalPath<Fields extends UrlField> = Fields extends unknown
  ? [('segment' | 'catchAll') & Fields['place']] extends [never]
    ? Fields
    : UrlField<Fields['name'], Fields['value'], Fields['place'], 'optional', Fields['blank']>
  : never;

/** What `injectRoute` gives with `optional: true`. */
export interface OptionalRouteSignals<Fields extends UrlField = UrlField> extends RouteSignals<
  WithOptionalPath<Fields>
> {
  /** While it is false, the path values are `undefined`, the others read as their defaults, and writes are dropped. */
  readonly isActive: Signal<boolean>;
}
