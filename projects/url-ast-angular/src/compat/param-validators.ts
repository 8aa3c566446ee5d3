import { ErrorHandler } from '@angular/core';
import { injectIfInContext } from '../platform/inject-if-in-context';

/** Judges the decoded text of a `:param`. A regex is used as written, with no added anchors. */
export type ParamValidator = RegExp | ((value: string) => boolean);

/** Validators by the name of their `:param`. */
export type ParamValidators = Readonly<Record<string, ParamValidator>>;

/** Another name for `ParamValidator`. */
export type ParamType = ParamValidator;

/** Another name for `ParamValidators`. */
export type ParamTypes = ParamValidators;

/** Whether a validator accepts the text. One that throws does not, and its error is reported. */
export function accepts(validator: ParamValidator, value: string): boolean {
  try {
    // Unlike `test`, `search` ignores where a `g` regex last stopped.
    return typeof validator === 'function' ? Boolean(validator(value)) : value.search(validator) >= 0;
  } catch (error) {
    // An app may call `and` or `or` by itself, outside the guard.
    (injectIfInContext(ErrorHandler) ?? new ErrorHandler()).handleError(error);
    return false;
  }
}

/** Common validators. `and` and `or` nest. */
export const RouteParamValidators = {
  /** Digits only. */
  number: (value: string): boolean => /^\d+$/.test(value),
  /** Digits only, above zero. */
  positiveNumber: (value: string): boolean => /^0*[1-9]\d*$/.test(value),
  /** ASCII letters and digits. */
  token: (value: string): boolean => /^[a-z\d]+$/i.test(value),
  /** At most `length` characters. */
  maxLength:
    (length: number) =>
    (value: string): boolean =>
      value.length <= length,
  /** Accepts what all of them accept. */
  and:
    (validators: readonly ParamValidator[]) =>
    (value: string): boolean =>
      validators.every((validator) => accepts(validator, value)),
  /** Accepts what any of them accepts. */
  or:
    (validators: readonly ParamValidator[]) =>
    (value: string): boolean =>
      validators.some((validator) => accepts(validator, value)),
} as const;
