import { attempt } from '../attempt';
import { mistake } from '../mistake';
import type { RawText } from '../url/query';
import { A_VALID_VALUE, diagnose, type FieldCodec } from './codec';
import { adviceOnMiniCodec } from './mini-codec';
import { formatChecked, hasEmptyValue, plainText, readsBackAs } from './round-trip';
import { hasDefault } from './schema-default';

declare const ngDevMode: boolean | undefined;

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

/** A schema, with what some have beside the standard. */
interface Schema extends StandardSchema {
  parse?(value: unknown): unknown;
  /** zod's way from a schema's output back to its input. */
  encode?(value: unknown): unknown;
  /** On zod's string schemas this is text, not a method. */
  format?: string | null | ((value: unknown) => unknown);
}

/** Whether a type entry is a schema. ArkType's are functions. */
export function isSchema(entry: unknown): entry is StandardSchema {
  return Boolean((entry as Partial<StandardSchema> | undefined)?.['~standard']);
}

/** Passes what `base` reads through a schema. */
export function schemaCodec(schema: Schema, base: FieldCodec): FieldCodec {
  const judge = (text: RawText): StandardSchemaResult<unknown> | undefined => {
    const input = base.parse(text);
    return input === undefined ? undefined : validate(schema, input, text);
  };
  const direct: FieldCodec = {
    isList: base.isList,
    parse: (text) => valueOf(judge(text)),
    format(value) {
      if (typeof schema.format === 'function') return String(schema.format(value));
      return formatChecked(base, value) ?? plainText(value);
    },
  };
  const codec: FieldCodec = {
    ...direct,
    hasAnyShape: true,
    family: base.family,
    blank: base.blank,
    respell: base.respell,
    keepsLinkEnd: base.keepsLinkEnd,
    ...((typeof ngDevMode === 'undefined' || ngDevMode) && { writingAdvice: adviceOnMiniCodec(schema) }),
    schemaDefault: () => (hasDefault(schema) ? valueOf(validate(schema, undefined, '')) : undefined),
    // Not `schema.encode`, which in ArkType is a getter that may throw.
    format: 'encode' in schema ? (value) => formatOrEncode(schema, base, direct, value) : direct.format,
    // An emptied text field is no 0 and no enum word, but the schema may have a use for it.
    readsEmpty: base.takesAnyText && !base.isList ? () => hasEmptyValue(codec) : base.readsEmpty,
    diagnose(text) {
      const result = attempt(judge, text);
      return result ? { expected: A_VALID_VALUE, detail: result.issues?.[0]?.message } : diagnose(base, text);
    },
  };
  return codec;
}

function valueOf(result: StandardSchemaResult<unknown> | undefined): unknown {
  return result && !result.issues ? result.value : undefined;
}

/** The direct text wherever that reads back, since links have always had it. Otherwise that of the schema's `encode`. */
function formatOrEncode(schema: Schema, base: FieldCodec, direct: FieldCodec, value: unknown): RawText {
  const text = attempt(direct.format, value);
  if (text !== undefined && readsBackAs(direct, text, value)) return text;
  const input = attempt((output) => schema.encode?.(output), value);
  return formatChecked(base, input) ?? direct.format(value);
}

/** @throws `E_ASYNC_SCHEMA` if the schema answers with a promise. */
function validate(schema: Schema, input: unknown, text: RawText): StandardSchemaResult<unknown> {
  const result = schema['~standard'].validate(input);
  if (!('then' in result)) return result;
  result.catch(() => undefined);
  try {
    schema.parse?.(input);
  } catch (error) {
    // zod also answers with a promise when a transform throws over the text. Its own `parse` tells the two apart.
    if (!String(error).includes('synchronous parse')) return { issues: [] };
  }
  throw mistake(
    'E_ASYNC_SCHEMA',
    String(text),
    (typeof ngDevMode === 'undefined' || ngDevMode) && 'met an asynchronous schema: a URL is read synchronously.',
  );
}
