import type { FieldValues, UrlField, WritableValue } from 'url-ast-angular/core';
import type { Read } from '../core';

/** What a value of the target may be given. */
type Accepted<Field extends UrlField> =
  WritableValue<Field['value']> | (Field['presence'] extends 'required' ? never : null | undefined);

/** The names of the target's values that the source lacks, or has with a type that does not fit. */
type Lacking<Source, To extends UrlField> = To extends unknown
  ? To['name'] extends keyof Source
    ? Source[To['name']] extends Accepted<To>
      ? never
      : To['name']
    : To['presence'] extends 'required'
      ? To['name']
      : never
  : never;

// The compiler counts the arguments before it has inferred an inline `typedUrl(…)`, whose names are then still `string`.
type Needed<From extends UrlField, To extends UrlField> = string extends From['name'] | To['name']
  ? never
  : Lacking<FieldValues<From>, To>;

type MappedValues<To extends UrlField, Name> = {
  [Field in To as Extract<Field['name'], Name>]: Accepted<Field>;
} & { [Field in To as Exclude<Field['name'], Name>]?: Accepted<Field> };

/** The options of `toRedirect`. */
export interface ToRedirectOptions {
  /** The page has moved for good. The server then answers 301, unless another step of the same request is not permanent. */
  readonly permanent?: boolean;
}

/** The last arguments of `toRedirect`. The `map` is required where the target needs a value that the source lacks. */
export type RedirectArguments<From extends UrlField, To extends UrlField> = [Needed<From, To>] extends [never]
  ? | [map?: ((values: Read<From>['values']) => MappedValues<To, never>) | undefined, options?: ToRedirectOptions]
    | [options: ToRedirectOptions]
  : [map: (values: Read<From>['values']) => MappedValues<To, Needed<From, To>>, options?: ToRedirectOptions];
