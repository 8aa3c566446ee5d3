import type { UrlPart } from '../errors';
import { splitPath, splitUrl } from '../url/split';
import type { TemplateAst, TemplateNode } from './ast';

// `:value`, or `prefix[value]suffix`, where a catch-all's value starts with `...` or `[...`. Else, a literal.
const VALUE_SEGMENT = /^:(.*)|^([^[\]]*)\[(\[?\.{3})?(.*)\]([^[\]]*)$/s;

// `~name.type[words]=default`. The lazy name stops at the last dot that starts a type word, or at the first `=`
// outside an enum's brackets.
const DECLARATION =
  /^(~?)([^=]*?)(?:\.(number|boolean|string|array|int|bigint|uuid|date|datetime|enums?)(?:(?<=enums?)\[([^\]]*)\])?)?(?:=(.*))?$/s;

/** Cuts a template into its nodes. Any text gives some: `parseTemplate` says whether they are sound. */
export function readTemplate(template: string): TemplateAst {
  const [, origin = '', path, query, fragment] = splitUrl(template);
  const nodes: TemplateNode[] = [];
  const add = (where: UrlPart, start: number, texts: string[] = []): void => {
    for (const text of texts) {
      nodes.push({ text, where, start, end: start + text.length, ...readDeclaration(text, where === 'path') });
      start += text.length + 1;
    }
  };
  add('path', origin.length + +(path[0] === '/'), splitPath(path));
  add('query', template.indexOf('?') + 1, query?.split('&'));
  add('fragment', template.indexOf('#') + 1, fragment === undefined ? [] : [fragment]);
  return { origin, hasPath: !!path || !nodes.length, nodes };
}

function readDeclaration(text: string, inPath: boolean): Partial<TemplateNode> | undefined {
  const [, bare, prefix = '', dots, declaration = bare, suffix = ''] = inPath
    ? (VALUE_SEGMENT.exec(text) ?? [])
    : [text, text];
  if (declaration === undefined) return undefined;
  const mayBeEmpty = dots === '[...';
  const [, tilde, name, dotType, words, assigned] = DECLARATION.exec(
    mayBeEmpty ? declaration.slice(0, -1) : declaration,
  ) as (string | undefined)[];
  const isOlderType = !dotType && /^(number|boolean|string|array)$/.test(String(assigned));
  const fallback = isOlderType ? undefined : assigned;
  return {
    name,
    type: isOlderType ? assigned : dotType,
    words: words?.split(','),
    default: fallback,
    optional: !inPath || !!tilde || fallback !== undefined || mayBeEmpty,
    catchAll: !!dots,
    prefix,
    suffix,
  };
}
