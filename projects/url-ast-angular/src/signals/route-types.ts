import type { Signal, WritableSignal } from '@angular/core';
import type { FieldValues, UrlField, UrlIssue, WritableValue } from 'url-ast-angular/core';
import type { InjectorOptions } from '../state/follow';

/** The values that a template declares in some places. A template that is no literal may declare any. */
export type ValuesIn<
  Fields extends UrlField,
  Place extends 'segment' | 'catchAll' | 'query' | 'fragment',
> = FieldValues<Fields extends unknown ? ([Place & Fields['place']] extends [never] ? never : Fields) : never>;

/** How a write enters the browser's history. */
export interface HistoryOptions {
  /** `'replace'`, the default, or `'push'`. One push among the writes of a navigation wins. */
  readonly history?: 'push' | 'replace';
}

/** How a route's signals write. `Name` is the names of its query keys and its fragment. */
export interface InjectRouteOptions<Name extends PropertyKey = string> extends InjectorOptions, HistoryOptions {
  /** Delays the URL, not the signal, in milliseconds: one number, or one per key. */
  readonly debounce?: number | Readonly<Partial<Record<Name, number>>>;
  /** `{ page: ['q'] }` returns `page` to its default when `q` is written to a new value. */
  readonly reset?: Readonly<Partial<Record<Name, readonly Name[]>>>;
}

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
  readonly values: Signal<FieldValues<Fields>>;
  /** What `explain` would report. */
  readonly issues: Signal<readonly UrlIssue[]>;
  /**
   * Writes several values in one navigation. Resolves to whether the URL now holds them.
   * @throws `E_UNWRITABLE` if one cannot be written. Then none is.
   */
  patch(
    values: {
      readonly [Name in keyof ValuesIn<Fields, 'query' | 'fragment'>]?:
        WritableValue<ValuesIn<Fields, 'query' | 'fragment'>[Name]> | null | undefined;
    },
    options?: HistoryOptions,
  ): Promise<boolean>;
}
