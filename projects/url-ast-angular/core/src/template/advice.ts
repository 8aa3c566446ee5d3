// Only development builds hold this file.
import { quote } from '../quote';
import { MAX_TEMPLATE_LENGTH, MAX_VALUES_IN_SEGMENT } from '../url/limits';
import type { TemplateAst, TemplateNode } from './ast';
import type { Mistake } from './mistakes';
import { adviseOnDelimiter, adviseOnPathName, adviseOnQuestionMark, adviseOnType } from './name-advice';
import { meantByBraces } from './placeholders';
import { withoutSpaces } from './respell';
import { spelledAs, type Advice } from './spelling';

type Advise = (node: TemplateNode, ast: TemplateAst) => Advice;

const ADVICE: Readonly<Record<Mistake, Advise>> = {
  loneSurrogate: () => ({ cause: 'holds half of a surrogate pair, which no URL can carry', remedy: 'remove it' }),
  emptySegment: () => ({ cause: 'is followed by an empty segment', remedy: 'remove one slash' }),
  dotSegment: () => ({
    cause: 'is a segment that browsers and the router resolve away',
    remedy: 'write the path that it leads to',
  }),
  placeholder: (node, ast) => ({
    cause: 'has braces, which declare no value',
    spellings: [meantByBraces(node, ast)],
    remedy: node.where === 'path' ? 'write :name, or [name] beside text' : 'remove them',
  }),
  strayBracket: adviseOnBracket,
  misspelledCatchAll: adviseOnCatchAll,
  textAroundCatchAll: () => ({
    cause: 'has text around a catch-all, which takes whole segments',
    remedy: 'give that text its own segment',
  }),
  catchAllDefault: () => ({
    cause: 'gives a catch-all a default',
    remedy: 'write [[...name]], which reads as [] when it is left out',
  }),
  secondCatchAll: () => ({ cause: 'is a second catch-all, so the end of the first is unclear', remedy: 'keep one' }),
  noName: adviseOnMissingName,
  reservedName: () => ({ cause: 'uses the name __proto__, which an object cannot hold safely', remedy: 'rename it' }),
  delimiterInName: adviseOnDelimiter,
  badPathName: adviseOnPathName,
  malformedEnum: adviseOnEnum,
  emptyEnumWord: () => ({
    cause: 'lists an empty word',
    remedy: 'write one or more, with a comma between them, as in .enum[a,b]',
  }),
  intAsDefault: (node) => adviseOnTypeAsDefault(node, 'int'),
  unknownType: adviseOnType,
  badPathDefault: adviseOnPathDefault,
  touchingValues: () => ({
    cause: 'has two values with nothing between them',
    remedy: 'part them with text, as in [id.int]-[slug]',
  }),
  optionalAmongValues: () => ({
    cause: 'has several values, so each is required',
    remedy: 'remove the "~" or the default',
  }),
  tooManyValues: () => ({
    cause: `has more than ${MAX_VALUES_IN_SEGMENT} values`,
    remedy: 'use two segments, or a codec that splits one value',
  }),
  duplicateName: ({ name = '' }) => ({
    cause: `repeats the name ${quote(name)}`,
    remedy: 'names are unique across path, query and fragment, so rename one',
  }),
};

