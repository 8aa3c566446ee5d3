import type { Params, UrlTree } from '@angular/router';
import type { Field, Pattern, Values } from '../core';

/** What a tree was meant to say, beyond its text: a key that it lacks may have been left out on purpose. */
export interface Intent {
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
const intents = /* @__PURE__ */ new WeakMap<Params, Intent>();

/** Gives a tree an intent, in place of any earlier one. */
export function withIntent(tree: UrlTree, intent: Intent): UrlTree {
  intents.set(tree.queryParams, intent);
  return tree;
}

/** The intent of a tree that the library made. */
export function intentOf(tree: UrlTree): Intent | undefined {
  return intents.get(tree.queryParams);
}

/** For each tree that retained keys were added to, the tree without them. */
export const withoutRetainedKeys = /* @__PURE__ */ new WeakMap<UrlTree, UrlTree>();
