import type { UrlErrorCode } from '../errors';
import { refuse } from '../refuse';
import { MAX_TEMPLATE_LENGTH } from '../url/limits';
import type { TemplateAst, TemplateNode } from './ast';
import { readTemplate } from './read-template';

// `''`, `.` and `..` vanish from a path, and a bracket is a second value, as in `[a=1]-[b]`.
const NO_LITERAL = /^\.?\.?$|[[\]]/;

/**
 * Parses a template into its nodes, each with its source span.
 * @throws A `UrlError` that points at the first mistake, in any build.
 */
export function parseTemplate(template: string): TemplateAst {
  if (template.length > MAX_TEMPLATE_LENGTH) refuse('E_TOO_LONG', template);
  const ast = readTemplate(template);
  ast.nodes.forEach((node, index) => {
    const code = mistakeIn(node, ast.nodes.slice(0, index));
    if (code) refuse(code, node.text, node);
  });
  return ast;
}

function mistakeIn(node: TemplateNode, earlier: TemplateNode[]): UrlErrorCode | false {
  const { text, where, name, type, catchAll } = node;
  const inPath = where === 'path';
  if (!text.isWellFormed()) return 'E_INVALID_SYNTAX';
  if (inPath && !text) return 'E_CONSECUTIVE_SLASHES';
  if (inPath && (text === '**' || /^[.[]/.test(name ?? ''))) return 'E_INVALID_CATCH_ALL';
  if (name === undefined) return NO_LITERAL.test(text) && 'E_INVALID_SYNTAX';
  if (catchAll) {
    const isWhole = /^\[(\.{3}[^~].*|\[\.{3}[^~].*\])\]$/s.test(text) && node.default === undefined;
    if (!isWhole || !name || earlier.some((other) => other.catchAll)) return 'E_INVALID_CATCH_ALL';
  }
  if (/^__proto__$|^$|[:#&]|\.enums?\[/.test(name) || node.words?.includes('')) return 'E_INVALID_SYNTAX';
  if (!type && (node.default === 'int' || (inPath && name.includes('.')))) return 'E_INVALID_TYPE';
  if (inPath && (/[^\p{L}\d_-]/u.test(name) || NO_LITERAL.test(node.default ?? name))) return 'E_INVALID_SYNTAX';
  return earlier.some((other) => other.name === name) && 'E_DUPLICATE_PARAM';
}
