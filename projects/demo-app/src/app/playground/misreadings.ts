// Text that is valid, but is read as something else than its author meant. The library sees only a path that does not fit.
import type { TemplateNode } from 'url-ast-angular';
import { Analyze } from './core-in-development';
import { toProblem, type Problem } from './problem';

/** `localhost`, or a name with a dot, and perhaps a port. */
const HOST_AT_START = /^\s*(?:localhost|[\w-]+(?:\.[\w-]+)+)(?::\d+)?(?=[/?#]|$)/i;

/** Each literal that would be a typed value if it had its colon, as `id.int` would. */
export function findMissingColons(nodes: readonly TemplateNode[], template: string): Problem[] {
  return nodes.flatMap((node) => {
    const asValue = new Analyze(`/:${node.text}`);
    if (node.name !== undefined || asValue.hasErrors() || !asValue.ast.nodes[0]?.type) return [];
    const message = `With no colon, this is fixed text. For a value, write ":${node.text}".`;
    return toProblem({ code: 'E_NO_MATCH', message }, template, node);
  });
}

/** A host with no scheme before it. */
export function findBareHost(url: string): Problem[] {
  const [host] = HOST_AT_START.exec(url) ?? [];
  if (host === undefined) return [];
  const message = `With no "http://" before it, this is the path's first segment. Write "http://${url.trim()}", or leave the host out.`;
  return [toProblem({ code: 'E_NO_MATCH', message }, url, { start: 0, end: host.length })];
}
