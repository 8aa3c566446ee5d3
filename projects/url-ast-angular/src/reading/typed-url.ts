import type { Route, UrlMatchResult, UrlSegment, UrlSegmentGroup, UrlTree } from '@angular/router';
import type {
  CheckedTemplate,
  CheckedTypes,
  CheckOptions,
  FieldsOf,
  HrefArguments,
  TemplateOptions,
  TypedUrlConfig,
  UrlField,
  UrlTemplate,
} from 'url-ast-angular/core';
import type { OptionNames, Pattern, Read, Refusals } from '../core';
import type { ResourceContext } from './read-context';
import type { PartialSnapshot } from './read-partial';
import type { RouterPathWords } from './router-words';
import type { WriteOptions } from './write-options';

/** A template that is also a `UrlMatcher`. `Fields` is what its text declares. */
export interface TypedUrl<Fields extends UrlField = UrlField> extends UrlTemplate<Fields> {
  /** Consumes the template's own segments. A bad path value gives `null`, so the next route gets its turn. */
  (segments: UrlSegment[], group: UrlSegmentGroup, route: Route): UrlMatchResult | null;
  /** Angular's spelling of the whole path (`product/:id`), for server routes. `undefined` where there is none. */
  readonly path: string | undefined;
  /** `href` as a `UrlTree`. With a template that has no path, it points at `/`. */
  urlTree(...values: HrefArguments<Fields>): UrlTree;
  /**
   * The values of the navigation in flight, given the context of a route's `resources`. It is reactive.
   * @throws `E_WRONG_ROUTE` if its `params` lack a required value, or have a bad one.
   */
  read(context: ResourceContext): Read<Fields>['values'];
  /**
   * The values on a route, for guards, resolvers, and `title` and `redirectTo` functions.
   * @throws `E_WRONG_ROUTE` unless that route or an ancestor holds this template, or it is active by `byUrl`.
   */
  read(snapshot: PartialSnapshot): Read<Fields>['values'];
  /** A template for a child route. It matches only its own segments, and its values and links include these. */
  child<
    const Template extends string,
    const Types extends CheckedTypes<Template, Types> = never,
    Result = Refusals<Fields | FieldsOf<Template>>,
  >(
    template: CheckedTemplate<Template>,
    types?: Types,
    options?: NoInfer<
      TypedUrlOptions<
        OptionNames<Fields | FieldsOf<Template>, 'query' | 'fragment'>,
        OptionNames<FieldsOf<Template>, 'query'>
      >
    > &
      CheckOptions<Fields | FieldsOf<Template, Types>, Result>,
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
 * The third argument of `typedUrl` and of its `child`. `Name` is the names that can be written, a parent's included,
 * and `OwnKey` those of the template's own query values.
 */
export interface TypedUrlOptions<Name extends PropertyKey = string, OwnKey extends PropertyKey = Name>
  extends TypedUrlConfig, TemplateOptions<OwnKey>, WriteOptions<Name> {
  /** Each language's words for the literal segments, from the `translated` of `url-ast-angular`. Children inherit them. */
  readonly words?: RouterPathWords;
  /**
   * Makes the template active while the primary path starts with it and its path values are valid, whatever routes show
   * the page. Where an active route holds it, that route decides. Children inherit it.
   *
   * While the URL does not fit, `injectRoute` keeps its last values and drops writes. A page that stays has an
   * issue then. The template's options hold for other templates' writes while anything uses it.
   */
  readonly byUrl?: boolean;
}

const declaredOptions = /* @__PURE__ */ new WeakMap<Pattern, TypedUrlOptions>();

/** Keeps the options that a template was declared with. */
export function rememberOptions(pattern: Pattern, options: TypedUrlOptions): void {
  declaredOptions.set(pattern, options);
}

/** The options that a template itself was declared with, without its parents'. */
export function optionsOf(pattern: Pattern): TypedUrlOptions | undefined {
  return declaredOptions.get(pattern);
}

/** Whether an option is on for a template, or else for the nearest parent that says. */
export function hasOption(pattern: Pattern, name: 'debug' | 'byUrl'): boolean {
  return optionsOf(pattern)?.[name] ?? (pattern.parent !== undefined && hasOption(pattern.parent, name));
}
