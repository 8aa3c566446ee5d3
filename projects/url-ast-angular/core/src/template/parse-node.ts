import type { UrlErrorCode } from '../errors';
import { refuse } from '../refuse';
import type { TemplateNode } from './ast';

// `:value`, `[[...value]]`, `[...value]` or `prefix[value]suffix`. Anything else is a literal.
const VALUE_SEGMENT = /^(?::|(\[?\[\.{3})|([^[\]]*)\[)(.*?)((?<=^:.*)|(?<=^\[\[.*)\]\]|(?<!^:.*)\]([^[\]]*))$/s;

// `~name.type[words]=default`. The lazy name stops at the last dot that starts a type word, or at the first `=`
// outside an enum's brackets.
const DECLARATION =
  /^(~?)([^=]*?)(?:\.(number|boolean|string|array|int|bigint|uuid|date|datetime|enums?)(?:(?<=enums?)\[([^\]]*)\])?)?(?:=(.*))?$/s;

// `''`, `.` and `..` vanish from a path, `**` is Angular's wildcard, and a bracket is a second value: `[a=1]-[b]`.
const NO_LITERAL = /^\.?\.?$|^\*\*|[[\]]/;

/** Reads what one segment, query key or fragment declares. */
export function parseNode(source: TemplateNode): TemplateNode {
  const { text, where } = source;
  const inPath = where === 'path';
  const refuseIf = (isWrong: unknown, code: UrlErrorCode = 'E_INVALID_SYNTAX'): unknown =>
    isWrong && refuse(code, text, source);

  const [, rest, prefix = '', declaration, , suffix = ''] = inPath ? (VALUE_SEGMENT.exec(text) ?? []) : [, , , text];
  if (declaration === undefined) {
    refuseIf(!text, 'E_CONSECUTIVE_SLASHES');
    refuseIf(NO_LITERAL.test(text));
    return source;
  }

  const [, tilde, name = '', dotType, wordList, assigned] = DECLARATION.exec(declaration) as (string | undefined)[];
  const isOlderType = !dotType && /^(number|boolean|string|array)$/.test(assigned ?? '');
  const fallback = isOlderType ? undefined : assigned;
  const words = wordList?.split(',');
  const optional = !inPath || !!tilde || fallback !== undefined;

  refuseIf(inPath && (/^[.[]/.test(name) || (rest && (optional || suffix || !name))), 'E_INVALID_CATCH_ALL');
  refuseIf(/^__proto__$|^$|[:#&]|\.enums?\[/.test(name) || words?.includes(''));
  refuseIf(!dotType && (assigned === 'int' || (inPath && name.includes('.'))), 'E_INVALID_TYPE');
  refuseIf(inPath && (/[^\p{L}\d_-]/u.test(name) || NO_LITERAL.test(String(fallback))));

  return {
    ...source,
    name,
    type: isOlderType ? assigned : dotType,
    words,
    default: fallback,
    optional: optional || rest === '[[...',
    catchAll: !!rest,
    prefix,
    suffix,
  };
}
