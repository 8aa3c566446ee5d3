// Standard Schema cannot say that a schema has a default. To give it `undefined` would not tell either, since
// `z.coerce.string()` and `catch` answer that with a value too. So this reads what zod and Valibot keep of one.

/** A zod schema that wraps another has it under one of the first three names. */
interface ZodDefinition {
  readonly innerType?: object;
  readonly in?: object;
  readonly schema?: object;
  readonly defaultValue?: unknown;
}

interface KnownSchema {
  /** zod 4. */
  readonly def?: ZodDefinition;
  /** zod 3. */
  readonly _def?: ZodDefinition;
  /** Valibot's `optional` and its kin. */
  readonly wrapped?: object;
  readonly default?: unknown;
}

/** Whether a schema has a value of its own for an absent one. */
export function hasDefault(schema: object): boolean {
  const known: KnownSchema = schema;
  if (known.wrapped) return known.default !== undefined || hasDefault(known.wrapped);
  const definition = known.def ?? known._def ?? {};
  const inner = definition.innerType ?? definition.in ?? definition.schema;
  return 'defaultValue' in definition || (inner !== undefined && hasDefault(inner));
}
