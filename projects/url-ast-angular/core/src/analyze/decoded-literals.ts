import { isField, partOf, type PathPart } from '../pattern/path/part';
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

function decodePart({ pieces }: PathPart): PathPart {
  return partOf(...pieces.map((piece) => (isField(piece) ? piece : decode(piece))));
}
