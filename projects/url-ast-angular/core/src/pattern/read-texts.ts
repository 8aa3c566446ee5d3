import { decode } from '../url/decode';
import { MAX_URL_LENGTH } from '../url/limits';
import { listed, scanQuery, type RawText } from '../url/query';
import { splitPath, splitUrl } from '../url/split';
import { fitPath } from './fit-path';
import type { Pattern } from './pattern';
import { compileShortcut } from './shortcut';

/** The decoded text of each field, in the pattern's order, whether it is valid or not. */
export type Texts = (RawText | undefined)[];

/** Compiles the function that finds each field's text in a URL. It gives `undefined` for a URL of another shape. */
export function compileReadTexts({ ast, parts, fields }: Pattern): (url: string) => Texts | undefined {
  const keys = fields.map((field) => field.where === 'query' && field.name);
  const shortcut = compileShortcut(parts, keys);
  const hasFragment = fields.at(-1)?.where === 'fragment';
  const fitTexts = (segments: string[]): Texts | undefined =>
    (fitPath(parts, segments) ?? fitPath(parts, segments, true))?.filter((_, index) => parts[index]?.name);
  const addQuery = (texts: Texts, query: string): void =>
    scanQuery(query, (key, text) => {
      const index = keys.indexOf(key);
      if (index < 0) return;
      if (texts[index] === undefined) texts[index] = text;
      else (texts[index] = listed(texts[index])).push(text);
    });

  return (url) => {
    if (url.length > MAX_URL_LENGTH) return undefined;
    const quick = shortcut?.exec(url);
    const isEscaped = url.includes('%');
    // The shortcut knows no origin and no escaped literal. Without those, its miss is final.
    if (quick === null && url[0] === '/' && !isEscaped) return undefined;
    const found = quick ?? splitUrl(url);
    const query = found[found.length - 2];
    let texts = quick ? quick.slice(1, -2) : fitTexts(splitPath(ast.hasPath ? found[2] : '').map(decode));
    if (quick && isEscaped) texts = (texts as string[]).map((text) => text && decode(text));
    if (texts && query) addQuery(texts, query);
    if (texts && hasFragment) texts[fields.length - 1] = decode(found[found.length - 1] ?? '');
    return texts;
  };
}
