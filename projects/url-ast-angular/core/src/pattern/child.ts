import type { UrlPart } from '../errors';
import { refuse } from '../refuse';
import { compilePattern, type Pattern } from './pattern';

/** The pattern of `parent` followed by `child`, with the values of both. */
export function joinPatterns(parent: Pattern, child: Pattern): Pattern {
  if (!parent.isFixed && child.parts.length) refuse('E_INVALID_CHILD', parent.template);
  const join = (where: UrlPart, lead: string, separator = lead): string =>
    [...parent.ast.nodes, ...child.ast.nodes]
      .filter((node) => node.where === where)
      .map((node, index) => (index ? separator : lead) + node.text)
      .join('');
  const path = join('path', '/') || (parent.ast.hasPath || child.ast.hasPath ? '/' : '');
  // Two fragments make a name with a `#` in it, which the parser refuses.
  return compilePattern(path + join('query', '?', '&') + join('fragment', '#'), { ...parent.types, ...child.types });
}
