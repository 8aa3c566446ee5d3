import type TS from 'typescript';
import type { PathPart } from '../core';
import type { Site } from '../site';
import type { Class } from '../source/classes';
import type { LinkValue, Template } from '../values/router-values';
import { untagged } from '../values/text';
import type { Shape, Value } from '../values/value';

/** What a route's path has between two slashes. */
export interface Step {
  /** As Angular spells it. A literal may be tagged as translated. */
  readonly word: string;
  readonly isLiteral: boolean;
  /** For a literal that a language may spell otherwise: whether its part knows those words. */
  readonly otherWords?: 'known' | 'unknown' | undefined;
  readonly isOptional: boolean;
  readonly isCatchAll: boolean;
  /** The parameters that it gives. */
  readonly names: readonly string[];
  /** What judges its text, on a typed route. */
  readonly part?: PathPart;
}

/** Which URLs a route takes. */
export interface RoutePath {
  readonly steps: readonly Step[];
  /** Why what follows those steps is unknown, if it is. It completes "A route may serve it, but…". */
  readonly doubt?: string;
  readonly template?: Template;
  /** Whether a bad value leads to a fallback, and not on to the next route. */
  readonly isGuarded?: boolean;
}

/** Where a route redirects to. */
export interface Redirect {
  readonly site: Site;
  /** As a link's. With `toRedirect`, they start where the route's template does. */
  readonly targets: Value;
  /** The trees that its function gives. */
  readonly values: readonly LinkValue[];
  readonly kind: 'text' | 'function' | 'template';
  /** The target of a `toRedirect`, if that is known. */
  readonly template?: Template | undefined;
}

/** A route in one of its mounts. It may also stand for routes that could not be read. */
export interface AppRoute {
  readonly site: Site;
  /** Its code. A function may make several routes with the same. */
  readonly node: TS.Node;
  /** The route object, which all its mounts have in common. */
  readonly definition: object;
  readonly parent: AppRoute | undefined;
  /** Its place in its table. */
  readonly index: number;
  readonly path: RoutePath;
  readonly isFull: boolean;
  readonly outlet: string;
  /** False if it is not in every build, or `canMatch` may pass it over. */
  readonly isSure: boolean;
  readonly hasCanMatch: boolean;
  readonly redirect: Redirect | undefined;
  readonly components: readonly Class[];
  readonly componentName: string | undefined;
  readonly guardNames: readonly string[];
  readonly children: AppRoute[];
}

/** The name of the outlet that has none. */
export const PRIMARY = 'primary';

/** A route and those above it, from the root down. */
export function lineageOf(route: AppRoute | undefined): AppRoute[] {
  return route ? [...lineageOf(route.parent), route] : [];
}

/** Some routes and all below them, each before its children. */
export function withDescendants(routes: readonly AppRoute[]): AppRoute[] {
  return routes.flatMap((route) => [route, ...withDescendants(route.children)]);
}

/** The steps from the root to the end of a route, if all are known. */
export function stepsTo(route: AppRoute | undefined): Step[] | undefined {
  const paths = lineageOf(route).map(({ path }) => path);
  return paths.some(({ doubt }) => doubt !== undefined) ? undefined : paths.flatMap(({ steps }) => steps);
}

/** The whole path of a route, as `/owners/:id`, or `null` if it is unknown. */
export function pathOf(route: AppRoute): string | null {
  const steps = stepsTo(route);
  return steps ? `/${steps.map(({ word }) => untagged(word)).join('/')}` : null;
}

/** Whether a route is `**`. */
export function isWildcard({ path: { steps, template } }: AppRoute): boolean {
  return !template && steps.length === 1 && steps[0]?.word === '**';
}

/** Whether a route only stands for routes that could not be read. */
export function isStandIn({ path, definition }: AppRoute): boolean {
  return path.doubt !== undefined && (definition as Shape).members.size === 0;
}
