import { decode } from '../../url/decode';
import { MAX_URL_LENGTH } from '../../url/limits';
import { splitPath, splitUrl } from '../../url/split';
import { Cast } from '../cast';
import { fieldsOf, type PathPart } from '../path/part';
import { lenientTwin, tidySegments } from '../path/tidy';
import type { Pattern } from '../pattern';
import { readSplitUrl } from './general-reader';

/** Whether a template or one of its parents has `lenient`. */
export function hasLenientPath({ isLenient, parent }: Pattern): boolean {
  return isLenient || (parent !== undefined && hasLenientPath(parent));
}

/**
 * Reads a URL whose path does not fit as it stands, in the spellings that `lenient` allows. Where none fits, an issue
 * names only a value that stays bad, and says if it is ambiguous.
 */
export function castLeniently(pattern: Pattern, url: string): Cast | undefined {
  if (url.length > MAX_URL_LENGTH) return undefined;
  const lenientParts = pattern.parts.filter((_, index) => isLenientAt(pattern, index));
  const twinOf = (part: PathPart): PathPart => (lenientParts.includes(part) ? lenientTwin(part) : part);
  const split = splitUrl(url);
  const typed = splitPath(split.path).map(decode);
  const clean = tidySegments(pattern.parts, typed, twinOf);

  const parts = pattern.parts.map(twinOf);
  const fields = [...fieldsOf(parts), ...pattern.fields.filter(({ where }) => where !== 'path')];
  const twin = { ...pattern, parts, fields, levels: pattern.levels.map((level) => level.map(twinOf)) };
  const texts = clean ? readSplitUrl(pattern, clean, split) : readSplitUrl(twin, typed, split);
  return texts && new Cast(twin, texts);
}

function isLenientAt({ isLenient, parent }: Pattern, index: number): boolean {
  return parent && index < parent.parts.length ? isLenientAt(parent, index) : isLenient;
}
