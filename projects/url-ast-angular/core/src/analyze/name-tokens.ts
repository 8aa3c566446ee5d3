import type { Field } from '../pattern/field/field';
import { fitPath } from '../pattern/path/fit';
import type { Pattern } from '../pattern/pattern';
import { ownerOfKey } from '../pattern/reader/query-texts';
import { decode, decodeInQuery } from '../url/decode';
import type { Token } from './tokens';

/** Gives each token of a URL the name and type of the value that it holds. */
export function nameTokens(tokens: readonly Token[], pattern: Pattern): Token[] {
  const owners = segmentOwners(tokens, pattern);
  const fragment = pattern.fields.find(({ where }) => where === 'fragment');
  let currentKey: Field | undefined;

  for (const token of tokens) {
    if (token.kind === 'Parameter') currentKey = ownerOfKey(pattern.fields, decodeInQuery(token.text));
    if (token.kind === 'Ampersand') currentKey = undefined;
    if (token.kind === 'Value') owners.set(token, currentKey);
    if (token.kind === 'Fragment') owners.set(token, fragment);
  }
  return tokens.map((token) => {
    const owner = owners.get(token);
    return { ...token, name: owner?.name, type: owner?.node.type };
  });
}

/** The first value in each segment. One of the wrong type has an owner too, so that its error can point at it. */
function segmentOwners(tokens: readonly Token[], { levels, parts }: Pattern): Map<Token, Field | undefined> {
  const segments = tokens.filter(({ kind }) => kind === 'Path');
  const fit = fitPath(
    levels,
    segments.map(({ text }) => decode(text)),
  );
  const owners = parts.flatMap(({ fields }, index) => fit?.[index]?.map(() => fields[0]) ?? []);
  return new Map(segments.map((token, index) => [token, owners[index]]));
}
