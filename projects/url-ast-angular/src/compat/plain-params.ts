import { wordsOf } from '../reading/path-words';
import type { PartialSnapshot } from '../reading/read-partial';

/** The segment that each `:name` of a route's own `path` took. Unlike `params`, no matrix parameter can change it. */
export function plainParams(route: PartialSnapshot): Map<string, string> {
  const words = wordsOf(route);
  const params = new Map<string, string>();
  route.url.forEach(({ path }, index) => {
    const word = words[index];
    if (word?.startsWith(':')) params.set(word.slice(1), path);
  });
  return params;
}
