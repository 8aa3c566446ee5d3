// Only development builds hold this file. It turns other routers' placeholders into our spelling.
import type { TemplateAst, TemplateNode } from './ast';
import { nearestType, surelyMeantType } from './near-misses';
import { respellEnum } from './respell';
import { renamed, spelledAs, type Spelling } from './spelling';

/** `{id}`, `${id}` or `<id>`, with the text around it. */
const PLACEHOLDER = /^([^{<]*?)(?:\$?\{+([^{}]+)\}+|<([^<>]+)>)(.*)$/s;
/** `{id`, which is what the path keeps of `{id?}`. */
const OPEN_PLACEHOLDER = /^([^{]*)\{([^{}]+)$/s;
/** A name, with the marks that other routers put around one that takes several segments. */
const MARKED_NAME = /^(\*{1,2}|\.{3})?([\p{L}_][\p{L}\d_.-]*?)(\*|\+|\.{3})?$/u;

/** What a node with braces likely stands for. */
export function meantByBraces(node: TemplateNode, ast: TemplateAst): Spelling | undefined {
  const { text, name, where } = node;
  if (name === undefined) {
    const value = valueMeantByPlaceholder(text);
    return optionalPlaceholder(node, ast) ?? (value === undefined ? undefined : spelledAs(node, value));
  }
  if (where === 'path' && !text.startsWith(':')) return undefined;
  if (!name.includes('{')) return spelledAs(node, text.slice(0, text.indexOf('=')));
  // A name ends at a dot or an `=`, also inside braces.
  const asEnum = respellEnum(name);
  return asEnum ? renamed(node, asEnum) : spelledAs(node, declarationOfKey(text));
}

function declarationOfKey(text: string): string {
  const bare = text.replace(/\$?\{|\}/g, '');
  return bare.startsWith(':') ? bare : declarationOf(bare);
}

/** The `?` of `{id?}` starts the query, which then begins with the closing brace. */
function optionalPlaceholder(literal: TemplateNode, ast: TemplateAst): Spelling | undefined {
  const isClosedInQuery = ast.nodes.some(({ start, text }) => start === literal.end + 1 && text.startsWith('}'));
  const [, prefix, inside] = OPEN_PLACEHOLDER.exec(literal.text) ?? [];
  if (!isClosedInQuery || !inside) return undefined;
  const declaration = declarationOf(inside);
  const optional = spelledAs(literal, prefix ? `${prefix}[~${declaration}]` : `:~${declaration}`);
  return { ...optional, end: literal.end + '?}'.length };
}

/** Our spelling of a literal that holds `{id}` or `<id>`. */
export function valueMeantByPlaceholder(text: string): string | undefined {
  const [, prefix, inBraces, inAngles = '', suffix] = PLACEHOLDER.exec(text) ?? [];
  const marked = inBraces === undefined ? declarationInAngles(inAngles) : declarationOf(inBraces);
  const [, marksBefore, declaration, marksAfter] = MARKED_NAME.exec(marked) ?? [];
  if (!declaration) return undefined;
  if (marksBefore || marksAfter) return `[...${declaration}]`;
  return prefix || suffix ? `${prefix}[${declaration}]${suffix}` : `:${declaration}`;
}

/** In angle brackets, Django and Flask put a converter first. Their `path` takes several segments. */
function declarationInAngles(placeholder: string): string {
  const [, converter, name] = /^(path|slug):(.+)$/s.exec(placeholder) ?? [];
  if (name === undefined) return declarationOf(placeholder);
  return converter === 'path' ? `...${name}` : name;
}

/** `id.int` for `id:int` and for `int:id`. A constraint that is no type is left out. */
function declarationOf(placeholder: string): string {
  const [first = '', second] = placeholder.split(':').map((part) => part.trim());
  if (second === undefined) return first;
  const typeBefore = surelyMeantType(first);
  if (typeBefore && !surelyMeantType(second)) return `${second}.${typeBefore}`;
  const typeAfter = nearestType(second);
  return typeAfter ? `${first}.${typeAfter}` : first;
}
