import type { TemplateNode } from '../template/ast';
import { splitUrl } from '../url/split';

/** The path of the input as written, but with no type or default on the values that `nodes` declare. */
export function pathnameOf(input: string, nodes: readonly TemplateNode[]): string {
  const { path } = splitUrl(input);
  const values = nodes.filter(({ name, where }) => name !== undefined && where === 'path');
  const segments = path.split('/').map((segment) => {
    const value = values.find(({ text }) => text === segment);
    return value ? withNameOnly(value) : segment;
  });
  return segments.join('/') || '/';
}

function withNameOnly({ text, name, catchAll, optional, prefix = '', suffix = '' }: TemplateNode): string {
  if (catchAll) return optional ? `[[...${name}]]` : `[...${name}]`;
  // A default makes a value optional too, so only the text tells whether it has a tilde.
  const tilde = text[prefix.length + 1] === '~' ? '~' : '';
  return text.startsWith(':') ? `:${tilde}${name}` : `${prefix}[${tilde}${name}]${suffix}`;
}
