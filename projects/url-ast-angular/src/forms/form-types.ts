import type { Signal, WritableSignal } from '@angular/core';
import type { UrlField, UrlIssue } from 'url-ast-angular/core';
import type { BlankOfField } from '../signals/route-types';

type QueryFields<Fields extends UrlField> = Fields extends unknown
  ? 'query' extends Fields['place']
    ? Fields
    : never
  : never;

/** A value or its blank. The blank is left out where the value's type has it already, as a list has `[]`. */
type OrBlank<Value, Empty> = [Empty] extends [Value] ? Value : Value | Empty;

/** A control holds the text of a regex's match. */
type Shown<Value> = Value extends readonly (infer Item)[]
  ? 'input' extends keyof Value
    ? string
    : 'input' extends keyof Item
      ? Shown<Item>[]
      : Value
  : Value;

/** The query values as a form holds them: never `undefined`, but a blank such as `''`, `false`, `[]` or `null`. */
export type FormValues<Fields extends UrlField> = {
  [Field in QueryFields<Fields> as Field['name']]: OrBlank<Shown<Field['value']>, BlankOfField<Field>>;
} extends infer Values
  ? { [Name in keyof Values]: Values[Name] }
  : never;

/** What `bind` needs of a reactive `FormGroup`. */
export interface BindableGroup {
  /** Its controls by name. */
  readonly controls: object;
  /** Makes it take up its controls' values, and emit. */
  updateValueAndValidity(): void;
  /** Emits when one of them changes. */
  readonly valueChanges: { subscribe(listener: () => void): { unsubscribe(): void } };
}

/** A route's query values, for any kind of form. `Values` is those values as a form holds them. */
export interface RouteForm<Values = Record<string, unknown>> {
  /** All of them as one object, for Signal Forms. Only the changed keys are written. */
  readonly model: WritableSignal<Values>;
  /** A signal for each, for `[(ngModel)]`. */
  readonly fields: { readonly [Name in keyof Values]: WritableSignal<Values[Name]> };
  /**
   * The values that the form holds and the URL cannot, with the code `E_UNWRITABLE`. One that a `check` refuses is written
   * as soon as the other values make it good, unless Back or a plain link changed those.
   */
  readonly issues: Signal<readonly UrlIssue[]>;
  /**
   * Keeps a `FormGroup`'s controls and the values of the same names in step, the fragment's too, until the component is
   * destroyed. The URL wins at first. A `FormArray` gets a control for each item, made like its first. A nested group is
   * one value, so a bad member holds up the others.
   * @throws `E_INVALID_TYPE` for a control that cannot hold the value of its name.
   */
  bind(group: BindableGroup): void;
}
