import type { TemplateNode } from '../template/ast';
import { segmentsOf, textOfSegment } from '../template/segments';
import { splitUrl } from '../url/split';

/** The path of the input as written, but with no type or default on the values that `nodes` declare. */
export function pathnameOf(input: string, nodes: readonly TemplateNode[]): string {
  const { path } = splitUrl(input);
  const withValues = segmentsOf(nodes).filter(([{ name }]) => name !== undefined);
  const segments = path.split('/').map((segment) => {
    const values = withValues.find((one) => textOfSegment(one) === segment);
    return values ? values.map(withNameOnly).join('') : segment;
  });
  return segments.join('/') || '/';
}

function withNameOnly({ text, name, catchAll, optional, prefix = '', suffix = '' }: TemplateNode): string {
  if (catchAll) return optional ? `[[...${name}]]` : `[...${name}]`;
  // A default makes a value optional too, so only the text tells whether it has a tilde.
  const tilde = text[prefix.length + 1] === '~' ? '~' : '';
  return text.startsWith(':') && !prefix ? `:${tilde}${name}` : `${prefix}[${tilde}${name}]${suffix}`;
}
