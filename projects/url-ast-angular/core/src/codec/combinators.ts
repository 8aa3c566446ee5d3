import { hidesContents } from '../same';
import type { Codec, FieldCodec } from './codec';
import { entryCodec, type EntryValue, type TypeEntry } from './entry';
import { commaList, repeatedList } from './list';
import { schemaCodec, type StandardSchema } from './schema';

/**
 * A typed list, written `a,b`. It reads repeated keys too.
 * @example
 * urlTemplate('/map?pins', { pins: listOf('int') }).href({ pins: [1, 2] }); // '/map?pins=1,2'
 */
export function listOf<const Entry extends TypeEntry>(entry: Entry): Codec<EntryValue<Entry>[]> {
  return commaList(entryCodec(entry)) as Codec<EntryValue<Entry>[]>;
}

/**
 * A typed list, written `?k=a&k=b`. A comma in it is plain text.
 * @example
 * urlTemplate('/map?note', { note: repeated('string') }).href({ note: ['a', 'b'] }); // '/map?note=a&note=b'
 */
export function repeated<const Entry extends TypeEntry>(entry: Entry): Codec<EntryValue<Entry>[]> {
  return repeatedList(entryCodec(entry)) as Codec<EntryValue<Entry>[]>;
}

/**
 * A JSON value that the schema accepts.
 * @example
 * urlTemplate('/map?view', { view: json(z.object({ x: z.number() })) });
 */
export function json<T>(schema: StandardSchema<T>): Codec<T> {
  const anyJson: FieldCodec = {
    expected: 'JSON',
    parse: (text: string) => JSON.parse(text) as unknown,
    format: toJson,
  };
  return schemaCodec(schema, anyJson) as Codec<T>;
}

/** @throws For an instance that JSON would write as `{}`, which a schema with defaults reads back as another one. */
function toJson(value: unknown): string {
  const text = JSON.stringify(value);
  if (!text.includes('{}')) return text;
  return JSON.stringify(value, (_, member: unknown) => {
    if (hidesContents(member) && isInstance(member as object)) throw new TypeError('The value has no JSON.');
    return member;
  });
}

/** Whether a class made the object. Comparing prototypes would mistake a plain object of another realm. */
function isInstance(value: object): boolean {
  const prototype = Object.getPrototypeOf(value) as object | null;
  return !Array.isArray(value) && prototype !== null && Object.getPrototypeOf(prototype) !== null;
}
