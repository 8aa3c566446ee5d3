// Only development builds hold this file. It has the advice on a name that has taken in what was meant to follow it.
import { quote } from '../quote';
import type { TemplateAst, TemplateNode } from './ast';
import { nearestType } from './near-misses';
import { asOptional, respellEnum, valueBeforeQuestionMark } from './respell';
import { renamed, spelledAs, type Advice } from './spelling';
import { TYPE_WORDS } from './type-words';

const ONLY_A_WORD = /^[\p{L}\d_-]+$/u;
/** `name:word`, where the word may have an enum's brackets. */
const TYPE_AFTER_COLON = /^([^:]+):\s*(\w+)(\[.*\])?$/s;
/** `name(word)`, `name<word>` or `name{word}`. */
const TYPE_IN_BRACKETS = /^(.+?)[(<{](\w+)[)>}]$/s;
/** `name*` or `name+`. */
const REPEATED_NAME = /^([^*+]+)([*+])$/s;

/** `int-slug` or `int,sort`. */
const TYPE_AND_MORE = /^([a-z]+)([-_,;?])./s;

const TYPE_FOLLOWS_DOT = 'a type follows a dot, as in page.int';

/** For a key that follows a path value and a `?` that was meant to make that value optional, as in `/:id?/posts`. */
export function adviseOnQuestionMark(key: TemplateNode, ast: TemplateAst): Advice | undefined {
  const value = valueBeforeQuestionMark(key, ast);
  if (!value) return undefined;
  const optional = spelledAs(value, asOptional(value), 'for an optional segment');
  return {
    cause: key.text === '' ? 'starts the query' : 'follows a "?", which starts the query',
    spellings: [{ ...optional, end: key.start }],
    remedy: 'mark an optional segment with "~", as in :~id',
  };
}

/** For a name with a `:`, `&` or `#`. */
export function adviseOnDelimiter(node: TemplateNode, ast: TemplateAst): Advice {
  const { name = '', where } = node;
  if (name.includes('#')) return { cause: 'has a second "#", but a URL has one fragment', remedy: 'keep one' };
  if (name.includes('&')) {
    const asPairs = ". To have them in the fragment, write #view= and give view a type such as pairs('a&b')";
    const remedy = `keys go after "?", and before any "#"${where === 'fragment' ? asPairs : ''}`;
    return { cause: 'has "&" in its name', remedy };
  }

  const aboutOptional = name.startsWith('/') ? adviseOnQuestionMark(node, ast) : undefined;
  if (aboutOptional) return aboutOptional;
  if (name.startsWith(':')) {
    return { cause: 'has a colon too many', spellings: [renamed(node, name.slice(1))], remedy: 'remove it' };
  }
  return adviseOnColon(node, name);
}

function adviseOnColon(node: TemplateNode, name: string): Advice {
  const [, before, word = '', words = ''] = TYPE_AFTER_COLON.exec(name) ?? [];
  const type = nearestType(word);
  if (type) {
    const spellings = [renamed(node, `${before}.${type}${words}`)];
    return { cause: 'has a colon in place of a dot', spellings, remedy: TYPE_FOLLOWS_DOT };
  }
  return node.where === 'path'
    ? { cause: 'has ":" in its name', remedy: 'a type follows a dot, and text goes outside, as in [id]:edit' }
    : { cause: 'has ":" in its name, which no name may hold', remedy: TYPE_FOLLOWS_DOT };
}

