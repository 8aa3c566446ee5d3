import { UrlError, type UrlErrorCode } from './errors';
import { quote } from './quote';
import type { Span } from './template/ast';

declare const ngDevMode: unknown;

/** What to do about each mistake. Production builds drop the advice, and keep the check, its code and its place. */
const ADVICE: Partial<Record<UrlErrorCode, string>> = {
  E_INVALID_SYNTAX: 'is malformed: check its name, its brackets and its enum words',
  E_INVALID_TYPE: 'has no valid type: a type word follows a dot, as in .int',
  E_INVALID_CATCH_ALL: 'is no valid catch-all: write [...name] or [[...name]], once, as a whole segment',
  E_INVALID_CHILD: 'has an optional or catch-all segment, so no child path can follow it',
  E_CONSECUTIVE_SLASHES: 'is an empty segment: remove one slash',
  E_DUPLICATE_PARAM: 'repeats a name: names are unique across path, query and fragment',
  E_UNKNOWN_NAME: 'is not a name that can be used here: check it against the template',
  E_ASYNC_SCHEMA: 'met an asynchronous schema: a URL is read synchronously',
  E_UNWRITABLE: 'cannot be written: it is missing, outside its type, or would not read back the same',
  E_TOO_LONG: 'is over the limit of 2,048 characters',
};

/** Throws the error for a programmer's mistake over `text`. */
export function refuse(code: UrlErrorCode, text: string, span?: Span): never {
  const advice = typeof ngDevMode === 'undefined' || ngDevMode ? ` ${ADVICE[code]}.` : '';
  throw new UrlError(code, quote(text) + advice, span?.start, span?.end);
}
