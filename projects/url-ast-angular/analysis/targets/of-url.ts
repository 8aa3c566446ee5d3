import { decode, readQuery } from '../core';
import { firstHoleName, startsWithAnyText, untagged } from '../values/text';
import { listOf, Shape, Unknown, type Value } from '../values/value';
import { Target } from './target';

/** Where the text of a URL leads, as the router's serializer reads it. */
export function targetOfUrl(url: string): Target | Unknown {
  if (startsWithAnyText(url)) return new Unknown(undefined, firstHoleName(url));
  const [, whole = '', query = ''] = /^([^?#]*)(?:\?([^#]*))?/s.exec(url) ?? [];
  const [, path = whole, inParentheses] = /^([^()]*?)\/?\(([^()]*)\)\P{ASCII}?$/su.exec(whole) ?? [];
  // The router cuts a URL short at each of these, and its majors differ in how.
  if (/[()]|\/\//.test(path)) return new Unknown('it has parentheses or a double slash');

  const segments = segmentsOf(path.replace(/^\//, ''));
  const outlets = new Map<string, string[]>();
  for (const branch of inParentheses?.split('//') ?? []) {
    const [, name = 'primary', rest = branch] = /^([\w-]+):(.*)$/s.exec(branch) ?? [];
    if (name === 'primary') segments.push(...segmentsOf(rest));
    else outlets.set(name, segmentsOf(rest));
  }
  return new Target({
    segments,
    outlets,
    query: queryOf(query),
    isParsed: true,
    isRelativeText: !url.startsWith('/'),
  });
}

function segmentsOf(path: string): string[] {
  return untagged(path) === '' ? [] : path.split('/').map((segment) => decode(segment.replace(/;.*/s, '')));
}

function queryOf(query: string): Value {
  const texts = [...readQuery(query)];
  return new Shape(new Map(texts.map(([key, text]) => [key, () => (Array.isArray(text) ? listOf(text) : text)])));
}
