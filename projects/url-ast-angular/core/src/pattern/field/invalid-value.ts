import { diagnose, type Diagnosis, type FieldCodec } from '../../codec/codec';
import type { UrlIssue } from '../../errors';
import { quote } from '../../quote';
import { listed, type RawText } from '../../url/query';
import type { ValueNode } from './field';

const FAMILIES = {
  number: { code: 'E_CAST_NUMBER', adjective: 'numeric' },
  boolean: { code: 'E_CAST_BOOLEAN', adjective: 'boolean' },
  enum: { code: 'E_CAST_ENUM', adjective: 'enum' },
} as const;

/** The issue of a text that a value's codec refuses. */
export function invalidValue(
  { name, where, catchAll }: ValueNode,
  codec: FieldCodec,
  raw: RawText,
  { expected, detail }: Diagnosis = diagnose(codec, raw),
): UrlIssue {
  const { code, adjective } = codec.family
    ? FAMILIES[codec.family]
    : { code: 'E_INVALID_VALUE' as const, adjective: where };
  const text = listed(raw).join(catchAll ? '/' : ',');
  const message = `Invalid ${adjective} value: ${quote(text)}.`;
  return { code, name, where, text, message, ...(expected && { expected }), ...(detail && { detail }) };
}
