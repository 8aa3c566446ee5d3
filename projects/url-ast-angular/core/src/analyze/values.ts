import { UrlError, type UrlPart } from '../errors';
import type { Field, Values } from '../pattern/field/field';
import { explainField, readField } from '../pattern/field/read-field';
import { listed, type RawText } from '../url/query';
import type { Reading } from './reading';

type ReadField = (field: Field, raw: RawText | undefined) => unknown;

/**
 * The cast values in one part of a URL.
 * @throws A `UrlError` at the first text that cannot be cast.
 */
export function castValues(reading: Reading, where: UrlPart): Values {
  return collect(reading, where, (field, raw) => cast(reading, field, raw));
}

/** The path values as text, whether they can be cast or not. */
export function pathTexts(reading: Reading): Values {
  return collect(reading, 'path', (field, raw) => {
    const texts = listed(raw);
    return field.node.catchAll ? [...texts] : (texts[0] ?? field.node.default);
  });
}

/**
 * The fragment as text, under its name.
 * @throws A `UrlError` if it cannot be cast.
 */
export function fragmentText(reading: Reading): Values {
  return collect(reading, 'fragment', (field, raw) => {
    const hasValue = cast(reading, field, raw) !== undefined;
    return hasValue ? raw || field.node.default : undefined;
  });
}

function collect({ pattern, texts }: Reading, where: UrlPart, read: ReadField): Values {
  const values: Values = {};
  if (!pattern || !texts) return values;
  for (const [index, field] of pattern.fields.entries()) {
    if (field.where !== where) continue;
    const value = read(field, texts[index]);
    if (value !== undefined) values[field.name] = value;
  }
  return values;
}

function cast({ tokens }: Reading, field: Field, raw: RawText | undefined): unknown {
  const issue = explainField(field, raw);
  if (!issue) return readField(field, raw);
  const held = tokens.filter(({ name }) => name === field.name);
  throw new UrlError(issue.code, issue.message, held[0]?.start, held.at(-1)?.end);
}
