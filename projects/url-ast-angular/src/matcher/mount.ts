import type { ActivatedRouteSnapshot, Route } from '@angular/router';
import type { PathPart } from '../../core/src/pattern/fit-path';
import type { Pattern } from '../../core/src/pattern/pattern';

/** A template as a route holds it. The pattern is the whole template, its parent's part included. */
export interface Mount extends Pattern {
  /** The segments that it adds to its parent's. */
  readonly own: readonly PathPart[];
  readonly parent?: Mount | undefined;
  /** Whether to log why a URL was refused. */
  readonly debug?: boolean | undefined;
  /** How many of its own segments the routes above this one consumed. None, if left out. */
  readonly above?: (route: ActivatedRouteSnapshot) => number;
}

/** A matcher or a guard that makes its route a typed one. The router copies routes, but not their functions. */
export interface Mounted {
  readonly _pattern: Mount;
}

/** Marks a matcher or a guard as holding a template. */
export const mounted = <T extends object>(target: T, mount: Mount): T & Mounted =>
  Object.assign(target, { _pattern: mount });

/** The mount of a `typedUrl`. */
export const mountOf = (url: object): Mount => (url as Mounted)._pattern;

/** The templates that a route holds. */
export const mountsOn = (route: Route | null): Mount[] =>
  [route?.matcher, route?.canMatch, route?.canActivate]
    .flat()
    .flatMap((holder) => (holder as Partial<Mounted> | undefined)?._pattern ?? []);

/** How a route holds a template, if it does. */
export const heldBy = (route: ActivatedRouteSnapshot, mount: Mount): Mount | undefined =>
  mountsOn(route.routeConfig).find((held) => held.fields === mount.fields);

/** Whether the template can be read on this route. One that adds no path is read wherever its parent is. */
export const isReadable = (mount: Mount, route: ActivatedRouteSnapshot): unknown =>
  !mount.ast.hasPath ||
  route.pathFromRoot.some((holder) => heldBy(holder, mount)) ||
  (!mount.own.length && mount.parent && isReadable(mount.parent, route));
