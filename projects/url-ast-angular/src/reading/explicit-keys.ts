import type { Params, UrlTree } from '@angular/router';
import type { Field, Pattern, Values } from '../core';

/** What a tree was meant to say, beyond its text: a key that it lacks may have been left out on purpose. */
export interface ExplicitKeys {
  /** The fields of the template that it was written with. */
  readonly fields: readonly Field[];
  /** The names that were given a value, if only their default. */
  readonly given: readonly string[];
  /** Of a typed link: the names whose current values it keeps. It leaves out all its other keys on purpose. */
  readonly kept?: readonly string[];
  /** Its template and values, where a check must judge the keys that are added to it. */
  readonly checked?: { readonly pattern: Pattern; readonly values: Values };
  /** Other keys that it sets or removes on purpose. */
  readonly decidedKeys?: readonly string[];
  /** Whether it has copied the rest of the query from the router's URL, only in order to leave that as it is. */
  readonly keepsRest?: boolean;
}

// By the query, which is the one part of a `redirectTo` function's tree that the router goes on with.
const explicitKeysByQuery = /* @__PURE__ */ new WeakMap<Params, ExplicitKeys>();

/** Notes which keys a tree sets or leaves out on purpose, in place of any earlier note. */
export function withExplicitKeys(tree: UrlTree, explicitKeys: ExplicitKeys): UrlTree {
  explicitKeysByQuery.set(tree.queryParams, explicitKeys);
  return tree;
}

/** The keys that a tree sets or leaves out on purpose, if the library made it. */
export function explicitKeysOf(tree: UrlTree): ExplicitKeys | undefined {
  return explicitKeysByQuery.get(tree.queryParams);
}

/** For each tree that retained keys were added to, the tree without them. */
export const withoutRetainedKeys = /* @__PURE__ */ new WeakMap<UrlTree, UrlTree>();
