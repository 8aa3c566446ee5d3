import { UrlError } from '../errors';
import { quote } from '../quote';
import { afterBase, withSafeEnd } from '../url/absolute';
import { patternOf } from './url-template';

/** What `absoluteHref` needs of a `urlTemplate` or a `typedUrl`. */
interface Writable {
  readonly template: string;
  href(values: never): string;
}

/**
 * The `href` of some values after `base`, or else after the template's own origin. A last `.`, `,`, `!` or `)` is
 * escaped, since chat and mail apps would cut it off.
 * @throws `E_UNWRITABLE` with neither a base nor an origin, and for a value that `href` refuses.
 * @example
 * absoluteHref(urlTemplate('/p/:id.int'), { id: 7 }, 'https://example.com/shop'); // 'https://example.com/shop/p/7'
 */
export function absoluteHref<Url extends Writable>(
  url: Url,
  // The compiler first tries the arguments before it has inferred an inline `typedUrl(…)`.
  ...args: NoInfer<Writable extends Url ? unknown[] : [...Parameters<Url['href']>, base?: string | URL]>
): string;
export function absoluteHref(url: Writable, ...args: unknown[]): string {
  const [values, base] = args as [never, (string | URL)?];
  const start = String(base ?? patternOf(url).origin);
  if (base === undefined && !start) {
    throw new UrlError('E_UNWRITABLE', `${quote(url.template)} has no origin, so absoluteHref needs a base.`);
  }
  return afterBase(start, withSafeEnd(url.href(values)));
}
