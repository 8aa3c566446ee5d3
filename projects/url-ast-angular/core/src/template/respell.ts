import type { TemplateAst, TemplateNode } from './ast';

/** `name.enum(a,b)`, `name.Enum[a,b]` and the like: an enum in any case, with any kind of brackets. */
const ENUM_IN_ANY_BRACKETS = /^(.+?)\.(enums?)\s*[([{<](.*)[)\]}>]$/is;
const QUOTED = /^(['"`])(.+)\1$/s;

/** A node's text, with other text in place of its name. */
export function withName({ text, name = '', prefix = '' }: TemplateNode, replacement: string): string {
  const start = text.indexOf(name, prefix.length);
  return text.slice(0, start) + replacement + text.slice(start + name.length);
}

/** The text of a path value, spelled so that a URL may leave it out. */
export function asOptional(node: TemplateNode): string {
  if (node.optional) return node.text;
  return node.catchAll ? `[${node.text}]` : withName(node, `~${node.name}`);
}

/** The path value that ends right at the `?` before a key, as `:id` does in `/u/:id?`. */
export function valueBeforeQuestionMark(key: TemplateNode, ast: TemplateAst): TemplateNode | undefined {
  if (key.where !== 'query') return undefined;
  return ast.nodes.find((node) => node.where === 'path' && node.name && node.end + 1 === key.start);
}

/** The right spelling of a name that ends in a misspelled enum. Any other name gives `undefined`. */
export function respellEnum(name: string): string | undefined {
  const match = ENUM_IN_ANY_BRACKETS.exec(name);
  if (!match) return undefined;
  const [, before = '', type = '', words = ''] = match;
  return `${before}.${type.toLowerCase()}[${tidyWords(words)}]`;
}

/** An enum's words without the spaces and quotes around them, and with commas where only bars part them. */
export function tidyWords(words: string): string {
  return words
    .split(words.includes(',') ? ',' : '|')
    .map((word) => word.trim().replace(QUOTED, '$2'))
    .join(',');
}

/** A declaration without the spaces at its ends, and around its first `=` and the marks before that. */
export function withoutSpaces(text: string): string {
  const equals = text.indexOf('=');
  const head = (equals < 0 ? text : text.slice(0, equals)).replace(/\s*([:.~[\]])\s*/g, '$1').trim();
  // Spaces that only a default has may be meant.
  if (equals < 0 || head === text.slice(0, equals)) return equals < 0 ? head : text;
  return `${head}=${text.slice(equals + 1).trim()}`;
}
