import { attempt } from '../../attempt';
import { A_VALID_VALUE, type FieldCodec } from '../../codec/codec';
import { entryCodec, type TypeEntry } from '../../codec/entry';
import { repeatedList } from '../../codec/list';
import { formatChecked, readsBackAs } from '../../codec/round-trip';
import { isSchema, schemaCodec } from '../../codec/schema';
import { wordCodec, type TypeWords } from '../../codec/words';
import { UrlError, type UrlIssue } from '../../errors';
import type { Field, FieldDefault, ValueNode } from './field';
import { invalidValue } from './invalid-value';
import { assertNoSchemaDefault } from './ignored-default';

declare const ngDevMode: boolean | undefined;

/** What is said of one value outside its own node. */
export interface FieldSettings {
  readonly entry: TypeEntry | undefined;
  readonly keys: Field['keys'];
  readonly separators: Field['separators'];
}

/**
 * Gives a declared value its codec, and casts its default.
 * @throws A `UrlError` if the default is not of its type.
 */
export function createField(node: ValueNode, { entry, keys, separators }: FieldSettings): Field {
  // A schema gets what the template's own type reads. Any other entry replaces that type.
  const keepsTypeWord = entry === undefined || isSchema(entry);
  const item = keepsTypeWord ? wordCodec(node.type as keyof TypeWords | undefined, node.words) : entryCodec(entry);
  const whole = node.catchAll ? repeatedList(item) : item;
  const codec = isSchema(entry) ? schemaCodec(entry, whole) : whole;
  assertNoSchemaDefault(node, codec);
  return {
    name: node.name,
    where: node.where,
    keys,
    node,
    codec,
    item: node.catchAll ? item : codec,
    isLenient: node.where !== 'path',
    separators,
    default: castDefault(node, codec),
  };
}

function castDefault(node: ValueNode, codec: FieldCodec): FieldDefault | undefined {
  const declared = node.catchAll && node.optional ? '' : node.default;
  if (declared === undefined) return undefined;
  const value = attempt(codec.parse, declared);
  if (value === undefined) {
    const issue = invalidValue(node, codec, declared);
    const advice = typeof ngDevMode === 'undefined' || ngDevMode ? adviseOnDefault(issue) : '';
    throw new UrlError(issue.code, issue.message + advice, node.start, node.end);
  }
  // A codec that rounds may write the default as the text of another value.
  const text = formatChecked(codec, value);
  return { declared, value, canonical: text !== undefined && readsBackAs(codec, text, value) ? text : undefined };
}

function adviseOnDefault({ name, expected = A_VALID_VALUE, detail }: UrlIssue): string {
  return ` It is the default of "${name}", which takes ${expected}.${detail ? ` ${detail}` : ''}`;
}
