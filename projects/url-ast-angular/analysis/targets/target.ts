import type { Pattern } from '../core';
import type { InjectedRoute } from '../values/router-values';
import { mayHoldSlash, spelled } from '../values/text';
import { Thing, type Value } from '../values/value';

/** In place of a segment: any number of segments, of any text. */
export const ANY_SEGMENTS = '\uFDEF';

/** The parts of a `Target`. Segments are decoded, and may have holes. */
export interface TargetParts {
  readonly segments: readonly string[];
  /** Whether it stays on its page, or is not for this app's router. */
  readonly needsNoRoute?: boolean;
  /** What it is relative to: a route, or where a template starts. With none, it starts at the root. */
  readonly start?: InjectedRoute | Pattern | undefined;
  /** How many segments its `..` take off first. */
  readonly stepsUp?: number;
  /** The segments of each named outlet that it opens. */
  readonly outlets?: ReadonlyMap<string, readonly string[]>;
  /** An object of query values. */
  readonly query?: Value;
  /** The segments that may turn out to be objects of matrix parameters, counted from the end. */
  readonly mayBeMatrix?: readonly number[];
  /** Whether the app's `UrlSerializer` reads it. */
  readonly isParsed?: boolean;
  /** Whether it is text with no slash in front, which a redirect takes as relative. */
  readonly isRelativeText?: boolean;
}

/** One place that a link may lead to. */
export class Target extends Thing {
  constructor(readonly parts: TargetParts) {
    super();
  }
}

/** The target of a link that stays on its page, or needs no route. */
export const NEEDS_NO_ROUTE = new Target({ segments: [], needsNoRoute: true });

/** A path for people. */
export function spellPath(segments: readonly string[]): string {
  const words = segments.map((segment) => (segment === ANY_SEGMENTS ? '**' : spelled(segment).replaceAll('/', '%2F')));
  return `/${words.join('/')}`;
}

/** A path in which each hole that may hold a slash is as wide as it can be. */
export function widened(segments: readonly string[]): string[] {
  return segments.map((segment) => (mayHoldSlash(segment) ? ANY_SEGMENTS : segment));
}

/** A path that may go on with any segments. */
export function openEnded(segments: readonly string[]): string[] {
  return [...segments, ANY_SEGMENTS];
}
