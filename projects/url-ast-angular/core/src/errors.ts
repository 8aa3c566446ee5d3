/** What went wrong. The manual's errors page gives each code's cause and fix. */
export type UrlErrorCode =
  | 'E_INVALID_SYNTAX'
  | 'E_INVALID_TYPE'
  | 'E_INVALID_CATCH_ALL'
  | 'E_INVALID_CHILD'
  | 'E_CONSECUTIVE_SLASHES'
  | 'E_DUPLICATE_PARAM'
  | 'E_UNKNOWN_NAME'
  | 'E_ASYNC_SCHEMA'
  | 'E_NO_MATCH'
  | 'E_CAST_NUMBER'
  | 'E_CAST_BOOLEAN'
  | 'E_CAST_ENUM'
  | 'E_INVALID_VALUE'
  | 'E_UNWRITABLE'
  | 'E_TOO_LONG'
  | 'E_WRONG_ROUTE'
  | 'E_INVALID_ROUTE'
  | 'E_INVALID_OPTION'
  | 'E_REDIRECT_LOOP'
  | 'E_FALLBACK_REFUSED'
  | 'E_MISSING_VALIDATOR'
  | 'E_NO_CONTEXT'
  | 'E_NO_PROVIDER';

/** A programmer's mistake, with a code and the span of text that it concerns. */
export class UrlError extends Error {
  /** Always `'UrlError'`, also in a minified build. */
  override readonly name: string = 'UrlError';

  /**
   * @param code - What went wrong.
   * @param reason - One plain sentence.
   * @param start - The 0-based column where the fault begins.
   * @param end - The column after its last character.
   */
  constructor(
    readonly code: UrlErrorCode,
    reason: string,
    readonly start: number = 0,
    readonly end: number = start,
  ) {
    super(`Error [${code}] at col ${start}: ${reason}`);
  }
}

/** The part of a URL that holds a value. */
export type UrlPart = 'path' | 'query' | 'fragment';

/** Why a URL, or one of its values, was refused. */
export interface UrlIssue {
  /** What went wrong. */
  readonly code: UrlErrorCode;
  /** The value's name, or `undefined` when the URL as a whole was refused. */
  readonly name: string | undefined;
  /** The part of the URL that holds the fault. */
  readonly where: UrlPart;
  /** The refused text. A value's is decoded. */
  readonly text: string;
  /** One plain line that names the cause. */
  readonly message: string;
  /** What the value's type takes, such as "a whole number, 0 or more" or "one of asc, desc". */
  readonly expected?: string;
  /** A schema's own message, or why a spelling is ambiguous. */
  readonly detail?: string;
}
