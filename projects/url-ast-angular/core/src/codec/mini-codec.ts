import { isObject } from '../same';

/** What every schema of zod keeps of its definition. */
interface ZodSchema {
  readonly _zod?: { readonly def?: Record<string, unknown> };
}

/** What to do about a codec of `zod/mini`, which has a way back to text, but no method that takes it. */
export function adviceOnMiniCodec(schema: object): string | undefined {
  if ('encode' in schema || !holdsCodec(schema)) return undefined;
  return (
    'Its type is a codec of zod/mini, which has no encode method. Make it with "zod", or wrap it: ' +
    'codec({ parse: (text) => z.decode(schema, text), format: (value) => z.encode(schema, value) }).'
  );
}

/** A wrapper such as `optional` has its schema as a member. */
function holdsCodec(schema: unknown): boolean {
  const definition = isObject(schema) ? (schema as ZodSchema)._zod?.def : undefined;
  return definition !== undefined && ('reverseTransform' in definition || Object.values(definition).some(holdsCodec));
}
