import type { UrlField } from '../template/field-types';

/**
 * Holds `FieldValues` for the signatures of other files. TypeScript shows an imported alias by its name, and compares two
 * of them by their arguments, but takes a member of an interface for what it is: `{ page: number }`.
 */
export interface Read<Fields extends UrlField> {
  values: {
    [Field in Fields as Field['name']]: Field['presence'] extends 'optional'
      ? Field['value'] | undefined
      : Field['value'];
  };
}

/** The values that reading gives, by name. */
export type FieldValues<Fields extends UrlField> = Read<Fields>['values'];

/** What may be written for a value: a list may be read-only, and a regex match may be its text. */
export type WritableValue<Value> = Value extends readonly unknown[]
  ? 'input' extends keyof Value
    ? Value | string
    : { readonly [Index in keyof Value]: WritableValue<Value[Index]> }
  : Value extends object
    ? WritableObject<Value>
    : Value;

/** Marks the type of pairs that have defaults. No value has this member. */
export interface HasDefaults {
  readonly '~defaults'?: never;
}

/** Pairs fill their own defaults in. The test is for the key itself, which an index signature would only seem to have. */
type WritableObject<Value> = '~defaults' extends keyof Value
  ? string extends keyof Value
    ? Value
    : { [Key in keyof Value]?: WritableValue<Value[Key]> | undefined }
  : Value;

/** The values that `href` takes. Only path values with no default are required. */
export type HrefValues<Fields extends UrlField> = Flatten<
  {
    [Field in Fields as Field['presence'] extends 'required' ? Field['name'] : never]: WritableValue<Field['value']>;
  } & {
    [Field in Fields as Field['presence'] extends 'required' ? never : Field['name']]?:
      WritableValue<Field['value']> | undefined;
  }
>;

/** The arguments of `href`: the values, which may be left out when none is required. */
export type HrefArguments<Fields extends UrlField> = [Fields] extends [never]
  ? [values?: Record<string, never>]
  : [Extract<Fields, { presence: 'required' }>] extends [never]
    ? [values?: HrefValues<Fields>]
    : [values: HrefValues<Fields>];

/** Shows an intersection as one object. */
export type Flatten<T> = { [Key in keyof T]: T[Key] } & {};

/** The values that a template's `match` gives: `ValuesOf<typeof products>`. */
export type ValuesOf<Template> = Template extends { match(url: string): infer Values } ? NonNullable<Values> : never;

/** The values that a template's `href` takes: `HrefValuesOf<typeof products>`. */
export type HrefValuesOf<Template> = Template extends { href(values: infer Values): string }
  ? NonNullable<Values>
  : never;
