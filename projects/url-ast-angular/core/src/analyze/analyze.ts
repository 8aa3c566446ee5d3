import { attempt } from '../attempt';
import type { UrlError } from '../errors';
import { decode } from '../url/decode';
import { readQuery } from '../url/query';
import { splitUrl, trimUrl } from '../url/split';
import { createAnalyzeAst, type AnalyzeAst } from './analyze-ast';
import { displayError, type DisplayOptions } from './display';
import { pathnameOf } from './pathname';
import { readAsTemplate, readAsUrl, type Reading } from './reading';
import type { AsText, FieldsIn, PresentValues } from './result-types';
import type { TokenKind } from './tokens';
import { castValues, fragmentText, pathTexts } from './values';

/** All that a base needs is the text of its template. */
interface Base {
  readonly input: string;
}

/**
 * Takes a template or a URL apart. Given the `Analyze` of a template as `base`, it reads a URL's typed values.
 * @example
 * ```ts
 * const template = new Analyze('/users/:id.int?active.boolean');
 * const url = new Analyze('/users/7?active=1', template);
 *
 * template.getParams(); // => ['id']
 * url.getParams(); // => { id: 7 }
 * url.getSearchParams(); // => { active: true }
 * ```
 */
export class Analyze<
  const Path extends string = string,
  TypedPath extends string = Path,
  Parser extends { readonly input: string } | undefined = undefined,
> {
  /** The text that was given. */
  readonly input: Path;
  /** The template's `Analyze`, if one was given. */
  readonly base!: Parser;
  /** What was parsed. */
  readonly ast!: AnalyzeAst;
  /** The template's mistakes, or why the URL does not fit it. A value that cannot be cast throws from its getter. */
  readonly errors!: UrlError[];
  #reading!: Reading;

  /** Takes the base in an options object. Never throws: see `errors`. */
  constructor(
    input: Path,
    options: { readonly base?: (Parser & { readonly input: TypedPath }) | undefined; readonly input?: never },
  );
  /** Never throws: see `errors`. */
  constructor(input: Path, base?: Parser & { readonly input: TypedPath });
  constructor(input: Path, baseOrOptions?: Base | { readonly base?: Base | undefined; readonly input?: never }) {
    this.input = input;
    // An `Analyze` has a `base` too, so it is `input` that tells a base from the options.
    this.#read(baseOrOptions?.input === undefined ? baseOrOptions?.base : baseOrOptions);
  }

  /** The same as `new Analyze(input, base)`. */
  static create<
    const Path extends string = string,
    TypedPath extends string = Path,
    Parser extends { readonly input: string } | undefined = undefined,
  >(this: void, input: Path, base?: Parser & { readonly input: TypedPath }): Analyze<Path, TypedPath, Parser> {
    return new Analyze<Path, TypedPath, Parser>(input, base);
  }

  /** Reads the input anew, as a URL against `base`. It gives this same object, with the types of that template. */
  setParser<Template extends string, NewParser extends { readonly input: string }>(
    base: NewParser & { readonly input: Template },
  ): Analyze<Path, Template, NewParser> {
    this.#read(base);
    return this as unknown as Analyze<Path, Template, NewParser>;
  }

  // The compiler cannot resolve a getter's conditional type inside the class, hence each `as never`.

  /** Without `base`, the names in the path. With it, the cast path values. */
  getParams(): Parser extends object ? PresentValues<FieldsIn<TypedPath, 'segment' | 'catchAll'>> : string[] {
    if (this.base) return castValues(this.#reading, 'path') as never;
    const values = this.ast.nodes.filter(({ where, name }) => where === 'path' && name !== undefined);
    return values.map(({ name }) => name) as never;
  }

  /** Without `base`, the decoded text of every key. With it, the declared keys, cast, with their defaults. */
  getSearchParams(): Parser extends object
    ? PresentValues<FieldsIn<TypedPath, 'query'>>
    : Map<string, string | string[]> {
    if (this.base) return castValues(this.#reading, 'query') as never;
    const { query = '' } = splitUrl(this.input);
    return readQuery(query) as never;
  }

  /** Without `base`, the decoded fragment. With it, that text under the name that the template gives it. */
  getFragment(): Parser extends object ? PresentValues<AsText<FieldsIn<TypedPath, 'fragment'>>> : string | undefined {
    if (this.base) return fragmentText(this.#reading) as never;
    const { fragment } = splitUrl(this.input);
    return (fragment ? decode(fragment) : undefined) as never;
  }

  /** The path values as text, with a list for a catch-all. Without `base` there are none. */
  getStaticProps(): Parser extends object
    ? PresentValues<AsText<FieldsIn<TypedPath, 'segment' | 'catchAll'>>>
    : Record<string, never> {
    return pathTexts(this.#reading) as never;
  }

  /** The path as written. A template's has no types or defaults. */
  getPathname(): string {
    return pathnameOf(this.base ? trimUrl(this.input) : this.input, this.ast.nodes);
  }

  /** The scheme, such as `'https'`. */
  getProtocol(): string | undefined {
    return this.#originText('Protocol')?.toLowerCase();
  }

  /** The host, as `URL` spells it. */
  getHostname(): string | undefined {
    return attempt((origin) => new URL(origin).hostname, this.ast.origin) || this.#originText('Hostname');
  }

  /** The port as written, such as `'8080'`. */
  getPort(): string | undefined {
    return this.#originText('Port');
  }

  /** Whether `errors` holds any. */
  hasErrors(): boolean {
    return this.errors.length > 0;
  }

  /** Each error, with the text that it concerns and a caret line. */
  formatErrors(): string {
    const source = this.base && !this.#reading.pattern ? this.base.input : this.input;
    return this.errors.map((error) => displayError(error, source)).join('\n\n');
  }

  /** The tokens as a table. */
  display(options?: DisplayOptions): string {
    return this.ast.display(options);
  }

  /** Sets every member that depends on the base. */
  #read(base: Base | undefined): void {
    const compiled = base instanceof Analyze ? base.#reading.pattern : undefined;
    this.#reading = base ? readAsUrl(this.input, compiled ?? base.input) : readAsTemplate(this.input);
    const { pattern, tokens, errors } = this.#reading;
    const ast = createAnalyzeAst(base ? trimUrl(this.input) : this.input, tokens, base ? undefined : pattern?.ast);
    // These are read-only to callers, but `setParser` replaces them.
    Object.assign(this, { base, ast, errors });
  }

  #originText(wanted: TokenKind): string | undefined {
    return this.ast.tokens.find(({ kind }) => kind === wanted)?.text;
  }
}
