import type { Pattern } from '../core';
import type { Class } from '../source/classes';
import { knownText, memberOf } from './operators';
import { hole } from './text';
import { Callable, optionsOf, Thing, Unknown, type Value } from './value';

/** Something of a package, which is known by its name alone. With no package, it is a global. */
export class Packaged extends Unknown {
  /** The path is spelled as `RouterModule.forRoot`, and is empty for the whole package. With `args`, it was called. */
  constructor(
    readonly from: string,
    readonly path: string,
    readonly args?: readonly Value[],
    readonly origin?: object,
  ) {
    super(from ? `it comes from ${from}` : undefined);
  }

  override named(): Unknown {
    return this;
  }

  /** Whether it is one of some exports of Angular. */
  isAngulars(...paths: string[]): boolean {
    return this.from.startsWith('@angular/') && paths.includes(this.path);
  }
}

/** Where a link leads, as the app says it. */
export type Address =
  | { readonly kind: 'commands'; readonly commands: Value; readonly relativeTo: Value; readonly query: Value }
  | { readonly kind: 'url'; readonly url: Value }
  | { readonly kind: 'typed'; readonly template: Value; readonly values: Value; readonly options?: Value };

/** What a call that makes or follows a link gives. `origin` is that call. */
export class LinkValue extends Thing {
  constructor(
    readonly address: Address,
    readonly isTree: boolean,
    readonly origin?: object,
  ) {
    super();
  }

  override member(name: string): Value {
    return name === 'toString'
      ? new Callable(() => new LinkValue(this.address, false, this.origin))
      : super.member(name);
  }
}

/** The options of a value that are links. */
export function linksAmong(value: Value): LinkValue[] {
  return optionsOf(value).filter((option) => option instanceof LinkValue);
}

/** The query values that a link adds. With `preserve`, the router ignores them. */
export function queryOf(queryParams: Value, handling: Value): Value {
  return optionsOf(handling).includes('preserve') ? undefined : queryParams;
}

/** The URL of the page that is shown. */
export const CURRENT_URL = new Thing();

/** Angular's `Router`. */
export class RouterValue extends Thing {
  override member(name: string): Value {
    switch (name) {
      case 'navigate':
      case 'createUrlTree':
        return new Callable(([commands, extras], origin) => {
          const relativeTo = memberOf(extras, 'relativeTo');
          const query = queryOf(memberOf(extras, 'queryParams'), memberOf(extras, 'queryParamsHandling'));
          return new LinkValue({ kind: 'commands', commands, relativeTo, query }, name === 'createUrlTree', origin);
        });
      case 'navigateByUrl':
      case 'parseUrl':
        return new Callable(([url], origin) => new LinkValue({ kind: 'url', url }, name === 'parseUrl', origin));
      case 'url':
        return CURRENT_URL;
      case 'config':
        return new Packaged('@angular/router', 'Router.config');
      default:
        return super.member(name);
    }
  }
}

/** The `ActivatedRoute` that a class gets by injection, or its snapshot, or a route some levels above it. */
export class InjectedRoute extends Thing {
  constructor(
    readonly owner: Class,
    readonly levelsUp = 0,
  ) {
    super();
  }

  override member(name: string): Value {
    if (name === 'snapshot') return this;
    if (name === 'parent') return new InjectedRoute(this.owner, this.levelsUp + 1);
    if (name === 'root') return null;
    return name === 'params' || name === 'paramMap' ? new RouteParams(this, name) : super.member(name);
  }
}

/** The path parameters of an injected route. */
export class RouteParams extends Thing {
  constructor(
    readonly route: InjectedRoute,
    readonly form: 'params' | 'paramMap',
  ) {
    super();
  }

  override member(name: string): Value {
    if (this.form === 'params') return hole(name);
    return name === 'get' ? new Callable(([key]) => hole(knownText(key))) : super.member(name);
  }
}

/** A template of this library, compiled by the library itself. */
export interface Template {
  readonly pattern: Pattern;
  /** The values whose type is the app's own code, such as a schema, and so cannot be applied. */
  readonly opaqueNames: ReadonlySet<string>;
  /** The indexes of the path's parts that come from `$localize`. */
  readonly translatedParts: ReadonlySet<number>;
  /** Whether it or a parent may have a table of words that cannot be read, so that a literal may be any word. */
  readonly hasUnknownWords: boolean;
}
