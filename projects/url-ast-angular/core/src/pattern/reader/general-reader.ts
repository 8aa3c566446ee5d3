import { decode } from '../../url/decode';
import { readQuery, type RawText } from '../../url/query';
import { splitPath, splitUrl, type UrlParts } from '../../url/split';
import type { Field, Texts } from '../field/field';
import { fitPath, valueTexts } from '../path/fit';
import type { Pattern } from '../pattern';
import { queryTexts } from './query-texts';

/** Finds each field's text in a URL. It gives `undefined` for a URL of another shape. */
export type UrlReader = (url: string) => Texts | undefined;

/** The reader that knows every template and every URL. */
export function generalReader(pattern: Pattern): UrlReader {
  return (url) => {
    const split = splitUrl(url);
    return readSplitUrl(pattern, splitPath(split.path).map(decode), split);
  };
}

/** Each field's text, given a URL's decoded segments and the rest of it. */
export function readSplitUrl(
  { ast, levels, parts, fields, words }: Pattern,
  segments: readonly string[],
  { query = '', fragment = '' }: UrlParts,
): Texts | undefined {
  const fit = ast.hasPath ? fitPath(levels, segments) : [];
  if (!fit || words?.isForeign(parts, fit)) return undefined;
  return collectTexts(fields, valueTexts(parts, fit), readQuery(query), decode(fragment));
}

/** The text of each field, given those of the path's values and the rest of the URL. */
export function collectTexts(
  fields: readonly Field[],
  pathTexts: Texts,
  query: Iterable<readonly [string, RawText]>,
  fragment: string | undefined,
): Texts {
  const inQuery = queryTexts(fields, query);
  return fields.map((field, index) => {
    if (field.where === 'path') return pathTexts[index];
    return field.where === 'query' ? inQuery.get(field) : fragment;
  });
}
