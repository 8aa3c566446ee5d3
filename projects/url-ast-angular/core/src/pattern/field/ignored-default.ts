import type { FieldCodec } from '../../codec/codec';
import { formatChecked } from '../../codec/round-trip';
import { wordCodec } from '../../codec/words';
import { mistake } from '../../mistake';
import type { ValueNode } from './field';

declare const ngDevMode: boolean | undefined;

/** @throws `E_INVALID_TYPE` for a default that only the schema has. A schema never gets an absent value to give it for. */
export function assertNoSchemaDefault(node: ValueNode, codec: FieldCodec): void {
  const mayReadAsAbsent = node.optional && !node.catchAll && node.default === undefined;
  const value = mayReadAsAbsent ? codec.schemaDefault?.() : undefined;
  if (value === undefined) return;
  const advice = (typeof ngDevMode === 'undefined' || ngDevMode) && adviceOn(node, codec, value);
  throw mistake('E_INVALID_TYPE', node.name, advice, node);
}

function adviceOn(node: ValueNode, codec: FieldCodec, value: unknown): string {
  const spelling = spellingWith(node, codec, value);
  const fix = spelling ? `Put it in the template: ${spelling}` : 'A template cannot spell it, so remove it.';
  return `has a default in its schema, which is never asked about an absent value. ${fix}`;
}

function spellingWith({ name, where, type, words }: ValueNode, codec: FieldCodec, value: unknown): string | undefined {
  const ownText = formatChecked(codec, value);
  // With no type word, `z.number()` is given text, so the fix needs one.
  const neededWord = (['int', 'number', 'bigint', 'boolean', 'array', 'datetime'] as const).find(
    (word) => type === undefined && ownText === undefined && formatChecked(wordCodec(word), value) !== undefined,
  );
  const text = neededWord ? formatChecked(wordCodec(neededWord), value) : ownText;
  const endsDefault = where === 'path' ? /^$|[/?#[\]]/ : /[&#]/;
  if (typeof text !== 'string' || endsDefault.test(text)) return undefined;
  // With no type word, url-ast's `=number` would be a type.
  const word = neededWord ?? type ?? (/^(number|boolean|string|array)$/.test(text) ? 'string' : undefined);
  const mark = { path: ':', query: '?', fragment: '#' }[where];
  return `${mark}${name}${word ? `.${word}` : ''}${words ? `[${words.join()}]` : ''}=${text}`;
}
