import { ownValue } from '../own-value';
import type { NamesIn, UrlField } from '../template/field-types';
import type { Field, Texts, Values } from './field/field';
import { castText, presentText, readField } from './field/read-field';
import { Unwritable } from './field/unwritable';
import { writeField } from './field/write-field';
import type { Read } from './value-types';

/** What a `check` may return: nothing, or what was expected of each query or fragment value that it refuses. */
export type Refusals<Fields extends UrlField> =
  { readonly [Name in NamesIn<Fields, 'query' | 'fragment'>]?: string | undefined } | null | undefined | void;

/** The same, for what one does return. The compiler looks for no extra member in a function's result by itself. */
export type CheckedRefusals<Fields extends UrlField, Result> = Result extends object
  ? {
      readonly [Name in keyof Result]: Name extends
        NamesIn<Fields, 'query' | 'fragment'> | (string extends Name ? string : never)
        ? string | undefined
        : { readonly 'This is no query or fragment value': Name };
    }
  : Result extends null | undefined | void
    ? Result
    : { readonly 'Return undefined, or the expected text under each refused name': Result };

/** The option of `urlTemplate`, `typedUrl` and `child` that gives a rule across values. */
export interface CheckOptions<Fields extends UrlField = UrlField, Result = Refusals<Fields>> {
  /**
   * Gets all values, after types and defaults. It returns nothing, or what was expected of each query or fragment value
   * that it refuses. Such a value is a bad one like any other. It holds for the template's children too.
   * @example
   * check: ({ from, to }) => (from && to && to < from ? { to: 'a day on or after the first' } : undefined)
   */
  check?(values: Read<Fields>['values']): Result & NoInfer<CheckedRefusals<Fields, Result>>;
}

/** A `check`, as the runtime sees it. */
export type Check = (values: Values) => Readonly<Record<string, string | undefined>> | null | undefined | void;

/** Some fields, and the checks that judge their values together. */
export interface CheckedFields {
  readonly fields: readonly Field[];
  /** A parent's come first. */
  readonly checks?: readonly Check[] | undefined;
}

/** For each value that is refused, the check that does so and what it expected. */
export type Expectations = ReadonlyMap<Field, { readonly check: Check; readonly expected: string }>;

const NONE: Expectations = /* @__PURE__ */ new Map();

/** Runs each check once. A child's sees what its parents' have left. */
export function runChecks({ fields, checks }: CheckedFields, texts: Texts): Expectations {
  if (!checks?.length) return NONE;
  const values: Values = Object.fromEntries(fields.map((field, at) => [field.name, readField(field, texts[at])]));
  // If a path value is missing or bad, the check would get values outside their types.
  const isBadInPath = (field: Field, at: number): boolean =>
    field.where === 'path' &&
    values[field.name] === undefined &&
    (!field.node.optional || presentText(field, texts[at]) !== undefined);
  if (fields.some(isBadInPath)) return NONE;

  const refused = new Map<Field, { check: Check; expected: string }>();
  for (const check of checks) {
    const result = check({ ...values }) ?? {};
    for (const [at, field] of fields.entries()) {
      const expected = ownValue(result, field.name);
      if (typeof expected !== 'string' || field.where === 'path' || refused.has(field)) continue;
      if (!givesValue(field, texts[at])) continue;
      refused.set(field, { check, expected });
      values[field.name] = readField(field, undefined);
    }
  }
  return refused;
}

/** The texts that some values are written as. One that has none is absent. */
export function textsOfValues(fields: readonly Field[], values: Values): Texts {
  return fields.map((field) => {
    const texts = writeField(field, ownValue(values, field.name));
    return texts instanceof Unwritable ? undefined : texts;
  });
}

/** Why some values cannot be written together, if a check refuses one. */
export function refusalAmong(checked: CheckedFields, values: Values): Unwritable | undefined {
  if (!checked.checks?.length) return undefined;
  const [first] = runChecks(checked, textsOfValues(checked.fields, values));
  if (!first) return undefined;
  const [field, { expected }] = first;
  return new Unwritable(field, 'refused', ownValue(values, field.name), expected);
}

/** A text that is absent or bad reads as the default already. */
function givesValue(field: Field, raw: Texts[number]): boolean {
  const text = presentText(field, raw);
  return text !== undefined && castText(field, field.codec, text) !== undefined;
}
