// Text that is valid, but is read as something else than its author meant. The library sees only a path that does not fit.
import type { TemplateNode } from 'url-ast-angular';
import { Analyze } from './core-in-development';
import { toProblem, type Problem } from './problem';

/** `localhost`, or a name with a dot, and perhaps a port. */
const HOST_AT_START = /^\s*(?:localhost|[\w-]+(?:\.[\w-]+)+)(?::\d+)?(?=[/?#]|$)/i;

/** The text before the fault, and the fault: `/shop` and `&page=2`. */
const KEY_IN_PATH = /^([^?#]*?)(&[^/&=?#]+=[^?#]*)/;

/** The same for `/shop?page=2` and `?q=`. */
const KEY_AFTER_SECOND_MARK = /^([^?#]*\?[^#]*?)(\?[^/&=?#]+=)/;

/** Each literal that would be a typed value if it had its colon, as `id.int` would. */
export function findMissingColons(nodes: readonly TemplateNode[], template: string): Problem[] {
  return nodes.flatMap((node) => {
    const asValue = new Analyze(`/:${node.text}`);
    if (node.name !== undefined || asValue.hasErrors() || !asValue.ast.nodes[0]?.type) return [];
    const message = `With no colon, this is fixed text. For a value, write ":${node.text}".`;
    return toProblem({ code: 'E_NO_MATCH', message }, template, node);
  });
}

/** A host with no scheme before it, in a URL or a template. */
export function findBareHost(text: string): Problem[] {
  const [host] = HOST_AT_START.exec(text) ?? [];
  if (host === undefined) return [];
  const message = `With no "http://" before it, this is the path's first segment. Write "http://${text.trim()}", or leave the host out.`;
  return [toProblem({ code: 'E_NO_MATCH', message }, text, { start: 0, end: host.length })];
}

/** An `&` where the query was meant to start, or a second `?` where another key was. */
export function findWrongSeparators(url: string): Problem[] {
  const found = KEY_IN_PATH.exec(url) ?? KEY_AFTER_SECOND_MARK.exec(url);
  if (!found) return [];
  const [, before = '', fault = ''] = found;
  const [cause, mark] = fault.startsWith('&')
    ? ['This is part of the path, since only a "?" starts the query.', '?']
    : ['This is no key, since only an "&" parts keys.', '&'];
  const meant = before + mark + url.slice(before.length + 1).replace('?', '&');
  const span = { start: before.length, end: before.length + fault.length };
  return [toProblem({ message: `${cause} Did you mean "${meant}"?` }, url, span)];
}
