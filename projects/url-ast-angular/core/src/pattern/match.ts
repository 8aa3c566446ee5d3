import type { UrlIssue } from '../errors';
import { quote } from '../quote';
import { MAX_URL_LENGTH } from '../url/limits';
import type { Field, Texts, Values } from './field/field';
import { explainField, presentText, readField } from './field/read-field';

/** The values of a URL's texts, or `null` if one of its path values is invalid. */
export function castTexts(fields: readonly Field[], texts: Texts): Values | null {
  const values: Values = {};
  for (let index = 0; index < fields.length; index++) {
    const field = fields[index] as Field;
    const value = readField(field, texts[index]);
    if (value === undefined && field.where === 'path' && presentText(field, texts[index]) !== undefined) return null;
    values[field.name] = value;
  }
  return values;
}

/** Why some of a URL's texts were refused. */
export function explainTexts(fields: readonly Field[], texts: Texts): UrlIssue[] {
  return fields.flatMap((field, index) => explainField(field, texts[index]) ?? []);
}

/** Why a URL was refused as a whole: it is too long, or has another shape. */
export function explainMiss(url: string): UrlIssue {
  const isTooLong = url.length > MAX_URL_LENGTH;
  const message = `${isTooLong ? 'Too long' : 'No match'}: ${quote(url)}.`;
  return { code: isTooLong ? 'E_TOO_LONG' : 'E_NO_MATCH', name: undefined, where: 'path', text: url, message };
}
