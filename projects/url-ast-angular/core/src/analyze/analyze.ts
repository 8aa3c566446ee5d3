import { attempt } from '../attempt';
import { UrlError, type UrlPart } from '../errors';
import type { Field } from '../pattern/field';
import { explainTexts } from '../pattern/match';
import { compilePattern, type Pattern, type Values } from '../pattern/pattern';
import { compileReadTexts, type Texts } from '../pattern/read-texts';
import type { TemplateAst, TemplateNode } from '../template/ast';
import { parseTemplate } from '../template/parse-template';
import { decode } from '../url/decode';
import { MAX_URL_LENGTH } from '../url/limits';
import { listed, readQuery, type RawText } from '../url/query';
import { splitUrl } from '../url/split';
import { displayError, displayTokens, type DisplayOptions } from './display';
import { nameTokens } from './name-tokens';
import type { AsText, FieldsIn, PresentValues } from './result-types';
import { tokenize, type Token } from './tokens';

/** What `Analyze` parsed. Only a valid template has `nodes`, and any input has `tokens`. */
export interface AnalyzeAst extends TemplateAst {
  /** The input, cut into tokens. */
  readonly tokens: readonly Token[];
  /** The tokens as a table. */
  display(options?: DisplayOptions): string;
}

/** Takes a template or a URL apart. Given the `Analyze` of a template as `base`, it reads a URL's typed values. */
export class Analyze<
  const Path extends string = string,
  TypedPath extends string = Path,
  Parser extends { readonly input: string } | undefined = undefined,
> {
  /** The text that was given. */
  readonly input: Path;
  /** The template's `Analyze`, if one was given. */
  readonly base: Parser;
  /** What was parsed. */
  readonly ast: AnalyzeAst;
  /** The template's mistakes, or why the URL does not fit it. A value that cannot be cast throws from its getter. */
  readonly errors: UrlError[] = [];
  private readonly pattern: Pattern | undefined;
  private readonly texts: Texts | undefined;

  /** Never throws: see `errors`. */
  constructor(input: Path, base?: Parser & { readonly input: TypedPath }) {
    this.input = input;
    this.base = base as Parser;
    try {
      this.pattern = (base as Analyze | undefined)?.pattern ?? compileChecked(base ? base.input : input);
    } catch (error) {
      this.errors.push(error as UrlError);
    }
    if (base && this.pattern) {
      this.texts = compileReadTexts(this.pattern)(input);
      for (const { code, message } of this.texts ? [] : explainTexts([], undefined, input)) {
        this.errors.push(new UrlError(code, message, 0, input.length));
      }
    }
    const ast = base ? undefined : this.pattern?.ast;
    const cut = input.length > MAX_URL_LENGTH ? [] : tokenize(input, ast);
    const tokens = this.texts ? nameTokens(cut, this.pattern as Pattern) : cut;
    const [, origin = '', path] = splitUrl(input);
    const display = (options?: DisplayOptions): string => displayTokens(tokens, options);
    this.ast = { origin, hasPath: !!path, nodes: [], ...ast, tokens, display };
  }

  /** Without `base`, the names in the path. With it, the cast path values. */
  getParams(): Parser extends object ? PresentValues<FieldsIn<TypedPath, 'segment' | 'catchAll'>> : string[] {
    if (this.base) return this.collect('path', (field, raw) => this.cast(field, raw)) as never;
    return (this.pattern?.parts.flatMap(({ name }) => name ?? []) ?? []) as never;
  }

  /** Without `base`, the decoded text of every key. With it, the declared keys, cast, with their defaults. */
  getSearchParams(): Parser extends object
    ? PresentValues<FieldsIn<TypedPath, 'query'>>
    : Map<string, string | string[]> {
    if (this.base) return this.collect('query', (field, raw) => this.cast(field, raw)) as never;
    return readQuery(splitUrl(this.input)[3] ?? '') as never;
  }

  /** Without `base`, the decoded fragment. With it, that text under the name that the template gives it. */
  getFragment(): Parser extends object ? PresentValues<AsText<FieldsIn<TypedPath, 'fragment'>>> : string | undefined {
    if (!this.base) return (decode(splitUrl(this.input)[4] ?? '') || undefined) as never;
    return this.collect('fragment', (field, raw) =>
      this.cast(field, raw) === undefined ? undefined : raw || field.default,
    ) as never;
  }

  /** The path values as text, with a list for a catch-all. Without `base` there are none. */
  getStaticProps(): Parser extends object
    ? PresentValues<AsText<FieldsIn<TypedPath, 'segment' | 'catchAll'>>>
    : Record<string, never> {
    return this.collect('path', (field, raw) =>
      field.catchAll ? [...listed(raw)] : (listed(raw)[0] ?? field.default),
    ) as never;
  }

  /** The path as written. A template's has no types or defaults. */
  getPathname(): string {
    const segments = splitUrl(this.input)[2].split('/');
    const valueAt = (segment: string): TemplateNode | undefined =>
      this.ast.nodes.find(({ name, where, text }) => name && where === 'path' && text === segment);
    return segments.map((segment) => withoutType(valueAt(segment)) ?? segment).join('/') || '/';
  }

  /** The scheme, such as `'https'`. */
  getProtocol(): string | undefined {
    return this.originText('Protocol')?.toLowerCase();
  }

  /** The host, as `URL` spells it. */
  getHostname(): string | undefined {
    return attempt((origin) => new URL(origin).hostname, this.ast.origin) || this.originText('Hostname');
  }

  /** The port as written, such as `'8080'`. */
  getPort(): string | undefined {
    return this.originText('Port');
  }

  /** Whether `errors` holds any. */
  hasErrors(): boolean {
    return this.errors.length > 0;
  }

  /** Each error, with the text that it concerns and a caret line. */
  formatErrors(): string {
    const source = this.base && !this.pattern ? this.base.input : this.input;
    return this.errors.map((error) => displayError(error, source)).join('\n\n');
  }

  /** The tokens as a table. */
  display(options?: DisplayOptions): string {
    return this.ast.display(options);
  }

  private originText(wanted: Token['kind']): string | undefined {
    return this.ast.tokens.find(({ kind }) => kind === wanted)?.text;
  }

  private collect(where: UrlPart, read: (field: Field, raw: RawText | undefined) => unknown): Values {
    const values: Values = {};
    this.pattern?.fields.forEach((field, index) => {
      const value = this.texts && field.where === where ? read(field, this.texts[index]) : undefined;
      if (value !== undefined) values[field.name] = value;
    });
    return values;
  }

  private cast(field: Field, raw: RawText | undefined): unknown {
    const issue = field.explain(raw);
    if (!issue) return field.parse(raw);
    const held = this.ast.tokens.filter(({ name }) => name === field.name);
    throw new UrlError(issue.code, issue.message, held[0]?.start, held.at(-1)?.end);
  }
}

/** `Analyze` is for text that may be wrong, so it checks the grammar in a production build too. */
function compileChecked(template: string): Pattern {
  parseTemplate(template);
  return compilePattern(template);
}

function withoutType(node: TemplateNode | undefined): string | undefined {
  if (!node) return undefined;
  const opening = /^:~?|^[^[]*\[+[.~]*/.exec(node.text)?.[0] ?? '';
  return opening + node.name + ']'.repeat(opening.split('[').length - 1) + node.suffix;
}
