import {
  DefaultUrlSerializer,
  type ActivatedRouteSnapshot,
  type Route,
  type UrlMatchResult,
  type UrlSegment,
  type UrlSegmentGroup,
  type UrlTree,
} from '@angular/router';
import {
  urlTemplate,
  type CheckedTemplate,
  type CheckedTypes,
  type FieldsOf,
  type FieldValues,
  type HrefArguments,
  type TypedUrlConfig,
  type TypeEntry,
  type TypeValidator,
  type UrlField,
  type UrlTemplate,
} from 'url-ast-angular/core';
import type { Pattern, TypeEntries, Values } from '../../core/src/pattern/pattern';
import { angularPath } from './angular-path';
import { createMatcher } from './match-segments';
import type { Mount } from './mount';
import { readValues } from './read-route';

/** A template that is also a `UrlMatcher`. `Fields` is what its text declares. */
export interface TypedUrl<Fields extends UrlField = UrlField> extends UrlTemplate<Fields> {
  /** Consumes the template's own segments. A bad path value gives `null`, so the next route gets its turn. */
  (segments: UrlSegment[], group: UrlSegmentGroup, route: Route): UrlMatchResult | null;
  /** Angular's spelling of the whole path (`product/:id`), for server routes. `undefined` where there is none. */
  readonly path: string | undefined;
  /** `href` as a `UrlTree`. */
  urlTree(...values: HrefArguments<Fields>): UrlTree;
  /**
   * The values on a route, for guards, resolvers and title functions.
   * @throws `E_WRONG_ROUTE` unless that route or an ancestor holds this template.
   */
  read(snapshot: ActivatedRouteSnapshot): FieldValues<Fields>;
  /** A template for a child route. It matches only its own segments, and its values and links include these. */
  child<const Template extends string, const Types extends CheckedTypes<Template, Types> = never>(
    template: CheckedTemplate<Template>,
    types?: Types,
  ): TypedUrl<Fields | FieldsOf<Template, Types>>;
}

/** The fields that an explicit type argument states. All are path values. */
export type StatedFields<Params> = {
  [Name in keyof Params & string]: UrlField<
    Name,
    Params[Name],
    'segment',
    undefined extends Params[Name] ? 'optional' : 'required'
  >;
}[keyof Params & string];

/**
 * Declares a URL once, for its route, its guard, its signals and its links.
 * @param types - Gives names the types that the text cannot: schemas, codecs, regexes and lists of words.
 * @throws A `UrlError` for a mistake in the template or in `types`.
 */
export function typedUrl<const Template extends string, const Types extends CheckedTypes<Template, Types> = never>(
  template: CheckedTemplate<Template>,
  types?: Types,
  config?: TypedUrlConfig,
): TypedUrl<FieldsOf<Template, Types>>;
/** The same, with the path values stated in place of inferred, as in typed-url. */
export function typedUrl<Params = never>(
  template: NoInfer<[Params] extends [never] ? never : string>,
  types?: NoInfer<{ readonly [Name in keyof Params]?: TypeEntry }>,
  config?: TypedUrlConfig,
): TypedUrl<StatedFields<NoInfer<Params>>>;
export function typedUrl(template: string, types?: object, config: TypedUrlConfig = {}): object {
  return declare(urlTemplate as Compile, template, types as TypeEntries, config);
}

type Compile = (template: string, types?: TypeEntries) => object;

/** What this file uses of a template that the core compiled. */
interface Compiled {
  readonly _pattern: Pattern;
  readonly href: (values: Values) => string;
  readonly child: Compile;
}

function declare(
  compile: Compile,
  text: string,
  types: TypeEntries | undefined,
  config: TypedUrlConfig,
  parent?: Mount,
): object {
  // Compiling casts the defaults, so a validator must be ready first.
  for (const name in types) (types[name] as Partial<TypeValidator> | undefined)?.initialize?.(config);
  const template = compile(text, types) as Compiled;
  const pattern = template._pattern;
  const mount: Mount = { ...config, ...pattern, own: pattern.parts.slice(parent?.parts.length), parent };
  return Object.assign(createMatcher(mount), template, {
    _pattern: mount,
    path: pattern.ast.hasPath ? angularPath(pattern.parts) : undefined,
    urlTree: (values: Values) => new DefaultUrlSerializer().parse(template.href(values)),
    read: (snapshot: ActivatedRouteSnapshot) => readValues(mount, snapshot),
    child: (childText: string, childTypes?: TypeEntries) =>
      declare(template.child, childText, childTypes, config, mount),
  });
}
