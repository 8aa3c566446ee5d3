import type { UrlIssue } from '../errors';
import { quote } from '../quote';
import { MAX_URL_LENGTH } from '../url/limits';
import type { RawText } from '../url/query';
import { runChecks, type CheckedFields, type CheckResult } from './check';
import type { Field, Texts, Values } from './field/field';
import { invalidValue } from './field/invalid-value';
import { explainField, presentText, readField } from './field/read-field';

/** Gives the value of one text. Signals pass one that remembers. */
export type FieldReader = (field: Field, raw: RawText | undefined) => unknown;

/** The one step from a URL's texts to all its values and their issues. */
export class Cast {
  /** A bad value reads as its default or, in the path, as `undefined`. */
  readonly values: Values = {};
  /** Whether a value of the path is bad, so that the URL does not match. */
  readonly hasBadPath: boolean;
  readonly #fields: readonly Field[];
  readonly #checkResult: CheckResult;

  constructor(
    checked: CheckedFields,
    private readonly texts: Texts,
    read: FieldReader = readField,
  ) {
    const { fields } = checked;
    this.#fields = fields;
    this.#checkResult = runChecks(checked, texts);
    const { refused } = this.#checkResult;
    const hasRefusals = refused.size > 0;
    let hasBadPath = false;
    for (let index = 0; index < fields.length; index++) {
      const field = fields[index] as Field;
      const value = read(field, hasRefusals && refused.has(field) ? undefined : texts[index]);
      hasBadPath ||= value === undefined && field.where === 'path' && presentText(field, texts[index]) !== undefined;
      this.values[field.name] = value;
    }
    this.hasBadPath = hasBadPath;
  }

  /** Why some texts were refused. Most callers never ask, so it is worked out only now. */
  issues(): UrlIssue[] {
    const { refused, unmet } = this.#checkResult;
    return this.#fields.flatMap((field, index) => {
      const ofType = refused.has(field) ? undefined : explainField(field, this.texts[index]);
      const expected = (refused.get(field) ?? unmet.get(field))?.expected;
      if (ofType || expected === undefined) return ofType ?? [];
      // The text is of its type, so the issue has no type's code.
      const text = presentText(field, this.texts[index]) ?? field.default?.declared ?? '';
      return invalidValue(field.node, { ...field.codec, family: undefined }, text, { expected });
    });
  }
}

/** Why a URL was refused as a whole: it is too long, or has another shape. */
export function explainMiss(url: string): UrlIssue {
  const isTooLong = url.length > MAX_URL_LENGTH;
  const message = `${isTooLong ? 'Too long' : 'No match'}: ${quote(url)}.`;
  return { code: isTooLong ? 'E_TOO_LONG' : 'E_NO_MATCH', name: undefined, where: 'path', text: url, message };
}
