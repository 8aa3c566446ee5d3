import { fitPath, type PathPart } from '../pattern/fit-path';
import type { Pattern } from '../pattern/pattern';
import { decode } from '../url/decode';
import type { Token } from './tokens';

/** Gives each token of a URL the name and type of the value that it holds. */
export function nameTokens(tokens: readonly Token[], { parts, fields }: Pattern): Token[] {
  const owners = segmentOwners(tokens, parts);
  const fragment = fields.find(({ where }) => where === 'fragment');
  let currentKey: PathPart | undefined;

  for (const token of tokens) {
    if (token.kind === 'Parameter') {
      const key = decode(token.text.replaceAll('+', ' '));
      currentKey = fields.find(({ name, where }) => where === 'query' && name === key);
    }
    if (token.kind === 'Ampersand') currentKey = undefined;
    if (token.kind === 'Value') owners.set(token, currentKey);
    if (token.kind === 'Fragment') owners.set(token, fragment);
  }
  return tokens.map((token) => {
    const owner = owners.get(token);
    return { ...token, name: owner?.name, type: owner?.type };
  });
}

/** The part of the template that took each segment. */
function segmentOwners(tokens: readonly Token[], parts: readonly PathPart[]): Map<Token, PathPart | undefined> {
  const segments = tokens.filter(({ kind }) => kind === 'Path');
  const texts = segments.map(({ text }) => decode(text));
  // A segment of the wrong type still has an owner, so that the error over it can point at it.
  const shapeOnly = true;
  const fit = fitPath(parts, texts) ?? fitPath(parts, texts, shapeOnly) ?? [];
  const partOfSegment = fit.flatMap((taken, index) => taken.map(() => parts[index]));
  return new Map(segments.map((token, index) => [token, partOfSegment[index]]));
}
