import { attempt } from '../attempt';
import { refuse } from '../refuse';
import { formatChecked, type FieldCodec } from './codec';

/** What a Standard Schema answers: a value, or the issues that it found. */
export type StandardSchemaResult<T> =
  { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly { readonly message: string }[] };

/** The part of the Standard Schema interface that this library uses. zod, Valibot and ArkType all have it. */
export interface StandardSchema<T = unknown> {
  /** The standard's namespace. */
  readonly '~standard': {
    readonly validate: (value: unknown) => StandardSchemaResult<unknown> | Promise<StandardSchemaResult<unknown>>;
    readonly types?: { readonly output: T } | undefined;
  };
}

/** What some schemas have beside the standard. */
interface SchemaExtras {
  parse?(value: unknown): unknown;
  /** On zod's string schemas this is text, not a method. */
  format?: string | null | ((value: unknown) => unknown);
}

/** Whether a type entry is a schema. ArkType's are functions. */
export function isSchema(entry: unknown): entry is StandardSchema {
  return !!(entry as Partial<StandardSchema> | undefined)?.['~standard'];
}

/** Passes what `base` reads through a schema. */
export function schemaCodec(schema: StandardSchema & SchemaExtras, base: FieldCodec): FieldCodec {
  return {
    ...base,
    parse(text) {
      const value = base.parse(text);
      if (value === undefined) return value;
      const result = schema['~standard'].validate(value);
      if (!('then' in result)) return result.issues ? undefined : result.value;
      result.catch(String);
      try {
        schema.parse?.(value);
      } catch (error) {
        // zod also answers with a promise when a transform throws over the text. Its own `parse` tells the two apart.
        if (!String(error).includes('synchronous parse')) return undefined;
      }
      return refuse('E_ASYNC_SCHEMA', String(text));
    },
    format: (value) =>
      typeof schema.format === 'function'
        ? String(schema.format(value))
        : (attempt((written) => formatChecked(base, written), value) ?? String(value)),
    readsBack: undefined,
  };
}
