import { decode } from '../../url/decode';
import { readQuery, type RawText } from '../../url/query';
import { splitPath, splitUrl } from '../../url/split';
import type { Field, Texts } from '../field/field';
import { fitPath, valueTexts } from '../path/fit';
import type { Pattern } from '../pattern';
import { queryTexts } from './query-texts';

/** Finds each field's text in a URL. It gives `undefined` for a URL of another shape. */
export type UrlReader = (url: string) => Texts | undefined;

/** The reader that knows every template and every URL. */
export function generalReader({ ast, levels, parts, fields }: Pattern): UrlReader {
  return (url) => {
    const { path, query = '', fragment = '' } = splitUrl(url);
    const fit = ast.hasPath ? fitPath(levels, splitPath(path).map(decode)) : [];
    return fit && collectTexts(fields, valueTexts(parts, fit), readQuery(query), decode(fragment));
  };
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
