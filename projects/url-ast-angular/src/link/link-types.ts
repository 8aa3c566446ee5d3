import type { NavigationBehaviorOptions, UrlTree } from '@angular/router';
import type { UrlField, WritableValue } from 'url-ast-angular/core';
import type { TypedUrl } from '../reading/typed-url';
import type { InjectorOptions } from '../platform/injector';
import type { PrefixOptions } from '../state/keyed-fields';

/** The options of `injectLink`. */
export interface InjectLinkOptions<From extends UrlField = never> extends InjectorOptions, PrefixOptions {
  /** An active template. The link keeps its values of the same names, and stands under whatever stands before it. */
  readonly from?: TypedUrl<From>;
  /** Opens the template in this named outlet, and keeps the rest of the URL. */
  readonly outlet?: string;
}

/** The fields of a template's path. */
export type PathFields<Fields extends UrlField> = Fields extends unknown
  ? [('segment' | 'catchAll') & Fields['place']] extends [never]
    ? never
    : Fields
  : never;

/** The names that a call must give: those of required path values that are not kept. */
type NeededNames<Fields extends UrlField, Kept> = Exclude<Extract<Fields, { presence: 'required' }>['name'], Kept>;

/** The values that a link takes. `null` or `undefined` clears one. `Needed` is the names that it cannot do without. */
export type LinkValues<Fields extends UrlField, Needed = never> = [Fields] extends [never]
  ? Record<string, never>
  : { [Field in Fields as Extract<Field['name'], Needed>]: WritableValue<Field['value']> } & {
        [Field in Fields as Exclude<Field['name'], Needed>]?: WritableValue<Field['value']> | null | undefined;
      } extends infer Values
    ? { [Name in keyof Values]: Values[Name] }
    : never;

/** The arguments of a link: the values, which may be left out when none is needed. */
export type LinkArguments<Fields extends UrlField, Kept> = [NeededNames<Fields, Kept>] extends [never]
  ? [values?: LinkValues<Fields>]
  : [values: LinkValues<Fields, NeededNames<Fields, Kept>>];

/** A link that knows where it is. `Kept` is the names of the values that its `from` gives it. */
export interface UrlLink<Fields extends UrlField = UrlField, Kept extends string = never> {
  /**
   * The link, for `routerLink`. It is the same object while its URL is the same. It is `null` if a value cannot be
   * written, which the `ErrorHandler` hears of once, or is lacking while `from` is not active.
   */
  (...values: LinkArguments<Fields, Kept>): UrlTree | null;
  /** Whether the template is active, and each given value equals the current one. Defaults count. It is reactive. */
  isActive(values?: LinkValues<Fields>): boolean;
  /** Navigates there. It rejects with `E_UNWRITABLE` over a value that cannot be written. */
  navigate(...args: [...LinkArguments<Fields, Kept>, extras?: NavigationBehaviorOptions]): Promise<boolean>;
}
