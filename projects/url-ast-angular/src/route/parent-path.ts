// What a child can tell of its parents' path while the router matches. The router shows it no route above its own.
import type { Params, Routes, UrlSegment } from '@angular/router';
import { Cast, fieldsOf, ownValue, valueTexts, type Pattern, type RawText, type Texts } from '../core';
import { locate } from '../reading/position';
import { stateOfPrefix } from '../reading/prefix-redirects';
import { pathWithoutRoutes } from '../reading/routed-path';
import { enclosingUrlOf } from '../reading/enclosing-url';

/** The texts of the values in a parent's path. */
export interface ParentPath {
  readonly texts: Texts | undefined;
  /** Whether no `redirectTo` can have changed them unseen. */
  readonly isCertain: boolean;
  /** The routes that took them, if those are known. */
  readonly routes?: Routes;
}

/** Where a parent's segments start among those before its child's, and their texts, if they have its shape. */
export function parentBefore(
  parent: Pattern | undefined,
  before: UrlSegment[],
): { start: number; texts: Texts } | undefined {
  if (!parent?.parts.length) return { start: before.length, texts: [] };
  const position = locate(parent, pathWithoutRoutes(before, 'atEnd'));
  return position && { start: position.start, texts: valueTexts(parent.parts, position.fit) };
}

/**
 * A parent's path, as far as `canMatch` can know it.
 * @param params - Those of the router's snapshot. Before Angular 22, they lack the values of a parent with a component.
 */
export function parentPathOf(parent: Pattern | undefined, segments: UrlSegment[], params: Params = {}): ParentPath {
  if (!parent || fieldsOf(parent.parts).length === 0) return { texts: [], isCertain: true };
  const before = enclosingUrlOf(segments)?.before;
  const state = before ? stateOfPrefix(before, segments) : 'redirected';
  const inUrl = before && state !== 'redirected' ? parentBefore(parent, before)?.texts : undefined;
  if (inUrl && Array.isArray(state)) return { texts: inUrl, isCertain: true, routes: state };

  const inParams = fieldsOf(parent.parts).map(({ name }) => ownValue<RawText>(params, name));
  // On a plain route, a `:param` is a whole segment, of which a value may be only a part.
  const isInParams = parent.parts.every(({ pieces }) => pieces.length === 1) && !inParams.includes(undefined);
  return { texts: isInParams ? inParams : inUrl, isCertain: isInParams };
}

/** Whether one of the texts of a parent's path is bad. */
export function hasBadValue(parent: Pattern | undefined, texts: Texts): boolean {
  return new Cast({ fields: fieldsOf(parent?.parts ?? []) }, texts).hasBadPath;
}
