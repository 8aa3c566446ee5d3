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
   * that it refuses. Such a value is a bad one like any other, and the check then runs again without it. A default that it
   * refuses stays, with an issue. It holds for the template's children too.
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

/** The check that refuses a value, and what it expected. */
interface Expectation {
  readonly check: Check;
  readonly expected: string;
}

/** Some values that are refused, and why. */
export type Expectations = ReadonlyMap<Field, Expectation>;

/** What the checks make of a URL. */
export interface CheckResult {
  /** The values whose text is refused. Each reads as its default. */
  readonly refused: Expectations;
  /** The values that are refused even as their default, or as absent, so that to leave them out is no help. */
  readonly unmet: Expectations;
}

const NONE: Expectations = /* @__PURE__ */ new Map();
const PASSED: CheckResult = { refused: NONE, unmet: NONE };

/** Runs the checks until they refuse no more texts. A child's sees what its parents' have left. */
export function runChecks({ fields, checks }: CheckedFields, texts: Texts): CheckResult {
  if (!checks?.length) return PASSED;
  const values: Values = Object.fromEntries(fields.map((field, at) => [field.name, readField(field, texts[at])]));
  // If a path value is missing or bad, the check would get values outside their types.
  const isBadInPath = (field: Field, at: number): boolean =>
    field.where === 'path' &&
    values[field.name] === undefined &&
    (!field.node.optional || presentText(field, texts[at]) !== undefined);
  if (fields.some(isBadInPath)) return PASSED;

  const refused = new Map<Field, Expectation>();
  const hasText = (field: Field): boolean => !refused.has(field) && givesValue(field, texts[fields.indexOf(field)]);
  // Each round takes a text away or is the last. Without its region, a city may be refused too.
  for (;;) {
    const unmet = new Map<Field, Expectation>();
    const refusedBefore = refused.size;
    for (const check of checks) {
      for (const [field, expectation] of refusalsBy(check, fields, values)) {
        (hasText(field) ? refused : unmet).set(field, expectation);
        values[field.name] = readField(field, undefined);
      }
      if (refused.size > refusedBefore) break;
    }
    if (refused.size === refusedBefore) return { refused, unmet };
  }
}

function refusalsBy(check: Check, fields: readonly Field[], values: Values): [Field, Expectation][] {
  const result = check({ ...values }) ?? {};
  return fields.flatMap((field) => {
    const expected = ownValue(result, field.name);
    return typeof expected === 'string' && field.where !== 'path' ? [[field, { check, expected }]] : [];
  });
}

/** The texts that count: those that a check refuses are absent. */
export function withoutRefused(checked: CheckedFields, texts: Texts): Texts {
  const { refused } = runChecks(checked, texts);
  return checked.fields.map((field, at) => (refused.has(field) ? undefined : texts[at]));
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
  // A refused default has no text to leave out, so the values of any URL can be written again.
  const [first] = runChecks(checked, textsOfValues(checked.fields, values)).refused;
  if (!first) return undefined;
  const [field, { expected }] = first;
  return new Unwritable(field, 'refused', ownValue(values, field.name), expected);
}

/** A text that is absent or bad reads as the default already. */
function givesValue(field: Field, raw: Texts[number]): boolean {
  const text = presentText(field, raw);
  return text !== undefined && castText(field, field.codec, text) !== undefined;
}
