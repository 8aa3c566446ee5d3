import { assertKnownOptions } from '../assert-options';
import type { UrlIssue } from '../errors';
import { mistake } from '../mistake';
import type { TemplateAst } from '../template/ast';
import type { CheckedTemplate, CheckedTypes, FieldsOf, OptionNames, UrlField } from '../template/field-types';
import { assertEnumsHaveWords } from '../template/advice-text';
import { trimUrl } from '../url/split';
import { Cast, explainMiss } from './cast';
import type { CheckOptions, Refusals } from './check';
import { joinPatterns } from './child';
import type { Values } from './field/field';
import {
  compilePattern,
  WORDS,
  type GivenOptions,
  type PathWords,
  type Pattern,
  type TemplateOptions,
  type TypeEntries,
  type Words,
} from './pattern';
import type { UrlReader } from './reader/general-reader';
import { castLeniently, hasLenientPath } from './reader/lenient-reader';
import { compileReader } from './reader/reader';
import type { FieldValues, HrefArguments } from './value-types';
import { orThrow } from './printer/general-printer';
import { compilePrinter, type UrlPrinter } from './printer/quick-printer';

declare const ngDevMode: boolean | undefined;

/** A compiled template. `Fields` is what its text declares. */
export interface UrlTemplate<Fields extends UrlField = UrlField> {
  /** The template's text. A child's includes its parent's. */
  readonly template: string;
  /** The template's nodes, with their source spans. */
  readonly ast: TemplateAst;
  /** The URL's values, or `null` when its path does not fit. A bad query value reads as its default. */
  match(url: string | URL): FieldValues<Fields> | null;
  /** Why a URL or some of its values were refused. Empty when all is well. */
  explain(url: string | URL): UrlIssue[];
  /**
   * The canonical URL of the values, with defaults left out.
   * @throws `E_UNWRITABLE` for a value that `match` would not give back.
   */
  href(...values: HrefArguments<Fields>): string;
  /** A template for what follows this one's path, with the values of both. */
  child<
    const Template extends string,
    const Types extends CheckedTypes<Template, Types> = never,
    Result = Refusals<Fields | FieldsOf<Template>>,
  >(
    template: CheckedTemplate<Template>,
    types?: Types,
    options?: NoInfer<TemplateOptions<OptionNames<FieldsOf<Template>, 'query'>>> &
      CheckOptions<Fields | FieldsOf<Template, Types>, Result>,
  ): UrlTemplate<Fields | FieldsOf<Template, Types>>;
}

/** Where a template keeps its pattern. */
export const PATTERN = /* @__PURE__ */ Symbol('pattern');

/** A template as it is built, before its text gives it narrower types. */
export interface BuiltTemplate extends Omit<UrlTemplate, 'href' | 'child'> {
  readonly href: (values?: Values) => string;
  readonly [PATTERN]: Pattern;
  child(template: string, types?: TypeEntries, options?: GivenOptions): BuiltTemplate;
}

/**
 * Compiles a template such as `/shop/:category?page.int=1`, inferring every name and type from its text.
 * @param types - Gives names the types that the text cannot: schemas, codecs, regexes and lists of words.
 * @throws A `UrlError` for a mistake in any argument.
 * @example
 * const products = urlTemplate('/shop/:category?page.int=1');
 * products.match('/shop/lamps?page=2'); // { category: 'lamps', page: 2 }
 * products.href({ category: 'rugs' }); // '/shop/rugs'
 */
export function urlTemplate<
  const Template extends string,
  const Types extends CheckedTypes<Template, Types> = never,
  Result = Refusals<FieldsOf<Template>>,
>(
  template: CheckedTemplate<Template>,
  types?: Types,
  options?: NoInfer<TemplateOptions<OptionNames<FieldsOf<Template>, 'query'>>> &
    CheckOptions<FieldsOf<Template, Types>, Result>,
): UrlTemplate<FieldsOf<Template, Types>> {
  const built = buildTemplate(declarePattern(undefined, template, types as TypeEntries, options));
  // The compiler cannot see that the parser and its twin in types agree. The tests do.
  return built as unknown as UrlTemplate<FieldsOf<Template, Types>>;
}

/**
 * The pattern of a template that a program declares, by itself or as a child.
 * @param otherOptions - The names of the options that the caller reads itself.
 */
export function declarePattern(
  parent: Pattern | undefined,
  template: string,
  types?: TypeEntries,
  options?: GivenOptions,
  otherOptions: readonly string[] = [],
): Pattern {
  if (options) assertKnownOptions(options, ['check', 'keys', 'lenient', 'words', ...otherOptions]);
  const inherited = parent ? { ...options, lenient: options?.lenient ?? parent.isLenient } : options;
  const own = compilePattern(template, types, inherited);
  if (typeof ngDevMode === 'undefined' || ngDevMode) assertEnumsHaveWords(template, own.ast, types);
  const pattern = parent ? joinPatterns(parent, own) : own;
  const words = options?.words === undefined ? parent?.words : wordsOf(options.words);
  return words ? words.applyTo(pattern, options?.words !== undefined) : pattern;
}

function wordsOf(given: Partial<PathWords> | null): Words {
  const words = given?.[WORDS];
  if (words) return words;
  const advice =
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
    "takes what translated gives: words: translated('lang', { de: { product: 'produkt' } }).";
  throw mistake('E_INVALID_OPTION', 'words', advice);
}

/** The members of a pattern's template. They need no `this`, so they can be passed around. */
export function buildTemplate(pattern: Pattern): BuiltTemplate {
  // Most templates of an Angular app never read or write a URL as text, so these wait for their first call.
  let reader: UrlReader | undefined;
  let printer: UrlPrinter | undefined;
  const castUrl = (url: string): Cast | undefined => {
    reader ??= compileReader(pattern);
    const texts = reader(url);
    const cast = texts && new Cast(pattern, texts);
    return (!cast || cast.hasBadPath) && hasLenientPath(pattern) ? castLeniently(pattern, url) : cast;
  };
  return {
    template: pattern.template,
    ast: pattern.ast,
    match(url) {
      const cast = castUrl(trimUrl(String(url)));
      return cast && !cast.hasBadPath ? cast.values : null;
    },
    explain(url) {
      const text = trimUrl(String(url));
      return castUrl(text)?.issues() ?? [explainMiss(text)];
    },
    href(values: Values = {}) {
      printer ??= compilePrinter(pattern);
      return orThrow(printer(values));
    },
    child: (template, types, options) => buildTemplate(declarePattern(pattern, template, types, options)),
    [PATTERN]: pattern,
  };
}

/** The pattern of a template that `urlTemplate` or `typedUrl` made. */
export function patternOf(template: Pick<UrlTemplate, 'template'>): Pattern {
  return (template as BuiltTemplate)[PATTERN];
}
