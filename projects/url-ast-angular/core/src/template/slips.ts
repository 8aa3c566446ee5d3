// Only development builds hold this file. A slip is valid by the grammar, but almost surely not what was meant.
import { quote } from '../quote';
import type { TemplateAst, TemplateNode } from './ast';
import { adviseOnQuestionMark } from './name-advice';
import { nearestType, surelyMeantType } from './near-misses';
import { valueMeantByPlaceholder } from './placeholders';
import { respellEnum, tidyWords, withName, withoutSpaces } from './respell';
import { spelledAs, type Advice } from './spelling';

/** `*`, `*path`, `...path` or `(.*)`. */
const WILDCARD = /^(?:\*+(\w*)|\.{3}(\w+)|\(?\.\*\)?)$/;
/** `*.json`. */
const WILDCARD_WITH_EXTENSION = /^\*(\.\w+)$/;
/** `@:user` or `post-:id`, but not `items:search`, which some APIs use as it stands. */
const COLON_AFTER_TEXT = /^(.*[-_.@~]):([\p{L}_][\p{L}\d_]*(?:\.(?:int|number|bigint|boolean|uuid|date)\b)?)(.*)$/su;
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

/** For an enum whose words nothing gives. */
export function adviseOnBareEnum(node: TemplateNode): Advice {
  const withType = (type: string): string => node.text.replace(/\.enums?(?=[=\]]|$)/, type);
  const remedy = `list them, as in .${node.type}[a,b]`;
  if (node.default?.startsWith('[')) {
    return { cause: 'has "=" before its words', spellings: [spelledAs(node, node.text.replace('=', ''))], remedy };
  }
  const anyText = node.type === 'enum' ? '.string' : '.array';
  return {
    cause: 'lists no words',
    spellings: [
      spelledAs(node, withType(`.${node.type}[${node.default ?? 'a'},b]`), 'with your own words'),
      spelledAs(node, withType(anyText), 'for any text'),
    ],
    remedy: `${remedy}, or use ${anyText} for any text`,
  };
}

/** How a node would be read, and what was likely meant, if it is a slip. */
export function slipIn(node: TemplateNode, ast: TemplateAst): Advice | undefined {
  if (node.name === undefined) {
    const likely = valueMeantBy(node.text);
    if (likely === undefined) return undefined;
    const remedy = 'write :name for a segment, [name] beside text, or [...name] for several segments';
    return { cause: 'would be literal text', spellings: [spelledAs(node, likely)], remedy };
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
  if (/^~:[\p{L}_]/u.test(text)) return `:~${text.slice(2)}`;
  return COLON_AFTER_TEXT.test(text) ? text.replace(COLON_AFTER_TEXT, '$1[$2]$3') : undefined;
}

/** `/:id?/posts` and `/:id??q`, where the first `?` was meant to make the segment optional. */
function slipAtQuestionMark(key: TemplateNode, ast: TemplateAst): Advice | undefined {
  return /^[/?]/.test(key.text) ? adviseOnQuestionMark(key, ast) : undefined;
}

function slipInName(node: TemplateNode, name: string): Advice | undefined {
  const likelyName = tidyName(name) ?? (node.type === undefined ? typedName(name) : undefined);
  if (likelyName === undefined) return undefined;
  // The spaces of `page = 1` go together.
  const likely = likelyName === name.trim() ? withoutSpaces(node.text) : withName(node, likelyName);
  const remedy = 'write each key as name.type=default, with "&" between them';
  return { cause: `would declare the name ${quote(name)}`, spellings: [spelledAs(node, likely)], remedy };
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

function slipInWords(node: TemplateNode): Advice | undefined {
  const { text, words } = node;
  if (!words) return undefined;
  const written = words.join(',');
  const tidy = tidyWords(written);
  // Where tidying would empty a word, the space or the bar is that word.
  if (tidy === written || tidy.split(',').includes('')) return undefined;
  const likely = text.replace(`[${written}]`, () => `[${tidy}]`);
  return {
    cause: 'would keep each space, quote and bar as part of a word',
    spellings: [spelledAs(node, likely)],
    remedy: 'put only commas between the words, as in .enum[a,b]',
  };
}

/** A stated type, even `.string`, says that the default is meant as it stands. */
function slipInDefault(node: TemplateNode): Advice | undefined {
  if (node.default === undefined || node.type !== undefined) return undefined;
  const meant = meantInPlaceOfDefault(node, node.default);
  if (meant === undefined) return undefined;
  const likely = node.text.replace(`=${node.default}`, () => meant);
  return {
    cause: `would be text with the default ${quote(node.default)}`,
    spellings: [spelledAs(node, likely)],
    remedy: 'put a type after a dot, and only a default after "=", as in page.int=1',
  };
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
