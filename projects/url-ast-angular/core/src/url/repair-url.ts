import { escapeStrayPercents } from './decode';
import { outletSeparatorsIn } from './repair-path';
import { splitUrl } from './split';

/**
 * A request's URL in a form that Angular's server takes, which reads it before the app can. It escapes each stray `%`, and
 * makes one slash of several in the path, but for the `//` between outlets. A good URL stays as it is.
 * @example
 * repairUrl('//tag//100%?q=50%off'); // '/tag/100%25?q=50%25off'
 */
export function repairUrl(url: string): string {
  const { origin, path } = splitUrl(url);
  const queryAndFragment = url.slice(origin.length + path.length);
  // The server's parser takes a backslash for a slash.
  const slashed = path.replaceAll('\\', '/');
  const separators = new Set(outletSeparatorsIn(slashed));
  const repaired = slashed.replace(/\/{2,}/g, (_, index: number) => (separators.has(index) ? '//' : '/'));
  return origin + escapeStrayPercents(repaired + queryAndFragment);
}
