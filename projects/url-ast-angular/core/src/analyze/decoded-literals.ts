import { isField, type PathPart } from '../pattern/path/assign';
import type { Pattern } from '../pattern/pattern';
import { decode } from '../url/decode';

/**
 * The pattern with the literal text of its path percent-decoded, as the segments of a URL are.
 * url-ast compares undecoded text, so its users write `/a%20b` in a template for the URL `/a%20b`.
 */
export function withDecodedLiterals(pattern: Pattern): Pattern {
  const parts = pattern.parts.map(decodePart);
  return { ...pattern, parts, levels: [parts] };
}

function decodePart(part: PathPart): PathPart {
  if (!isField(part)) return decode(part);
  const { node } = part;
  return { ...part, node: { ...node, prefix: decode(node.prefix), suffix: decode(node.suffix) } };
}
