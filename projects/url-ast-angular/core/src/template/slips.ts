import { quote } from '../quote';
import type { Span, TemplateAst, TemplateNode } from './ast';
import { nearestType, surelyMeantType } from './near-misses';
import { asOptional, respellEnum, tidyWords, valueBeforeQuestionMark, withName } from './respell';

/** A part of a template that is valid, but almost surely not what was meant. */
export interface TemplateWarning extends Span {
  /** One plain line that says how the text is read, and gives the likely spelling. */
  readonly message: string;
}

/** How a node is read, and what was likely meant. */
interface Slip {
  readonly reading: string;
  readonly likely: string;
}

/** `{id}`, `${id}` or `<id>`, with the text around it. */
const PLACEHOLDER = /^([^{<]*?)(?:\$?\{+([^{}]+)\}+|<([^<>]+)>)(.*)$/s;
/** `{id`, which is what the path keeps of `{id?}`. */
const OPEN_PLACEHOLDER = /^([^{]*)\{([^{}]+)$/s;
/** A name, with the marks that other routers put around one that takes several segments. */
const MARKED_NAME = /^(\*{1,2}|\.{3})?([\p{L}_][\p{L}\d_.-]*?)(\*|\+|\.{3})?$/u;
/** `*`, `*path`, `...path` or `(.*)`. */
const WILDCARD = /^(?:\*+(\w*)|\.{3}(\w+)|\(?\.\*\)?)$/;
/** `*.json`. */
const WILDCARD_WITH_EXTENSION = /^\*(\.\w+)$/;
/** `@:user` or `post-:id`, but not `items:search`, which some APIs use as it stands. */
const COLON_AFTER_TEXT = /^(.*[-_.@~]):([\p{L}_][\p{L}\d_]*)(.*)$/su;
/** `name.word`, or `name.word[]`. */
const LAST_DOT_PART = /^(.+)\.(\w+)(\[\])?$/s;
/** `Invoice.Number` or `Order.Date`: a key from a system that capitalises every part. */
const CAPITALISED_KEY = /^\p{Lu}.*\.(?:Number|Date|DateTime)$/su;
/** `{q}` or `:q`. */
const PLACEHOLDER_DEFAULT = /^(?:\{[a-z_]\w*\}|:[a-z_]\w+)$/i;
/** `1.int` or `true.boolean`. */
const TYPE_AFTER_DEFAULT = /^(-?[\d.]+|true|false)\.(int|number|bigint|boolean)$/;
/** The types that are also likely defaults of a key, as in `?sort=date`. */
const EVERYDAY_DEFAULTS: readonly string[] = ['date', 'datetime', 'uuid', 'double', 'decimal'];

/** The likely slips in a valid template, in order, with at most one for each node. */
export function findSlips(ast: TemplateAst): TemplateWarning[] {
  const warnings: TemplateWarning[] = [];
  for (const node of ast.nodes) {
    const slip = slipIn(node, ast);
    if (!slip) continue;
    const message = `${quote(node.text)} ${slip.reading}: did you mean ${quote(slip.likely)}?`;
    warnings.push({ start: node.start, end: node.end, message });
  }
  return warnings;
}

function slipIn(node: TemplateNode, ast: TemplateAst): Slip | undefined {
  if (node.name === undefined) {
    const likely = optionalPlaceholder(node, ast) ?? valueMeantBy(node.text);
    return likely === undefined ? undefined : { reading: 'is literal text', likely };
  }
  // The name of a path value is checked strictly, so it holds no slip.
  const inName = node.where === 'path' ? undefined : (slipAtQuestionMark(node, ast) ?? slipInName(node, node.name));
  return inName ?? slipInWords(node) ?? slipInDefault(node);
}

/** The `?` of `{id?}` starts the query, which then begins with the closing brace. */
function optionalPlaceholder(literal: TemplateNode, ast: TemplateAst): string | undefined {
  const isClosedInQuery = ast.nodes.some(({ start, text }) => start === literal.end + 1 && text.startsWith('}'));
  const [, prefix, inside] = OPEN_PLACEHOLDER.exec(literal.text) ?? [];
  if (!isClosedInQuery || !inside) return undefined;
  const declaration = declarationOf(inside);
  return prefix ? `${prefix}[~${declaration}]` : `:~${declaration}`;
}

/** Our spelling of a literal that is another router's spelling of a value. */
function valueMeantBy(text: string): string | undefined {
  const wildcard = WILDCARD.exec(text);
  if (wildcard) {
    const [, afterStar, afterDots] = wildcard;
    return `[...${afterStar || afterDots || 'path'}]`;
  }
  if (WILDCARD_WITH_EXTENSION.test(text)) return text.replace(WILDCARD_WITH_EXTENSION, '[name]$1');
  return valueMeantByPlaceholder(text) ?? valueMeantByColon(text);
}

function valueMeantByPlaceholder(text: string): string | undefined {
  const [, prefix, inBraces, inAngles = '', suffix] = PLACEHOLDER.exec(text) ?? [];
  const [, marksBefore, declaration, marksAfter] = MARKED_NAME.exec(declarationOf(inBraces ?? inAngles)) ?? [];
  if (!declaration) return undefined;
  if (marksBefore || marksAfter) return `[...${declaration}]`;
  return prefix || suffix ? `${prefix}[${declaration}]${suffix}` : `:${declaration}`;
}

function valueMeantByColon(text: string): string | undefined {
  return COLON_AFTER_TEXT.test(text) ? text.replace(COLON_AFTER_TEXT, '$1[$2]$3') : undefined;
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

/** `/:id?/posts` and `/:id??q`, where the first `?` was meant to make the segment optional. */
function slipAtQuestionMark(key: TemplateNode, ast: TemplateAst): Slip | undefined {
  const value = valueBeforeQuestionMark(key, ast);
  if (!value || !(key.text.startsWith('/') || key.text.startsWith('?'))) return undefined;
  return { reading: 'is a key, since "?" starts the query', likely: asOptional(value) + key.text };
}

function slipInName(node: TemplateNode, name: string): Slip | undefined {
  const likelyName = tidyName(name) ?? (node.type === undefined ? typedName(name) : undefined);
  if (likelyName === undefined) return undefined;
  return { reading: `declares the name ${quote(name)}`, likely: withName(node, likelyName) };
}

/** A name without the spaces around it, the `?` that would make it optional, or the `?` that stands for `&`. */
function tidyName(name: string): string | undefined {
  const pieces = name.split('?').map((piece) => piece.trim());
  const tidy = pieces.filter((piece) => piece !== '').join('&');
  return tidy === name || tidy === '' ? undefined : tidy;
}

/** A name whose last dot-part was meant as a type, with that type spelled right. */
function typedName(name: string): string | undefined {
  const asEnum = respellEnum(name);
  if (asEnum) return asEnum;
  const [, before, word = '', listMark] = LAST_DOT_PART.exec(name) ?? [];
  const type = surelyMeantType(word);
  if (!type || CAPITALISED_KEY.test(name)) return undefined;
  return `${before}.${listMark ? 'array' : type}`;
}

function slipInWords({ text, words }: TemplateNode): Slip | undefined {
  if (!words) return undefined;
  const written = words.join(',');
  const tidy = tidyWords(written);
  // Where tidying would empty a word, the space or the bar is that word.
  if (tidy === written || tidy.split(',').includes('')) return undefined;
  const likely = text.replace(`[${written}]`, () => `[${tidy}]`);
  return { reading: 'keeps each space, quote and bar as part of a word', likely };
}

/** A stated type, even `.string`, says that the default is meant as it stands. */
function slipInDefault(node: TemplateNode): Slip | undefined {
  if (node.default === undefined || node.type !== undefined) return undefined;
  const meant = meantInPlaceOfDefault(node, node.default);
  if (meant === undefined) return undefined;
  const likely = node.text.replace(`=${node.default}`, () => meant);
  return { reading: `is text with the default ${quote(node.default)}`, likely };
}

function meantInPlaceOfDefault({ where, name = '' }: TemplateNode, text: string): string | undefined {
  if (PLACEHOLDER_DEFAULT.test(text)) return '';
  if (TYPE_AFTER_DEFAULT.test(text)) return text.replace(TYPE_AFTER_DEFAULT, '.$2=$1');
  if (where !== 'path' && EVERYDAY_DEFAULTS.includes(text.toLowerCase())) return undefined;
  // Does it read as a type, with a dot in place of the `=`?
  return text.includes('.') ? undefined : typedName(`${name}.${text}`)?.slice(name.length);
}