/** For a name in a path that has more than letters, digits, `_` and `-`. */
export function adviseOnPathName(node: TemplateNode): Advice {
  const { name = '' } = node;
  const remedy = 'a name in a path has only letters, digits, "_" and "-"';
  const [, repeated, sign] = REPEATED_NAME.exec(name) ?? [];
  if (repeated) {
    const catchAll = sign === '*' ? `[[...${repeated}]]` : `[...${repeated}]`;
    return {
      cause: `has "${sign}" in its name`,
      spellings: [spelledAs(node, catchAll, 'for several segments')],
      remedy,
    };
  }
  if (name.endsWith('~')) {
    return { cause: 'has "~" after its name', spellings: [renamed(node, `~${name.slice(0, -1)}`)], remedy };
  }

  const [, before, word = ''] = TYPE_IN_BRACKETS.exec(name) ?? [];
  const type = nearestType(word);
  if (type) {
    const spellings = [renamed(node, `${before}.${type}`)];
    return { cause: 'has its type in brackets, where a dot goes', spellings, remedy: TYPE_FOLLOWS_DOT };
  }
  if (name.includes('(')) {
    return { cause: 'has a pattern in its name', remedy: 'use a type word, or put the regex in the types argument' };
  }
  return name.includes('.') ? adviseOnDotInPathName(node, name) : { cause: 'has a bad name', remedy };
}

function adviseOnDotInPathName(node: TemplateNode, name: string): Advice {
  const [before = '', ...words] = name.split('.');
  const remedy = 'a value has one type, and text goes outside, as in [id].json';
  if (!words.every((word) => TYPE_WORDS.includes(word))) return { cause: 'has a dot in its name', remedy };
  // Of two different types, only the author knows which was meant.
  const isRepeated = words.every((word) => word === node.type);
  return { cause: 'has more than one type', spellings: isRepeated ? [renamed(node, before)] : [], remedy: 'keep one' };
}

/** For a name whose last dot no type follows. */
export function adviseOnType(node: TemplateNode): Advice {
  const { name = '' } = node;
  const asEnum = respellEnum(name);
  if (asEnum) {
    const remedy = 'list its words in square brackets, as in .enum[a,b]';
    return { cause: 'has a misspelled enum', spellings: [renamed(node, asEnum)], remedy };
  }

  const dot = name.lastIndexOf('.');
  const [before, word] = [name.slice(0, dot), name.slice(dot + 1)];
  if (word === '') return { cause: 'ends in a dot', remedy: 'add a type word, or remove the dot' };

  const [, typeWord = '', mark = ''] = TYPE_AND_MORE.exec(word) ?? [];
  if (TYPE_WORDS.includes(typeWord)) return adviseOnTextAfterType(node, `${before}.${typeWord}`, mark);

  const cause = `has ${quote(word)} after its dot, which is no type`;
  const remedy = `use one of ${TYPE_WORDS.join(', ')}`;
  const isList = word.endsWith('[]');
  const type = isList ? 'array' : nearestType(word);
  const typed = type ? renamed(node, `${before}.${type}`) : undefined;
  if (node.where !== 'path') {
    return { cause, spellings: [typed, renamed(node, `${name}.string`, 'for a name with a dot of its own')], remedy };
  }
  if (isList)
    return { cause, spellings: [spelledAs(node, `[...${name.slice(0, -2)}]`, 'for several segments')], remedy };
  const asText = spelledAs(node, `[${name.replace('.', '].')}`, `for literal text, or ${remedy}`);
  return { cause, spellings: [typed ?? (ONLY_A_WORD.test(word) ? asText : undefined)], remedy };
}

/** For `:id.int-slug` and `page.int,sort`, where a declaration was meant to end at the mark. */
function adviseOnTextAfterType(node: TemplateNode, declaration: string, mark: string): Advice {
  const rest = node.text.slice(node.text.indexOf(declaration) + declaration.length);
  const cause = `has ${quote(mark)} after its type`;
  if (node.where === 'path') {
    const spellings = node.text.startsWith(':') ? [spelledAs(node, `[${declaration}]${rest}`)] : [];
    return { cause, spellings, remedy: 'put each value in brackets, and text outside, as in [id.int]-[slug]' };
  }
  const spellings = [
    spelledAs(node, `${declaration}&${rest.slice(1)}`, 'for two keys'),
    renamed(node, `${node.name}.string`, 'for a name with a dot of its own'),
  ];
  return { cause, spellings, remedy: 'put "&" between keys' };
}
