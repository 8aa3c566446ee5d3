import type { UrlPart } from '../errors';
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

/** `protocol://userInfo@hostname:port`, where the user and the port may be missing. */
const ORIGIN = /^(.*?):\/\/(.*@)?(.*?)(?::(\d*))?$/s;

const NAME_KINDS: Readonly<Record<UrlPart, TokenKind>> = { path: 'Variable', query: 'Parameter', fragment: 'Fragment' };

/** Walks along the input, and keeps what it passes as tokens. */
class Scanner {
  readonly tokens: Token[] = [];
  #position = 0;

  constructor(
    private readonly input: string,
    private readonly nodes: readonly TemplateNode[],
  ) {}

  /** The value that the template declares at this position, if any. */
  declaredValue(): TemplateNode | undefined {
    return this.nodes.find(({ name, start }) => name !== undefined && start === this.#position);
  }

  /** Whether the input goes on with `text`. */
  isAt(text: string): boolean {
    return this.input.startsWith(text, this.#position);
  }

  /** Adds `text` as the next token, if the input goes on with it. */
  take(text: string | undefined, kind: TokenKind, { name, type }: Pick<TemplateNode, 'name' | 'type'> = {}): void {
    if (!text || !this.isAt(text)) return;
    const start = this.#position;
    this.#position += text.length;
    this.tokens.push({ text, kind, type, name, start, end: this.#position });
  }

  /** Adds a token for each time that `text` comes next. */
  takeEach(text: string, kind: TokenKind): void {
    while (this.isAt(text)) this.take(text, kind);
  }
}

/** Cuts a URL into tokens. With the `ast` of the same text, it cuts each declaration of a template too. */
export function tokenize(input: string, ast?: TemplateAst): Token[] {
  const scanner = new Scanner(input, ast?.nodes ?? []);
  const { origin, path, query, fragment } = splitUrl(input);
  if (origin) takeOrigin(scanner, origin);
  takePath(scanner, path);
  if (query !== undefined) takeQuery(scanner, query);
  if (fragment !== undefined) takeFragment(scanner, fragment);
  return scanner.tokens;
}

function takeOrigin(scanner: Scanner, origin: string): void {
  const [, protocol, userInfo, hostname, port] = ORIGIN.exec(origin) ?? [];
  scanner.take(protocol, 'Protocol');
  scanner.take('://', 'Separator');
  scanner.take(userInfo, 'UserInfo');
  scanner.take(hostname, 'Hostname');
  scanner.take(':', 'Colon');
  scanner.take(port, 'Port');
}

function takePath(scanner: Scanner, path: string): void {
  for (const segment of path.split('/')) {
    if (!scanner.declaredValue()) scanner.take(segment, 'Path');
    for (let value = scanner.declaredValue(); value; value = scanner.declaredValue()) takePathValue(scanner, value);
    scanner.take('/', 'Slash');
  }
}

function takeQuery(scanner: Scanner, query: string): void {
  scanner.take('?', 'Query');
  for (const pair of query.split('&')) {
    const value = scanner.declaredValue();
    if (value) takeDeclaration(scanner, value);
    else takePair(scanner, pair);
    scanner.take('&', 'Ampersand');
  }
}

function takePair(scanner: Scanner, pair: string): void {
  const [key = ''] = pair.split('=', 1);
  scanner.take(key, 'Parameter');
  scanner.take('=', 'Equal');
  scanner.take(pair.slice(key.length + 1), 'Value');
}

function takeFragment(scanner: Scanner, fragment: string): void {
  scanner.take('#', 'Hash');
  const value = scanner.declaredValue();
  if (value) takeDeclaration(scanner, value);
  else scanner.take(fragment, 'Fragment');
}

function takePathValue(scanner: Scanner, value: TemplateNode): void {
  scanner.take(value.prefix, 'Path');
  scanner.take(':', 'Colon');
  scanner.takeEach('[', 'LeftBracket');
  scanner.take('...', 'Ellipsis');
  takeDeclaration(scanner, value);
  scanner.takeEach(']', 'RightBracket');
  scanner.take(value.suffix, 'Path');
}

function takeDeclaration(scanner: Scanner, value: TemplateNode): void {
  const { where, name, type, words } = value;
  scanner.take('~', 'Tilde');
  scanner.take(name, NAME_KINDS[where], { name });
  if (scanner.isAt('.')) {
    scanner.take('.', 'Dot');
    scanner.take(type, 'Type', { type });
  }
  if (words) takeWords(scanner, words);
  if (scanner.isAt('=')) {
    scanner.take('=', 'Equal');
    // With no default, what follows is the older spelling of the type.
    scanner.take(value.default ?? type, 'Value', { type });
  }
}

function takeWords(scanner: Scanner, words: readonly string[]): void {
  scanner.take('[', 'LeftBracket');
  for (const word of words) {
    scanner.take(word, 'Word');
    scanner.take(',', 'Comma');
  }
  scanner.take(']', 'RightBracket');
}
