import type { UrlPart } from '../errors';
import { refuse } from '../refuse';
import { MAX_TEMPLATE_LENGTH } from '../url/limits';
import { splitPath, splitUrl } from '../url/split';
import type { TemplateAst, TemplateNode } from './ast';
import { parseNode } from './parse-node';

/**
 * Parses a template into its nodes, each with its source span.
 * @throws A `UrlError` that points at the first mistake.
 */
export function parseTemplate(template: string): TemplateAst {
  if (template.length > MAX_TEMPLATE_LENGTH) refuse('E_TOO_LONG', template);
  if (!template.isWellFormed()) refuse('E_INVALID_SYNTAX', template);

  const [, origin = '', path, query, fragment] = splitUrl(template);
  const nodes: TemplateNode[] = [];
  const add = (where: UrlPart, start: number, texts: string[] = []): void => {
    for (const text of texts) {
      const node = parseNode({ text, where, start, end: start + text.length });
      for (const { name, catchAll } of nodes) {
        if (name && name === node.name) refuse('E_DUPLICATE_PARAM', text, node);
        if (catchAll && node.catchAll) refuse('E_INVALID_CATCH_ALL', text, node);
      }
      nodes.push(node);
      start = node.end + 1;
    }
  };
  add('path', origin.length + +(path[0] === '/'), splitPath(path));
  add('query', template.indexOf('?') + 1, query?.split('&'));
  add('fragment', template.indexOf('#') + 1, fragment === undefined ? [] : [fragment]);
  return { origin, hasPath: !!path || !nodes.length, nodes };
}
