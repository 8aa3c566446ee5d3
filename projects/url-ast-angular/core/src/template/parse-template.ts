import { UrlError } from '../errors';
import { quote } from '../quote';
import { MAX_TEMPLATE_LENGTH } from '../url/limits';
import { adviseOnLength, adviseOnMistake } from './advice';
import { adviceText, assertNoSlip } from './advice-text';
import type { TemplateAst, TemplateNode } from './ast';
import { findMistake, findMistakeInSegment, MISTAKE_CODES, type Mistake } from './mistakes';
import { readTemplate } from './read-template';
import { segmentsOf, textOfSegment } from './segments';

// The test of it is spelled out at each use, so that a bundler folds it and drops the advice from production builds.
declare const ngDevMode: unknown;

/**
 * Parses a template into its nodes, each with its source span.
 * @throws A `UrlError` that points at the first mistake. In development, a likely slip such as `/files/*` is one too.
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
    if (mistake) throw errorOver(mistake, node, template, ast);
    if (node.name !== undefined) earlierValues.push(node);
  }
  for (const nodes of segmentsOf(ast.nodes)) {
    const mistake = findMistakeInSegment(nodes);
    if (!mistake) continue;
    const [{ start }] = nodes;
    const text = textOfSegment(nodes);
    throw errorOver(mistake, { text, where: 'path', start, end: start + text.length }, template, ast);
  }
  if (typeof ngDevMode === 'undefined' || ngDevMode) assertNoSlip(template, ast);
  return ast;
}

function errorOver(mistake: Mistake, node: TemplateNode, template: string, ast: TemplateAst): UrlError {
  const reason =
    typeof ngDevMode === 'undefined' || ngDevMode
      ? adviceText(node, adviseOnMistake(mistake, node, ast), template)
      : quote(node.text);
  return new UrlError(MISTAKE_CODES[mistake], reason, node.start, node.end);
}
