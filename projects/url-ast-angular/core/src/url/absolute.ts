import { UrlError } from '../errors';
import { quote } from '../quote';
import { splitUrl } from './split';

/** What chat and mail apps take for the punctuation after a link. */
const LAST_MARK = /[.,!)]$/;

/** The same path, query and fragment, with a last character that an app would cut off escaped. */
export function withSafeEnd(href: string): string {
  // The router escapes a `)` in a segment, so one that ends a path closes an outlet.
  const closesOutlet = href.endsWith(')') && !/[?#]/.test(href);
  return closesOutlet ? href : href.replace(LAST_MARK, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}

/**
 * An `href` after a base, with one slash between them.
 * @throws `E_UNWRITABLE` unless the base is absolute, and has no query or fragment but the `#` of hash routing.
 */
export function afterBase(base: string, href: string): string {
  const { origin, query, fragment = '' } = splitUrl(base);
  if (!origin || origin.endsWith('//') || query !== undefined || /[^/!]/.test(fragment)) {
    throw new UrlError('E_UNWRITABLE', `${quote(base)} is no base: give one such as "https://example.com/shop".`);
  }
  return (href.startsWith('/') && base.endsWith('/') ? base.slice(0, -1) : base) + href;
}
