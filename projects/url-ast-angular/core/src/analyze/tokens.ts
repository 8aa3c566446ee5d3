import type { Span, TemplateAst, TemplateNode } from '../template/ast';
import { splitUrl } from '../url/split';

/** What a token is. */
export type TokenKind =
  | 'Protocol'
  | 'Separator'
  | 'UserInfo'
  | 'Hostname'
  | 'Port'
  | 'Slash'
  | 'Path'
  | 'Colon'
  | 'LeftBracket'
  | 'RightBracket'
  | 'Ellipsis'
  | 'Tilde'
  | 'Variable'
  | 'Dot'
  | 'Type'
  | 'Word'
  | 'Comma'
  | 'Equal'
  | 'Value'
  | 'Query'
  | 'Parameter'
  | 'Ampersand'
  | 'Hash'
  | 'Fragment';

/** One row of the token table. Together, the tokens spell the whole input. */
export interface Token extends Span {
  /** The characters in the span. */
  readonly text: string;
  /** What it is. */
  readonly kind: TokenKind;
  /** The type word that it states or has. */
  readonly type: string | undefined;
  /** The declared value that it names in a template, or holds in a URL. */
  readonly name: string | undefined;
}

/** Adds `text` as the next token, if the input goes on with it. */
type Take = (text: string | undefined, kind: TokenKind, node?: Pick<TemplateNode, 'name' | 'type'>) => boolean;

/** Cuts a URL into tokens. With the `ast` of the same text, it cuts each declaration of a template too. */
export function tokenize(input: string, ast?: TemplateAst): Token[] {
  const tokens: Token[] = [];
  let start = 0;
  const take: Take = (text, kind, node) => {
    if (!text || !input.startsWith(text, start)) return false;
    tokens.push({ text, kind, type: node?.type, name: node?.name, start, end: (start += text.length) });
    return true;
  };
  const declared = (): boolean => {
    const node = ast?.nodes.find((candidate) => candidate.name && candidate.start === start);
    if (node) takeDeclaration(node, take);
    return !!node;
  };

  const [, origin = '', path, query, fragment] = splitUrl(input);
  const [, protocol, userInfo, hostname, port] = /^(.*?):\/\/(.*@)?(.*?)(?::(\d*))?$/s.exec(origin) ?? [];
  if (take(protocol, 'Protocol')) {
    take('://', 'Separator');
    take(userInfo, 'UserInfo');
    take(hostname, 'Hostname');
    take(':', 'Colon');
    take(port, 'Port');
  }
  for (const segment of path.split('/')) {
    if (!declared()) take(segment, 'Path');
    take('/', 'Slash');
  }
  take('?', 'Query');
  for (const pair of query?.split('&') ?? []) {
    if (!declared()) {
      const key = pair.split('=', 1)[0] as string;
      take(key, 'Parameter');
      take('=', 'Equal');
      take(pair.slice(key.length + 1), 'Value');
    }
    take('&', 'Ampersand');
  }
  take('#', 'Hash');
  if (!declared()) take(fragment, 'Fragment');
  return tokens;
}

function takeDeclaration({ where, name, type, words, ...node }: TemplateNode, take: Take): void {
  if (where === 'path') {
    take(node.prefix, 'Path');
    take(':', 'Colon');
    while (take('[', 'LeftBracket'));
    take('...', 'Ellipsis');
  }
  take('~', 'Tilde');
  take(name, where === 'path' ? 'Variable' : where === 'query' ? 'Parameter' : 'Fragment', { name });
  if (take('.', 'Dot')) take(type, 'Type', { type });
  if (words) {
    take('[', 'LeftBracket');
    for (const word of words) {
      take(word, 'Word');
      take(',', 'Comma');
    }
    take(']', 'RightBracket');
  }
  if (take('=', 'Equal')) take(node.default ?? type, 'Value', { type });
  while (take(']', 'RightBracket'));
  take(node.suffix, 'Path');
}
