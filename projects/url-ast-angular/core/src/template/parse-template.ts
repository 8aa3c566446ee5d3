import { UrlError } from '../errors';
import { quote } from '../quote';
import { MAX_TEMPLATE_LENGTH } from '../url/limits';
import { adviseOnLength, adviseOnMistake } from './advice';
import type { TemplateAst, TemplateNode } from './ast';
import { findMistake, MISTAKE_CODES } from './mistakes';
import { readTemplate } from './read-template';

// The test of it is spelled out at each use, so that a bundler folds it and drops the advice from production builds.
declare const ngDevMode: unknown;

/**
 * Parses a template into its nodes, each with its source span.
 * @throws A `UrlError` that points at the first mistake, in any build.
 * @example
 * ```ts
 * const { nodes } = parseTemplate('/users/:id.int?tab=posts');
 * nodes.map((node) => node.text); // => ['users', ':id.int', 'tab=posts']
 * nodes[1]?.type; // => 'int'
 * ```
 */
export function parseTemplate(template: string): TemplateAst {
  if (template.length > MAX_TEMPLATE_LENGTH) {
    const advice = typeof ngDevMode === 'undefined' || ngDevMode ? ` ${adviseOnLength()}.` : '';
    throw new UrlError('E_TOO_LONG', quote(template) + advice);
  }

  const ast = readTemplate(template);
  const earlierValues: TemplateNode[] = [];
  for (const node of ast.nodes) {
    const mistake = findMistake(node, earlierValues);
    if (mistake) {
      const advice = typeof ngDevMode === 'undefined' || ngDevMode ? ` ${adviseOnMistake(mistake, node, ast)}.` : '';
      throw new UrlError(MISTAKE_CODES[mistake], quote(node.text) + advice, node.start, node.end);
    }
    if (node.name !== undefined) earlierValues.push(node);
  }
  return ast;
}
