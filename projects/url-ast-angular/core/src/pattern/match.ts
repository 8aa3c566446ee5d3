import type { UrlIssue } from '../errors';
import { quote } from '../quote';
import { MAX_URL_LENGTH } from '../url/limits';
import type { Field } from './field';
import type { Values } from './pattern';
import type { Texts } from './read-texts';

/** The values of a URL's texts, or `null` if its shape or one of its path values does not fit. */
export function castTexts(fields: readonly Field[], texts: Texts | undefined): Values | null {
  if (!texts) return null;
  const values: Values = {};
  for (let index = 0; index < fields.length; index++) {
    const { name, where, parse } = fields[index] as Field;
    if ((values[name] = parse(texts[index])) === undefined && where === 'path' && texts[index]?.length) return null;
  }
  return values;
}

/** Why a URL, or some of its texts, were refused. */
export function explainTexts(fields: readonly Field[], texts: Texts | undefined, url: string): UrlIssue[] {
  if (texts) return fields.flatMap((field, index) => field.explain(texts[index]) ?? []);
  const isTooLong = url.length > MAX_URL_LENGTH;
  const message = `${isTooLong ? 'Too long' : 'No match'}: ${quote(url)}.`;
  return [{ code: isTooLong ? 'E_TOO_LONG' : 'E_NO_MATCH', name: undefined, where: 'path', text: url, message }];
}
