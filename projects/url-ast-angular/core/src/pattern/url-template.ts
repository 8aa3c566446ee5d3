import type { UrlIssue } from '../errors';
import type { TemplateAst } from '../template/ast';
import type { CheckedTemplate, CheckedTypes, FieldsOf, UrlField } from '../template/field-types';
import { joinPatterns } from './child';
import { href } from './href';
import { castTexts, explainTexts } from './match';
import { compilePattern, type Pattern, type TypeEntries, type Values } from './pattern';
import { compileReadTexts } from './read-texts';
import type { FieldValues, HrefArguments } from './value-types';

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
  child<const Template extends string, const Types extends CheckedTypes<Template, Types> = never>(
    template: CheckedTemplate<Template>,
    types?: Types,
  ): UrlTemplate<Fields | FieldsOf<Template, Types>>;
}

/**
 * Compiles a template such as `/shop/:category?page.int=1`, inferring every name and type from its text.
 * @param types - Gives names the types that the text cannot: schemas, codecs, regexes and lists of words.
 * @throws A `UrlError` for a mistake in the template or in `types`.
 */
export function urlTemplate<const Template extends string, const Types extends CheckedTypes<Template, Types> = never>(
  template: CheckedTemplate<Template>,
  types?: Types,
): UrlTemplate<FieldsOf<Template, Types>> {
  return fromPattern(compilePattern(template, types as TypeEntries)) as UrlTemplate<FieldsOf<Template, Types>>;
}

function fromPattern(pattern: Pattern): object {
  const { template, ast, fields } = pattern;
  const readTexts = compileReadTexts(pattern);
  return {
    // The Angular entry point is another bundle. It reads this, so that the core exports nothing internal.
    _pattern: pattern,
    template,
    ast,
    match: (url: string | URL) => castTexts(fields, readTexts(String(url))),
    explain: (url: string | URL) => explainTexts(fields, readTexts(String(url)), String(url)),
    href: (values: Values = {}) => href(pattern, values),
    child: (text: string, types?: TypeEntries) => fromPattern(joinPatterns(pattern, compilePattern(text, types))),
  };
}
