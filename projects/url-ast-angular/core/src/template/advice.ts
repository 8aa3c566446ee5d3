import { quote } from '../quote';
import { MAX_TEMPLATE_LENGTH, MAX_VALUES_IN_SEGMENT } from '../url/limits';
import type { TemplateAst, TemplateNode } from './ast';
import type { Mistake } from './mistakes';
import { nearestType } from './near-misses';
import { meantByBraces } from './placeholders';
import { asOptional, respellEnum, valueBeforeQuestionMark, withName } from './respell';
import { TYPE_WORDS } from './type-words';

// Only development builds hold this file. Each piece of advice goes on from the quoted text at fault.

type Advise = (node: TemplateNode, ast: TemplateAst) => string;

const ADVICE: Readonly<Record<Mistake, Advise>> = {
  loneSurrogate: () => 'holds half of a surrogate pair, which no URL can carry: remove it',
  emptySegment: () => 'is an empty segment: remove one slash',
  dotSegment: () => 'is a segment that browsers and the router resolve away: write the path that it leads to',
  placeholder: adviseOnPlaceholder,
  strayBracket: adviseOnBracket,
  misspelledCatchAll: adviseOnCatchAll,
  textAroundCatchAll: () => 'has text around a catch-all, which takes whole segments: give that text its own segment',
  catchAllDefault: () => 'gives a catch-all a default: write [[...name]], which reads as [] when it is left out',
  secondCatchAll: () => 'is a second catch-all, so the end of the first is unclear: keep one',
  noName: adviseOnMissingName,
  reservedName: () => 'uses the name __proto__, which an object cannot hold safely: rename it',
  delimiterInName: adviseOnDelimiter,
  badPathName: adviseOnPathName,
  malformedEnum: adviseOnEnum,
  emptyEnumWord: () => 'lists an empty word: write one or more, with a comma between them, as in .enum[a,b]',
  intAsDefault: ({ text }) => `has int after "=", where a default goes: write ${quote(text.replace('=int', '.int'))}`,
  unknownType: adviseOnType,
  badPathDefault: adviseOnPathDefault,
  touchingValues: () => 'has two values with nothing between them: part them with text, as in [id.int]-[slug]',
  optionalAmongValues: () => 'has several values, so each is required: remove the "~" or the default',
  tooManyValues: () =>
    `has more than ${MAX_VALUES_IN_SEGMENT} values: use two segments, or a codec that splits one value`,
  duplicateName: ({ name = '' }) =>
    `repeats the name ${quote(name)}: names are unique across path, query and fragment, so rename one`,
};

const MARKS = { path: '', query: '?', fragment: '#' };

