import { fitPath, type PathPart } from '../pattern/fit-path';
import type { Pattern } from '../pattern/pattern';
import { decode } from '../url/decode';
import type { Token } from './tokens';

/** Gives each token of a URL the name and type of the value that it holds. */
export function nameTokens(tokens: readonly Token[], { parts, fields }: Pattern): Token[] {
  const segments = tokens.filter(({ kind }) => kind === 'Path').map(({ text }) => decode(text));
  const fit = fitPath(parts, segments) ?? fitPath(parts, segments, true);
  const owners = fit?.flatMap((texts, index) => texts.map(() => parts[index]));
  let segment = 0;
  let keyOwner: PathPart | undefined;

  return tokens.map((token) => {
    let owner: PathPart | undefined;
    if (token.kind === 'Path') owner = owners?.[segment++];
    if (token.kind === 'Fragment') owner = fields.find(({ where }) => where === 'fragment');
    if (token.kind === 'Value') owner = keyOwner;
    if (token.kind === 'Ampersand') keyOwner = undefined;
    if (token.kind === 'Parameter') {
      const key = decode(token.text.replaceAll('+', ' '));
      keyOwner = fields.find(({ name, where }) => where === 'query' && name === key);
    }
    return { ...token, name: owner?.name, type: owner?.type };
  });
}
