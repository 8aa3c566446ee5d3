import { refuse } from '../refuse';
import { encode } from '../url/encode';
import { MAX_URL_LENGTH } from '../url/limits';
import type { Field } from './field';
import { fitPath, type PathPart } from './fit-path';
import { ownValue, type Pattern, type Values } from './pattern';

/** The canonical URL of the values. */
export function href({ ast, parts, fields, isFixed }: Pattern, values: Values): string {
  const path = parts.map((part) => (part.name ? part.format(ownValue(values, part.name)) : [part.text]));
  if (!isFixed) spellOutDefaults(parts, path);

  let url = '';
  let separator = '?';
  for (const segments of path) for (const segment of segments) url += '/' + encode(segment, true);
  if (ast.hasPath) url ||= '/';
  for (const field of fields) {
    if (field.where !== 'path') {
      for (const text of field.format(ownValue(values, field.name))) {
        url += field.where === 'query' ? separator + field.key + encode(text) : '#' + encodeURI(text);
        separator = '&';
      }
    }
    if (url.length > MAX_URL_LENGTH) refuse('E_UNWRITABLE', field.name, field);
  }
  return url;
}

/** Writes skipped defaults, from the left, until no segment would be read in the place of a skipped one. */
function spellOutDefaults(parts: readonly PathPart[], path: string[][]): void {
  const read = fitPath(parts, path.flat());
  const misread = path.findIndex((segments, index) => segments.length !== read?.[index]?.length);
  if (misread < 0) return;
  const index = parts.findIndex((part, at) => at >= misread && part.default && !path[at]?.length);
  const field = (parts[index] ?? parts[misread]) as Field;
  if (index < 0) refuse('E_UNWRITABLE', field.name, field);
  path[index] = [field.prefix + field.default + field.suffix];
  spellOutDefaults(parts, path);
}
