import { UrlError } from 'url-ast-angular/core';
import { quote } from '../core';

/** A guard that adds a `returnUrl` makes a new URL each time. */
const MOST_NAMED = 6;

/** The error for a navigation that goes round some URLs for ever. */
export function redirectLoop(urls: readonly string[], advice: string | false): UrlError {
  const loop = [...new Set(urls)].slice(0, MOST_NAMED).map(quote).join(' → ');
  return new UrlError('E_REDIRECT_LOOP', advice ? `${loop} repeats for ever. ${advice}` : loop);
}
