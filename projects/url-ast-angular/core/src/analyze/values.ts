import { UrlError, type UrlPart } from '../errors';
import { Cast } from '../pattern/cast';
import type { Field, Values } from '../pattern/field/field';
import { listed, type RawText } from '../url/query';
import type { Reading } from './reading';

/**
 * The cast values in one part of a URL.
 * @throws A `UrlError` at the first text that cannot be cast.
 */
export function castValues(reading: Reading, where: UrlPart): Values {
  const { pattern, texts, tokens } = reading;
  if (!pattern || !texts) return {};
  const cast = new Cast(pattern, texts);
  const issue = cast.issues().find((one) => one.where === where);
  if (!issue) return collect(reading, where, ({ name }) => cast.values[name]);
  const held = tokens.filter(({ name }) => name === issue.name);
  throw new UrlError(issue.code, issue.message, held[0]?.start, held.at(-1)?.end);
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
  const values = castValues(reading, 'fragment');
  return collect(reading, 'fragment', ({ name, node }, raw) =>
    Object.hasOwn(values, name) ? raw || node.default : undefined,
  );
}

function collect(
  { pattern, texts }: Reading,
  where: UrlPart,
  read: (field: Field, raw: RawText | undefined) => unknown,
): Values {
  const values: Values = {};
  if (!pattern || !texts) return values;
  for (const [index, field] of pattern.fields.entries()) {
    if (field.where !== where) continue;
    const value = read(field, texts[index]);
    if (value !== undefined) values[field.name] = value;
  }
  return values;
}