/** `:a-[b]` or `:a-:b`, but not `:a:int` or the brackets of an enum. */
const VALUE_AFTER_COLON_VALUE = /^:.+[-_.,@+~][[:]/s;
const COLON_VALUE = /:([\p{L}\d_]+(?:\.\w+)?)/gu;
const FIRST_WORD = /[\p{L}\d_-]+/u;
/** `[[name]]`, which is how some routers spell an optional segment. */
const DOUBLE_BRACKETS = /^\[\[([^.].*)\]\]$/s;

/** What to do about a template that is too long. */
export function adviseOnLength(): string {
  return `is over the limit of ${MAX_TEMPLATE_LENGTH.toLocaleString('en')} characters`;
}

/** What is wrong with a node, and how to spell it. */
export function adviseOnMistake(mistake: Mistake, node: TemplateNode, ast: TemplateAst): Advice {
  // A second value, or a space, ends up in the name, the type or the default, so it shows as any of several mistakes.
  if (node.where === 'path' && VALUE_AFTER_COLON_VALUE.test(node.text)) {
    return {
      cause: 'has two values, but ":" takes a whole segment',
      spellings: [spelledAs(node, node.text.replace(COLON_VALUE, '[$1]'))],
      remedy: 'put each in brackets, as in [id.int]-[slug]',
    };
  }
  const tight = withoutSpaces(node.text);
  if (node.name !== undefined && tight !== node.text) {
    const cause = 'has spaces, which would be part of a name, a type or a default';
    return { cause, spellings: [spelledAs(node, tight)], remedy: 'remove them' };
  }
  return ADVICE[mistake](node, ast);
}

function adviseOnBracket(node: TemplateNode, ast: TemplateAst): Advice {
  const next = ast.nodes[ast.nodes.indexOf(node) + 1];
  if (next?.where === 'query' && next.text.startsWith(']')) {
    const optional = spelledAs(node, `${node.text.replace(/\[~?/, '[~')}]`, 'for an optional segment');
    return {
      cause: 'is cut short by "?", which starts the query',
      spellings: [{ ...optional, end: next.start + 1 }],
      remedy: 'for an optional segment, write [~name]',
    };
  }
  return node.text.lastIndexOf('[') > node.text.lastIndexOf(']')
    ? { cause: 'has a "[" that is never closed', remedy: 'add the "]"' }
    : { cause: 'has a "]" that nothing opens', remedy: 'add the "["' };
}

function adviseOnCatchAll(node: TemplateNode): Advice {
  const { text } = node;
  const remedy = 'write [...name] for one or more segments, or [[...name]] for any number';
  const [, inside] = DOUBLE_BRACKETS.exec(text) ?? [];
  if (inside) {
    const spellings = [
      spelledAs(node, `[~${inside}]`, 'for an optional segment'),
      spelledAs(node, `[[...${inside}]]`, 'for any number of segments'),
    ];
    return { cause: 'has two brackets and no dots', spellings, remedy };
  }
  if (text.startsWith(':[')) {
    const spellings = [spelledAs(node, text.slice(1))];
    return { cause: 'has both a colon and brackets', spellings, remedy: 'use one of them, as in :id or [id]' };
  }
  if (/^[:[]\.(?!\.)/.test(text)) return { cause: 'has no name before its dot', remedy: 'write one, as in :id.int' };
  const name = FIRST_WORD.exec(text)?.[0] ?? 'path';
  const spellings = [
    spelledAs(node, `[...${name}]`, 'for one or more segments'),
    spelledAs(node, `[[...${name}]]`, 'for any number of segments'),
  ];
  return { cause: 'is no catch-all', spellings, remedy };
}

function adviseOnMissingName(node: TemplateNode, ast: TemplateAst): Advice {
  if (node.where === 'path') return { cause: 'has no name', remedy: 'write one, as in :id or [id.int]' };
  if (node.text !== '') return { cause: 'has no name', remedy: 'write one before the type or the default' };
  if (node.where === 'fragment') {
    return { cause: 'starts a fragment with no name', remedy: 'write one, as in #section, or remove the "#"' };
  }
  const ofEmptyKey = { cause: 'is followed by an empty key', remedy: 'write a name, or remove it' };
  return adviseOnQuestionMark(node, ast) ?? ofEmptyKey;
}

function adviseOnEnum({ name = '' }: TemplateNode): Advice {
  return name.lastIndexOf(']') > name.lastIndexOf('[')
    ? { cause: 'has text after the words of its enum', remedy: 'only a default may follow, as in .enum[a,b]=a' }
    : { cause: 'has an enum with no closing "]"', remedy: 'add it, and keep the delimiters of a URL out of its words' };
}

function adviseOnPathDefault(node: TemplateNode): Advice {
  if (node.default === '') {
    return { cause: 'has an empty default', remedy: 'write one, or mark an optional segment with "~", as in :~id' };
  }
  if (node.default?.startsWith('enum')) return adviseOnTypeAsDefault(node, 'an enum');
  return { cause: 'has a default that is no segment', remedy: 'it cannot be "." or "..", or hold a bracket' };
}

function adviseOnTypeAsDefault(node: TemplateNode, type: string): Advice {
  const spellings = [spelledAs(node, node.text.replace('=', '.'))];
  return { cause: `has ${type} after "=", where a default goes`, spellings, remedy: 'put a dot before the type' };
}
