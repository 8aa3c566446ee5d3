import type { Field } from '../pattern/field/field';
import { fitPath } from '../pattern/path/fit';
import { isField, type PathPart } from '../pattern/path/part';
import type { Pattern } from '../pattern/pattern';
import { ownerOfKey } from '../pattern/reader/query-texts';
import { decode, decodeInQuery } from '../url/decode';
import type { Token } from './tokens';

/** The escapes of one character, or one that has none. */
const WRITTEN_CHARACTER = /%[0-7][\da-f]|%[c-f][\da-f](?:%[89ab][\da-f])+|./gis;

/** Gives each token of a URL the name and type of the value that it holds. */
export function nameTokens(tokens: readonly Token[], pattern: Pattern): Token[] {
  const segments = nameSegments(tokens, pattern);
  const fragment = pattern.fields.find(({ where }) => where === 'fragment');
  let currentKey: Field | undefined;

  return tokens.flatMap((token) => {
    if (token.kind === 'Parameter') currentKey = ownerOfKey(pattern.fields, decodeInQuery(token.text));
    if (token.kind === 'Ampersand') currentKey = undefined;
    if (token.kind === 'Value') return holding(currentKey, token);
    if (token.kind === 'Fragment') return holding(fragment, token);
    return segments.get(token) ?? token;
  });
}

/** The named tokens of each segment. A value of the wrong type has one too, so that its error can point at it. */
function nameSegments(tokens: readonly Token[], { levels, parts }: Pattern): Map<Token, Token[]> {
  const segments = tokens.filter(({ kind }) => kind === 'Path');
  const fit = fitPath(
    levels,
    segments.map(({ text }) => decode(text)),
  );
  const takers = parts.flatMap((part, index) => fit?.[index]?.map((texts) => ({ part, texts })) ?? []);
  return new Map(
    takers.map(({ part, texts }, index) => {
      const token = segments[index] as Token;
      return [token, (texts.length > 1 && cutApart(token, part, texts)) || [holding(part.fields[0], token)]];
    }),
  );
}

/** A token for each piece of a segment with several values, unless a malformed escape hides where one ends. */
function cutApart(token: Token, { pieces, fields }: PathPart, texts: string[]): Token[] | undefined {
  const characters: string[] = token.text.match(WRITTEN_CHARACTER) ?? [];
  const cut: Token[] = [];
  for (const piece of pieces) {
    const field = isField(piece) ? piece : undefined;
    const wanted = field ? texts[fields.indexOf(field)] : piece;
    let text = '';
    while (characters.length > 0 && decode(text) !== wanted) text += characters.shift();
    if (decode(text) !== wanted) return undefined;
    const start = cut.at(-1)?.end ?? token.start;
    cut.push(holding(field, { ...token, text, start, end: start + text.length }));
  }
  return cut;
}

function holding(field: Field | undefined, token: Token): Token {
  return { ...token, name: field?.name, type: field?.node.type };
}
