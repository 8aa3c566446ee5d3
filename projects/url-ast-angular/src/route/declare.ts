import type { Signal } from '@angular/core';
import { UrlTree, type UrlMatcher } from '@angular/router';
import type {
  CheckedTemplate,
  CheckedTypes,
  CheckOptions,
  FieldsOf,
  TypedUrlConfig,
  TypeEntry,
  TypeValidator,
  UrlField,
} from 'url-ast-angular/core';
import {
  buildTemplate,
  declarePattern,
  mistake,
  orThrow,
  writeDecodedUrl,
  type OptionNames,
  type Pattern,
  type Refusals,
  type TypeEntries,
  type Values,
} from '../core';
import { withExplicitKeys } from '../reading/explicit-keys';
import { followContext, isResourceContext, type ResourceContext } from '../reading/read-context';
import type { PartialSnapshot } from '../reading/read-partial';
import { readValues } from '../reading/read-route';
import { rememberOptions, type StatedFields, type TypedUrl, type TypedUrlOptions } from '../reading/typed-url';
import { assertWriteOptions, WRITE_OPTIONS } from '../reading/write-options';
import { primaryRoot, toSegments } from '../platform/url-tree';
import { escapeIndexHtml } from '../platform/versions/index-html';
import { angularPath } from './angular-path';
import { bareMatcher } from './matcher';

declare const ngDevMode: boolean | undefined;

/** The options that `typedUrl` has beside those of `urlTemplate`. */
const ROUTER_OPTIONS: readonly string[] = /* @__PURE__ */ ['byUrl', 'debug'].concat(WRITE_OPTIONS);

/** A `TypedUrl` as it is built, before its text gives it narrower types. */
interface BuiltUrl extends Omit<TypedUrl, 'child'>, UrlMatcher {
  child(template: string, types?: TypeEntries, options?: TypedUrlOptions): BuiltUrl;
}

/** What a child takes over from its parent. */
interface Parent {
  readonly pattern: Pattern;
  readonly config: TypedUrlConfig;
}

/**
 * Declares a URL once, for its route, its guard, its signals and its links.
 * @param types - Gives names the types that the text cannot: schemas, codecs, regexes and lists of words.
 * @param options - How its values are read, and how they are written by every component.
 * @throws A `UrlError` for a mistake in any argument.
 * @example
 * export const products = typedUrl(
 *   'shop/:category?page=1&q',
 *   { page: intBetween(1, 9999) },
 *   { debounce: { q: 300 }, reset: { page: ['q'] } },
 * );
 */
export function typedUrl<
  const Template extends string,
  const Types extends CheckedTypes<Template, Types> = never,
  Result = Refusals<FieldsOf<Template>>,
>(
  template: CheckedTemplate<Template>,
  types?: Types,
  options?: NoInfer<
    TypedUrlOptions<OptionNames<FieldsOf<Template>, 'query' | 'fragment'>, OptionNames<FieldsOf<Template>, 'query'>>
  > &
    CheckOptions<FieldsOf<Template, Types>, Result>,
): TypedUrl<FieldsOf<Template, Types>>;
/** The same, with the path values stated in place of inferred, as in typed-url. */
export function typedUrl<Params = never>(
  template: NoInfer<[Params] extends [never] ? never : string>,
  types?: NoInfer<{ readonly [Name in keyof Params]?: TypeEntry }>,
  options?: TypedUrlOptions & { check?(values: NoInfer<Params> & Record<string, unknown>): Refusals<UrlField> },
): TypedUrl<StatedFields<NoInfer<Params>>>;
export function typedUrl(template: string, types?: object, options?: object): UrlMatcher {
  return declare(undefined, template, types as TypeEntries, options);
}

function declare(parent: Parent | undefined, text: string, types?: TypeEntries, options?: TypedUrlOptions): BuiltUrl {
  const config = parent && options ? { ...parent.config, ...options } : (options ?? parent?.config ?? {});
  // Compiling casts the defaults, so a validator must be ready first.
  for (const name in types) (types[name] as Partial<TypeValidator> | undefined)?.initialize?.(config);
  const pattern = declarePattern(parent?.pattern, text, types, options, ROUTER_OPTIONS);
  if (options) {
    assertRouterWords(pattern);
    assertWriteOptions([pattern], options);
    rememberOptions(pattern, options);
  }

  const template = buildTemplate(pattern);
  return Object.assign(bareMatcher(pattern), template, {
    path: pattern.ast.hasPath ? angularPath(pattern.parts) : undefined,
    href: (values?: Values) => escapeIndexHtml(template.href(values)),
    urlTree(values: Values = {}): UrlTree {
      const { segments, query, fragment } = orThrow(writeDecodedUrl(pattern, values));
      const tree = new UrlTree(primaryRoot(toSegments(segments)), query, fragment);
      // Most rows of a table link to a path alone, and so have nothing to say of any key.
      if (pattern.fields.every(({ where }) => where === 'path')) return tree;
      const given = Object.keys(values).filter((name) => values[name] !== undefined);
      return withExplicitKeys(tree, {
        fields: pattern.fields,
        given,
        kept: [],
        ...(pattern.checks.length > 0 && { checked: { pattern, values } }),
      });
    },
    read: createRead(pattern),
    child: (childText: string, childTypes?: TypeEntries, childOptions?: TypedUrlOptions) =>
      declare({ pattern, config }, childText, childTypes, childOptions),
  });
}

function assertRouterWords({ words }: Pattern): void {
  if (!words || 'redirectNow' in words) return;
  const advice =
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
    "lacks the router's code. Import translated from 'url-ast-angular', and not from its core.";
  throw mistake('E_INVALID_OPTION', 'words', advice);
}

function createRead(pattern: Pattern): (source: PartialSnapshot | ResourceContext) => Values {
  const followed = new WeakMap<ResourceContext, Signal<Values>>();
  return (source) => {
    if (!isResourceContext(source)) return readValues(pattern, source);
    const values = followed.get(source) ?? followContext(pattern, source);
    followed.set(source, values);
    return values();
  };
}
