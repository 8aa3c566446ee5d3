import { translated, type PathWords, type WordTable } from 'url-ast-angular/core';
import { isNullish, knownText } from './operators';
import { Packaged } from './router-values';
import { List, Shape, type Value } from './value';

/** The option `words` of a template: what `translated` gives, nothing, or `'unknown'`. */
export function wordsOptionOf(given: Value): PathWords | 'unknown' | undefined {
  if (isNullish(given)) return undefined;
  const isCall = given instanceof Packaged && given.from.startsWith('url-ast-angular') && given.path === 'translated';
  const [name, table] = (isCall && given.args) || [];
  const known: WordTable | undefined = recordOf(table, (language) => recordOf(language, textsOf));
  const knownName = knownText(name);
  return known && knownName !== undefined ? translated(knownName, known) : 'unknown';
}

/** A text or a list of texts, if all of it is known. */
export function textsOf(value: Value): string | string[] | undefined {
  if (!(value instanceof List)) return knownText(value);
  const texts = value.values?.map(knownText);
  return texts?.every((text) => text !== undefined) ? texts : undefined;
}

function recordOf<Member>(
  value: Value,
  read: (member: Value) => Member | undefined,
): Record<string, Member> | undefined {
  if (!(value instanceof Shape) || value.isOpen) return undefined;
  const entries = [...value.members].map(([name, member]) => [name, read(member())] as const);
  return entries.every((entry): entry is [string, Member] => entry[1] !== undefined)
    ? Object.fromEntries(entries)
    : undefined;
}
