import type { Span, TemplateNode } from 'url-ast-angular';
import { urlTemplate } from './core-in-development';
import { findWrongSeparators } from './misreadings';
import { nearestWord } from './nearest-word';
import { toProblem, type Problem } from './problem';

/** One `key=value` of a URL's query. */
interface Pair extends Span {
  readonly key: string;
}

/** The parts of a URL that give no value. To the library they are no issue, since other code may read them. */
export function findIgnored(nodes: readonly TemplateNode[], url: string): Problem[] {
  const keys = nodes.filter(({ where }) => where === 'query');
  const [, path = '', query = ''] = /^([^?#]*)(\?[^#]*)?/.exec(url) ?? [];
  const fragment = { start: path.length + query.length, end: url.length };
  const hasStrayFragment = fragment.end > fragment.start + 1 && !nodes.some(({ where }) => where === 'fragment');
  return [
    ...findWrongSeparators(url),
    ...ignoredPairs(keys, pairsIn(query, path.length), url),
    ...(hasStrayFragment ? [toProblem({ message: 'The template has no fragment.' }, url, fragment)] : []),
  ];
}

function pairsIn(query: string, offset: number): Pair[] {
  return [...query.matchAll(/(?<=^\?|&)([^&=]+)[^&]*/g)].map(({ 0: text, 1: key = '', index }) => ({
    key,
    start: offset + index,
    end: offset + index + text.length,
  }));
}

function ignoredPairs(keys: readonly TemplateNode[], pairs: readonly Pair[], url: string): Problem[] {
  const names = keys.map(({ name = '' }) => name);
  const read = indexesRead(keys, pairs);
  return pairs.flatMap((pair, index) => {
    if (read.includes(index)) return [];
    const isDeclared = indexesRead(keys, [pair]).length > 0;
    const nearest = nearestWord(pair.key, names);
    const message = isDeclared
      ? `The URL has "${pair.key}" more than once. Only one counts, unless its type is a list.`
      : `The template has no key "${pair.key}".${nearest ? ` Did you mean "${nearest}"?` : ''}`;
    return toProblem({ message }, url, pair);
  });
}

/** The library knows which spelling of a key counts. So each pair gets its own index as its value, and it reads those. */
function indexesRead(keys: readonly TemplateNode[], pairs: readonly Pair[]): number[] {
  if (keys.length === 0) return [];
  // Each keeps its key, and takes a name that no default or type can be mistaken in.
  const asText = keys.map(({ type }, index) => `k${index}${type === 'array' || type === 'enums' ? '.array' : ''}`);
  const urlKeys = Object.fromEntries(keys.map(({ name = '' }, index) => [`k${index}`, name]));
  const probe = urlTemplate(`?${asText.join('&')}`, undefined, { keys: urlKeys });
  const values = probe.match(`?${pairs.map(({ key }, index) => `${key}=${index}`).join('&')}`);
  return Object.values(values ?? {})
    .flat()
    .map(Number)
    .filter(Number.isInteger);
}
