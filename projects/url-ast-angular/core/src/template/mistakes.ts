import type { UrlErrorCode } from '../errors';
import { MAX_VALUES_IN_SEGMENT } from '../url/limits';
import type { TemplateNode } from './ast';
import type { SegmentNodes } from './segments';

/** Each way in which a node can break the grammar, with the code that it is reported under. */
export const MISTAKE_CODES = {
  loneSurrogate: 'E_INVALID_SYNTAX',
  emptySegment: 'E_CONSECUTIVE_SLASHES',
  dotSegment: 'E_INVALID_SYNTAX',
  placeholder: 'E_INVALID_SYNTAX',
  strayBracket: 'E_INVALID_SYNTAX',
  misspelledCatchAll: 'E_INVALID_CATCH_ALL',
  textAroundCatchAll: 'E_INVALID_CATCH_ALL',
  catchAllDefault: 'E_INVALID_CATCH_ALL',
  secondCatchAll: 'E_INVALID_CATCH_ALL',
  noName: 'E_INVALID_SYNTAX',
  reservedName: 'E_INVALID_SYNTAX',
  delimiterInName: 'E_INVALID_SYNTAX',
  badPathName: 'E_INVALID_SYNTAX',
  malformedEnum: 'E_INVALID_SYNTAX',
  emptyEnumWord: 'E_INVALID_SYNTAX',
  intAsDefault: 'E_INVALID_TYPE',
  unknownType: 'E_INVALID_TYPE',
  badPathDefault: 'E_INVALID_SYNTAX',
  touchingValues: 'E_INVALID_SYNTAX',
  optionalAmongValues: 'E_INVALID_SYNTAX',
  tooManyValues: 'E_INVALID_SYNTAX',
  duplicateName: 'E_DUPLICATE_PARAM',
} as const satisfies Record<string, UrlErrorCode>;

/** A way in which a node breaks the grammar. */
export type Mistake = keyof typeof MISTAKE_CODES;

const LONE_SURROGATE = /\p{Cs}/u;
const BRACKET = /[[\]]/;
/** `{id}`, or the `{id` that a path keeps of `{id?}`. */
const PLACEHOLDER = /\{(?!\})/;
/** `{q}`, but no JSON. */
const PLACEHOLDER_AS_DEFAULT = /^\{[^":]+\}$/;
const DELIMITER = /[:#&]/;
const ENUM_OPENING = /\.enums?\[/;
const PATH_NAME = /^[\p{L}\d_-]+$/u;
const CATCH_ALL_WITH_TILDE = /^\[\[?\.{3}~/;

/**
 * The first mistake in a node. The order of the checks decides the code of a node that has several.
 * @param earlierValues - The nodes before it that have a name.
 */
export function findMistake(node: TemplateNode, earlierValues: readonly TemplateNode[]): Mistake | undefined {
  const { text, name } = node;
  if (LONE_SURROGATE.test(text)) return 'loneSurrogate';
  if (hasPlaceholder(node)) return 'placeholder';
  if (name === undefined) return mistakeInLiteral(text);
  return (
    mistakeInCatchAll(node, name, earlierValues) ??
    mistakeInDeclaration(node, name) ??
    mistakeInPathValue(node, name) ??
    (earlierValues.some((earlier) => earlier.name === name) ? 'duplicateName' : undefined)
  );
}

/** The first mistake in how some values, each sound by itself, share a segment. */
export function findMistakeInSegment(nodes: SegmentNodes): Mistake | undefined {
  if (nodes.length === 1) return undefined;
  if (nodes.some(({ catchAll }) => catchAll)) return 'textAroundCatchAll';
  if (nodes.some(({ optional }) => optional)) return 'optionalAmongValues';
  if (nodes.slice(1).some(({ prefix }) => prefix === '')) return 'touchingValues';
  return nodes.length > MAX_VALUES_IN_SEGMENT ? 'tooManyValues' : undefined;
}

/** Braces are how other routers spell a value. A stated type says that a default is meant as it stands. */
function hasPlaceholder({
  text,
  name = text,
  prefix = '',
  suffix = '',
  type,
  default: given = '',
}: TemplateNode): boolean {
  return PLACEHOLDER.test(prefix + name + suffix) || (type === undefined && PLACEHOLDER_AS_DEFAULT.test(given));
}

function mistakeInLiteral(text: string): Mistake | undefined {
  if (text === '') return 'emptySegment';
  if (text === '**') return 'misspelledCatchAll';
  if (isDotSegment(text)) return 'dotSegment';
  if (BRACKET.test(text)) return 'strayBracket';
  return undefined;
}

function mistakeInCatchAll(
  node: TemplateNode,
  name: string,
  earlierValues: readonly TemplateNode[],
): Mistake | undefined {
  if (node.where !== 'path') return undefined;
  // What `[..a]`, `:...a` and `[[a]]` leave in the name.
  if (name.startsWith('.') || name.startsWith('[')) return 'misspelledCatchAll';
  if (!node.catchAll) return undefined;

  if (node.prefix || node.suffix) return 'textAroundCatchAll';
  const isUnclosed = node.text.startsWith('[[') && !node.text.endsWith(']]');
  if (isUnclosed || name === '' || CATCH_ALL_WITH_TILDE.test(node.text)) return 'misspelledCatchAll';
  if (node.default !== undefined) return 'catchAllDefault';
  if (earlierValues.some((earlier) => earlier.catchAll)) return 'secondCatchAll';
  return undefined;
}

function mistakeInDeclaration(node: TemplateNode, name: string): Mistake | undefined {
  if (name === '') return 'noName';
  if (name === '__proto__') return 'reservedName';
  if (DELIMITER.test(name)) return 'delimiterInName';
  // A sound enum is no part of the name.
  if (ENUM_OPENING.test(name)) return 'malformedEnum';
  if (node.words?.includes('')) return 'emptyEnumWord';
  if (node.type === undefined && node.default === 'int') return 'intAsDefault';
  if (node.type === undefined && name.includes('.')) return 'unknownType';
  return undefined;
}

function mistakeInPathValue(node: TemplateNode, name: string): Mistake | undefined {
  if (node.where !== 'path') return undefined;
  if (!PATH_NAME.test(name)) return 'badPathName';
  if (node.default === undefined) return undefined;
  // A bracket in a default is a second value, as in `:a=1-[b]`.
  if (node.default === '' || isDotSegment(node.default) || BRACKET.test(node.default)) return 'badPathDefault';
  return undefined;
}

/** Browsers and the router resolve these segments, so no URL keeps one. */
function isDotSegment(text: string): boolean {
  return text === '.' || text === '..';
}