/** `:a-[b]` or `:a-:b`, but not `:a:int` or the brackets of an enum. */
const VALUE_AFTER_COLON_VALUE = /^:.+[-_.,@+~][[:]/s;
const FIRST_WORD = /[\p{L}\d_-]+/u;
const ONLY_A_WORD = /^[\p{L}\d_-]+$/u;
/** `[[name]]`, which is how some routers spell an optional segment. */
const DOUBLE_BRACKETS = /^\[\[([^.].*)\]\]$/s;
/** `name:word`, where the word may have an enum's brackets. */
const TYPE_AFTER_COLON = /^([^:]+):\s*(\w+)(\[.*\])?$/s;
/** `name(word)`, `name<word>` or `name{word}`. */
const TYPE_IN_BRACKETS = /^(.+?)[(<{](\w+)[)>}]$/s;
/** `name*` or `name+`. */
const REPEATED_NAME = /^([^*+]+)([*+])$/s;

/** What to do about a template that is too long. */
export function adviseOnLength(): string {
  return `is over the limit of ${MAX_TEMPLATE_LENGTH.toLocaleString('en')} characters`;
}

/** What is wrong with a node, and how to spell it, on one line. */
export function adviseOnMistake(mistake: Mistake, node: TemplateNode, ast: TemplateAst): string {
  // A second value ends up in the name or the default of the first, so it shows as any of several mistakes.
  if (node.where === 'path' && VALUE_AFTER_COLON_VALUE.test(node.text)) {
    return 'has two values, but ":" takes a whole segment: put each in brackets, as in [id.int]-[slug]';
  }
  return ADVICE[mistake](node, ast);
}

function adviseOnPlaceholder(node: TemplateNode, ast: TemplateAst): string {
  const cause = 'has braces, which declare no value';
  const likely = meantByBraces(node, ast);
  if (likely) return `${cause}: write ${quote(MARKS[node.where] + likely)}`;
  return node.where === 'path' ? `${cause}: write :name, or [name] beside text` : `${cause}: remove them`;
}

function adviseOnBracket(node: TemplateNode, ast: TemplateAst): string {
  const next = ast.nodes[ast.nodes.indexOf(node) + 1];
  if (next?.where === 'query' && next.text.startsWith(']')) {
    return 'is cut short by "?", which starts the query: for an optional segment, write [~name]';
  }
  const isUnclosed = node.text.lastIndexOf('[') > node.text.lastIndexOf(']');
  return isUnclosed ? 'has a "[" that is never closed: add the "]"' : 'has a "]" that nothing opens: add the "["';
}

function adviseOnCatchAll({ text }: TemplateNode): string {
  const [, inside] = DOUBLE_BRACKETS.exec(text) ?? [];
  if (inside) {
    const optional = quote(`[~${inside}]`);
    const catchAll = quote(`[[...${inside}]]`);
    return `has two brackets and no dots: write ${optional} for an optional segment, or ${catchAll} for any number`;
  }
  if (text.startsWith(':.') && !text.startsWith(':..')) return 'has no name before its dot: write one, as in :id.int';
  const name = FIRST_WORD.exec(text)?.[0] ?? 'name';
  return `is no catch-all: write [...${name}] for one or more segments, or [[...${name}]] for any number`;
}

function adviseOnMissingName(node: TemplateNode, ast: TemplateAst): string {
  if (node.where === 'path') return 'has no name: write one, as in :id or [id.int]';
  if (node.text !== '') return 'has no name: write one before the type or the default';
  if (node.where === 'fragment') return 'is a fragment with no name: write one, as in #section, or remove the "#"';
  return adviseOnQuestionMark(node, ast) ?? 'is an empty key: write a name, or remove the "?" or "&" beside it';
}

function adviseOnQuestionMark(key: TemplateNode, ast: TemplateAst): string | undefined {
  const value = valueBeforeQuestionMark(key, ast);
  if (!value) return undefined;
  return `follows a "?", which starts the query: for an optional segment, write ${quote(asOptional(value))}`;
}

function adviseOnDelimiter(node: TemplateNode, ast: TemplateAst): string {
  const { name = '', where } = node;
  if (name.includes('#')) return 'has a second "#", but a URL has one fragment: keep one';
  if (name.includes('&')) {
    const asPairs = `. To have them in the fragment, write #view= and give view the type pairs(${quote(node.text)})`;
    return `has "&" in its name: keys go after "?", and before any "#"${where === 'fragment' ? asPairs : ''}`;
  }

  const aboutOptional = name.startsWith('/') ? adviseOnQuestionMark(node, ast) : undefined;
  if (aboutOptional) return aboutOptional;
  if (name.startsWith(':')) return `has a colon too many: write ${respelled(node, name.slice(1))}`;

  const [, before, word = '', words = ''] = TYPE_AFTER_COLON.exec(name) ?? [];
  const type = nearestType(word);
  if (type) return `has a colon in place of a dot: write ${respelled(node, `${before}.${type}${words}`)}`;
  if (where === 'path') return 'has ":" in its name: a type follows a dot, and text goes outside, as in [id]:edit';
  return 'has ":" in its name, which no name may hold: a type follows a dot, as in page.int';
}

function adviseOnPathName(node: TemplateNode): string {
  const { name = '' } = node;
  const [, repeated, sign] = REPEATED_NAME.exec(name) ?? [];
  if (repeated) {
    const catchAll = sign === '*' ? `[[...${repeated}]]` : `[...${repeated}]`;
    return `has "${sign}" in its name: for several segments, write ${quote(catchAll)}`;
  }
  if (name.endsWith('~')) return `has "~" after its name: write ${respelled(node, `~${name.slice(0, -1)}`)}`;

  const [, before, word = ''] = TYPE_IN_BRACKETS.exec(name) ?? [];
  const type = nearestType(word);
  if (type) return `has its type in brackets, where a dot goes: write ${respelled(node, `${before}.${type}`)}`;
  if (name.includes('(')) return 'has a pattern in its name: use a type word, or put the regex in the types argument';
  if (name.includes('.')) return 'has a dot in its name: a value has one type, and text goes outside, as in [id].json';
  return 'has a bad name: a name in a path has only letters, digits, "_" and "-"';
}

function adviseOnEnum({ name = '' }: TemplateNode): string {
  const isClosed = name.lastIndexOf(']') > name.lastIndexOf('[');
  if (isClosed) return 'has text after the words of its enum: only a default may follow, as in .enum[a,b]=a';
  return 'has an enum with no closing "]": add it, and keep the delimiters of a URL out of its words';
}

function adviseOnType(node: TemplateNode): string {
  const { name = '' } = node;
  const asEnum = respellEnum(name);
  if (asEnum) return `has a misspelled enum: write ${respelled(node, asEnum)}`;

  const dot = name.lastIndexOf('.');
  const before = name.slice(0, dot);
  const word = name.slice(dot + 1);
  if (word === '') return 'ends in a dot: add a type word, or remove the dot';

  const cause = `has ${quote(word)} after its dot, which is no type`;
  if (node.where !== 'path') return `${cause}: ${adviseOnDottedKey(node, before, word)}`;
  if (word.endsWith('[]')) return `${cause}: for several segments, write ${quote(`[...${name.slice(0, -2)}]`)}`;
  const type = nearestType(word);
  if (type) return `${cause}: write ${respelled(node, `${before}.${type}`)}`;
  const asText = ONLY_A_WORD.test(word) ? `, or write ${quote(`[${name.replace('.', '].')}`)} for literal text` : '';
  return `${cause}: use one of ${TYPE_WORDS.join(', ')}${asText}`;
}

function adviseOnDottedKey(node: TemplateNode, before: string, word: string): string {
  const type = word.endsWith('[]') ? 'array' : nearestType(word);
  const asText = respelled(node, `${node.name}.string`);
  if (!type) return `a name with a dot of its own states its type, as in ${asText}`;
  return `write ${respelled(node, `${before}.${type}`)}, or ${asText} for a name with a dot of its own`;
}

function adviseOnPathDefault(node: TemplateNode): string {
  if (node.default === '') return 'has an empty default: write one, or mark an optional segment with "~", as in :~id';
  if (node.default?.startsWith('enum')) {
    return `has an enum after "=", where a default goes: write ${quote(node.text.replace('=', '.'))}`;
  }
  return 'has a default that is no segment: it cannot be "." or "..", or hold a bracket';
}

/** The node with another name, quoted. A key or a fragment gets its mark, so that its place is plain. */
function respelled(node: TemplateNode, name: string): string {
  return quote(MARKS[node.where] + withName(node, name));
}
