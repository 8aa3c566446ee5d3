// Only development builds hold this file. A slip is valid by the grammar, but almost surely not what was meant.
import { UrlError } from '../errors';
import { quote } from '../quote';
import type { TemplateAst, TemplateNode } from './ast';
import { nearestType, surelyMeantType } from './near-misses';
import { valueMeantByPlaceholder } from './placeholders';
import { asOptional, respellEnum, tidyWords, valueBeforeQuestionMark, withName } from './respell';

/** How a node is read, and what was likely meant. */
interface Slip {
  readonly reading: string;
  readonly likely: string;
}

/** `*`, `*path`, `...path` or `(.*)`. */
const WILDCARD = /^(?:\*+(\w*)|\.{3}(\w+)|\(?\.\*\)?)$/;
/** `*.json`. */
const WILDCARD_WITH_EXTENSION = /^\*(\.\w+)$/;
/** `@:user` or `post-:id`, but not `items:search`, which some APIs use as it stands. */
const COLON_AFTER_TEXT = /^(.*[-_.@~]):([\p{L}_][\p{L}\d_]*)(.*)$/su;
/** `word`, or `word[]`. */
const WORD_OR_LIST = /^(\w+)(\[\])?$/;
/** `name<word>`, `name(word)` or `<name>`. Square brackets, as in `page[number]`, are part of real keys. */
const WORD_IN_BRACKETS = /^(.*?)(?:<(\w+)>|\((\w+)\))$/s;
/** `:name`. */
const PLACEHOLDER_DEFAULT = /^:[a-z_]\w+$/i;
/** `1.int` or `true.boolean`. */
const TYPE_AFTER_DEFAULT = /^(-?[\d.]+|true|false)\.(int|number|bigint|boolean)$/;
/** The types that are also likely defaults of a key, as in `?sort=date`. */
const EVERYDAY_DEFAULTS: readonly string[] = ['date', 'datetime', 'uuid', 'double', 'decimal'];

/** @throws `E_INVALID_SYNTAX` for the first slip, with the likely spelling. */
export function assertNoSlip(ast: TemplateAst): void {
  for (const node of ast.nodes) {
    const slip = slipIn(node, ast);
    if (!slip) continue;
    const reason = `${quote(node.text)} ${slip.reading}: write ${quote(slip.likely)}.`;
    throw new UrlError('E_INVALID_SYNTAX', reason, node.start, node.end);
  }
}

/** @throws `E_INVALID_TYPE` for an enum whose words neither the template nor `types` gives. Only `Analyze` takes one. */
export function assertEnumsHaveWords({ nodes }: TemplateAst, types: object = {}): void {
  const node = nodes.find(({ name = '', type, words }) => type?.startsWith('enum') && !words && !(name in types));
  if (!node) return;
  const anyText = node.type === 'enum' ? '.string' : '.array';
  const reason = `${quote(node.text)} lists no words: write ${quote(`${node.name}.${node.type}[a,b]`)}, or ${anyText} for any text.`;
  throw new UrlError('E_INVALID_TYPE', reason, node.start, node.end);
}

function slipIn(node: TemplateNode, ast: TemplateAst): Slip | undefined {
  if (node.name === undefined) {
    const likely = valueMeantBy(node.text);
    return likely === undefined ? undefined : { reading: 'would be literal text', likely };
  }
  // The name of a path value is checked strictly, so it holds no slip.
  const inName = node.where === 'path' ? undefined : (slipAtQuestionMark(node, ast) ?? slipInName(node, node.name));
  return inName ?? slipInWords(node) ?? slipInDefault(node);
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

function valueMeantByColon(text: string): string | undefined {
  return COLON_AFTER_TEXT.test(text) ? text.replace(COLON_AFTER_TEXT, '$1[$2]$3') : undefined;
}

/** `/:id?/posts` and `/:id??q`, where the first `?` was meant to make the segment optional. */
function slipAtQuestionMark(key: TemplateNode, ast: TemplateAst): Slip | undefined {
  const value = valueBeforeQuestionMark(key, ast);
  if (!value || !(key.text.startsWith('/') || key.text.startsWith('?'))) return undefined;
  return { reading: 'would be a key, since "?" starts the query', likely: asOptional(value) + key.text };
}

function slipInName(node: TemplateNode, name: string): Slip | undefined {
  const likelyName = tidyName(name) ?? (node.type === undefined ? typedName(name) : undefined);
  if (likelyName === undefined) return undefined;
  return { reading: `would declare the name ${quote(name)}`, likely: withName(node, likelyName) };
}

/** A name without the spaces around it, the `?` that would make it optional, or the `?` that stands for `&`. */
function tidyName(name: string): string | undefined {
  const pieces = name.split('?').map((piece) => piece.trim());
  const tidy = pieces.filter((piece) => piece !== '').join('&');
  return tidy === name || tidy === '' ? undefined : tidy;
}

/** A name that has its type, or stands, in brackets, with a dot in their place. */
function typedName(name: string): string | undefined {
  const [, before, inAngles, inRound] = WORD_IN_BRACKETS.exec(name) ?? [];
  if (before === '') return inAngles;
  const type = inAngles ? nearestType(inAngles) : surelyMeantType(inRound ?? '');
  return type && `${before}.${type}`;
}

function slipInWords({ text, words }: TemplateNode): Slip | undefined {
  if (!words) return undefined;
  const written = words.join(',');
  const tidy = tidyWords(written);
  // Where tidying would empty a word, the space or the bar is that word.
  if (tidy === written || tidy.split(',').includes('')) return undefined;
  const likely = text.replace(`[${written}]`, () => `[${tidy}]`);
  return { reading: 'would keep each space, quote and bar as part of a word', likely };
}

/** A stated type, even `.string`, says that the default is meant as it stands. */
function slipInDefault(node: TemplateNode): Slip | undefined {
  if (node.default === undefined || node.type !== undefined) return undefined;
  const meant = meantInPlaceOfDefault(node, node.default);
  if (meant === undefined) return undefined;
  const likely = node.text.replace(`=${node.default}`, () => meant);
  return { reading: `would be text with the default ${quote(node.default)}`, likely };
}

function meantInPlaceOfDefault({ where, name = '' }: TemplateNode, text: string): string | undefined {
  if (PLACEHOLDER_DEFAULT.test(text)) return '';
  if (TYPE_AFTER_DEFAULT.test(text)) return text.replace(TYPE_AFTER_DEFAULT, '.$2=$1');
  if (where !== 'path' && EVERYDAY_DEFAULTS.includes(text.toLowerCase())) return undefined;
  return text.includes('.') ? undefined : typeMeantBy(name, text);
}

/** The type, with its dot, that a default reads as once a dot takes the place of the `=`. */
function typeMeantBy(name: string, text: string): string | undefined {
  const asEnum = respellEnum(`${name}.${text}`);
  if (asEnum) return asEnum.slice(name.length);
  const [, word = '', listMark] = WORD_OR_LIST.exec(text) ?? [];
  const type = surelyMeantType(word);
  return type && `.${listMark ? 'array' : type}`;
}
