import type { ActivatedRouteSnapshot, Route } from '@angular/router';
import type { PathPart } from '../../core/src/pattern/fit-path';
import type { Pattern } from '../../core/src/pattern/pattern';

/** A template as a route holds it. */
export interface Mount {
  /** The whole template, its parent's part included. */
  readonly pattern: Pattern;
  /** The segments that it adds to its parent's. */
  readonly parts: readonly PathPart[];
  readonly parent?: Mount | undefined;
  /** Whether to log why a URL was refused. */
  readonly debug?: boolean | undefined;
  /** How many of those segments the routes above this one consumed. None, if left out. */
  readonly above?: (route: ActivatedRouteSnapshot) => number;
}

/** A matcher or a guard that makes its route a typed one. The router copies routes, but not their functions. */
export interface Mounted {
  readonly _mount: Mount;
}

/** Marks a matcher or a guard as holding a template. */
export function mounted<T extends object>(target: T, mount: Mount): T & Mounted {
  return Object.assign(target, { _mount: mount });
}

/** The mount of a `typedUrl`. */
export function mountOf(url: object): Mount {
  return (url as Mounted)._mount;
}

/** The templates that a route holds. */
export function mountsOn(route: Route | null): Mount[] {
  return [route?.matcher, route?.canMatch, route?.canActivate]
    .flat()
    .flatMap((holder) => (holder as Partial<Mounted> | undefined)?._mount ?? []);
}

/** The nearest route, from this one up, that holds the template, and how it holds it. */
export function findMount(
  { pattern }: Mount,
  from: ActivatedRouteSnapshot,
): [route: ActivatedRouteSnapshot, mount: Mount] | undefined {
  for (let route: ActivatedRouteSnapshot | null = from; route; route = route.parent) {
    for (const mount of mountsOn(route.routeConfig)) if (mount.pattern === pattern) return [route, mount];
  }
  return undefined;
}

/** Whether the template can be read on this route. One that adds no path is read wherever its parent is. */
export function isReadable(mount: Mount, route: ActivatedRouteSnapshot): boolean {
  return (
    !!findMount(mount, route) ||
    !mount.pattern.ast.hasPath ||
    (!mount.parts.length && !!mount.parent && isReadable(mount.parent, route))
  );
}
