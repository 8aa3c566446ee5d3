import type { UrlPart } from '../errors';
import { mistake } from '../mistake';
import { parseTemplate } from '../template/parse-template';
import { segmentsOf, textOfSegment } from '../template/segments';
import type { Field } from './field/field';
import { assertKeys } from './keys';
import { loneValueOf, type PathPart } from './path/part';
import { fieldNamed, layOut, type Pattern } from './pattern';

declare const ngDevMode: boolean | undefined;

/**
 * The pattern of `parent` followed by `child`, with the values of both.
 * @throws `E_INVALID_CHILD` if the parent would take any first segment of the child for its own.
 */
export function joinPatterns(parent: Pattern, child: Pattern): Pattern {
  if (child.parts.length > 0 && parent.parts.some(swallowsAnySegment)) {
    throw mistake(
      'E_INVALID_CHILD',
      parent.template,
      (typeof ngDevMode === 'undefined' || ngDevMode) &&
        "has a catch-all, or an optional segment of any text, which would take its child's first segment.",
    );
  }
  const template = joinTexts(parent, child);
  // Parsing the whole finds a name that both use, or two fragments, and gives each node its span in the whole.
  const ast = parseTemplate(template);
  const { fields, parts } = layOut(ast, (node) => ({
    ...((fieldNamed(parent, node.name) ?? fieldNamed(child, node.name)) as Field),
    node,
  }));
  assertKeys(fields);

  const rest = [...parts];
  const levels = [...parent.levels, ...child.levels].map((level) => rest.splice(0, level.length));
  const ownParts = parts.slice(parent.parts.length);
  const origin = parent.origin || child.origin;
  const checks = [...parent.checks, ...child.checks];
  return { template, ast, origin, checks, fields, parts, ownParts, levels, parent, isLenient: child.isLenient };
}

function swallowsAnySegment(part: PathPart): boolean {
  return part.catchAll || (part.optional && Boolean(loneValueOf(part)?.codec.takesAnyText));
}

function joinTexts(parent: Pattern, child: Pattern): string {
  const nodes = [...parent.ast.nodes, ...child.ast.nodes];
  const textsIn = (where: UrlPart): string[] => nodes.filter((node) => node.where === where).map(({ text }) => text);
  const keys = textsIn('query');
  const segments = [parent, child].flatMap(({ ast }) => segmentsOf(ast.nodes)).map(textOfSegment);
  const path = parent.ast.hasPath || child.ast.hasPath ? `/${segments.join('/')}` : '';
  const query = keys.length > 0 ? `?${keys.join('&')}` : '';
  return [path + query, ...textsIn('fragment')].join('#');
}
