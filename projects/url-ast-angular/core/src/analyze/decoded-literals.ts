import type { PathPart } from '../pattern/fit-path';
import type { Pattern } from '../pattern/pattern';
import { decode } from '../url/decode';

/**
 * The pattern with the literal text of its path percent-decoded, as the segments of a URL are.
 * url-ast compares undecoded text, so its users write `/a%20b` in a template for the URL `/a%20b`.
 */
export function withDecodedLiterals(pattern: Pattern): Pattern {
  return { ...pattern, parts: pattern.parts.map(decodePart) };
}

function decodePart(part: PathPart): PathPart {
  if (part.name !== undefined) return { ...part, prefix: decode(part.prefix), suffix: decode(part.suffix) };
  const text = decode(part.text);
  // The one-regex reader takes text with a leading colon for a value, and would not escape it.
  return text.startsWith(':') ? part : { ...part, text };
}
