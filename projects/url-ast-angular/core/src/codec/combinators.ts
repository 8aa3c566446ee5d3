import type { Codec, FieldCodec } from './codec';
import { entryCodec, type EntryValue, type TypeEntry } from './entry';
import { listCodec } from './list';
import { schemaCodec, type StandardSchema } from './schema';

/** A typed list, written `a,b`. It reads repeated keys too. */
export function listOf<const Entry extends TypeEntry>(entry: Entry): Codec<EntryValue<Entry>[]> {
  return listCodec(entryCodec(entry), true) as Codec<EntryValue<Entry>[]>;
}

/** A typed list, written `?k=a&k=b`. A comma in it is plain text. */
export function repeated<const Entry extends TypeEntry>(entry: Entry): Codec<EntryValue<Entry>[]> {
  return listCodec(entryCodec(entry)) as Codec<EntryValue<Entry>[]>;
}

/** A JSON value that the schema accepts. */
export function json<T>(schema: StandardSchema<T>): Codec<T> {
  const anyJson: FieldCodec = { parse: (text: string) => JSON.parse(text) as unknown, format: JSON.stringify };
  return schemaCodec(schema, anyJson) as Codec<T>;
}
