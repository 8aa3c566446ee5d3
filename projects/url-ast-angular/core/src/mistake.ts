import { UrlError, type UrlErrorCode } from './errors';
import { quote } from './quote';

/**
 * The error for a programmer's mistake over `text`.
 * @param advice - Callers put it behind a test of `ngDevMode`, so that production drops the words and keeps the check.
 */
export function mistake(
  code: UrlErrorCode,
  text: string,
  advice: string | false,
  span?: { readonly start: number; readonly end: number },
): UrlError {
  return new UrlError(code, advice ? `${quote(text)} ${advice}` : quote(text), span?.start, span?.end);
}
