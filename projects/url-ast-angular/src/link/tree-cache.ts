import type { UrlSegmentGroup, UrlTree } from '@angular/router';
import { isObject, listed, type RawText, type Values } from '../core';

/** The trees of at least so many recent URLs are kept, and of at most twice as many. */
const GENERATION = 10_000;

/** No URL holds half of a surrogate pair, so these cannot be mistaken for text. */
const NEXT_TEXT = '\ud800';
const NEXT_PART = '\ud801';

/** The last call with one object of values. */
interface Call {
  readonly context: object;
  /** The values as they were. There is none if one is a list or a date, in which a change would not show. */
  readonly copy: Values | undefined;
  readonly tree: UrlTree | null;
}

/** Gives one object for each URL of a link, so that a binding sees no change, and spares a view the rebuilding. */
export class TreeCache {
  private recent = new Map<string, UrlTree>();
  private older = new Map<string, UrlTree>();
  // A template calls a link on every check, but makes the object of values anew only when a member changes.
  private readonly calls = new WeakMap<Values, Call>();

  /** The result of the last call with these values, if neither they nor the context have changed since. */
  recall(values: Values, context: object): UrlTree | null | undefined {
    const call = this.calls.get(values);
    return call?.context === context && call.copy && haveSameMembers(values, call.copy) ? call.tree : undefined;
  }

  /** Notes the result of a call. */
  remember(values: Values, context: object, tree: UrlTree | null): void {
    this.calls.set(values, { context, copy: Object.values(values).some(isObject) ? undefined : { ...values }, tree });
  }

  /** The tree that already stands for the same URL, or else this one. */
  intern(tree: UrlTree): UrlTree {
    const key = keyOfTree(tree);
    const known = this.recent.get(key);
    if (known) return known;
    const kept = this.older.get(key) ?? tree;
    if (this.recent.size >= GENERATION) {
      this.older = this.recent;
      this.recent = new Map();
    }
    this.recent.set(key, kept);
    return kept;
  }
}

function haveSameMembers(a: Values, b: Values): boolean {
  for (const name in a) if (a[name] !== b[name] || !(name in b)) return false;
  for (const name in b) if (!(name in a)) return false;
  return true;
}

/** A text that differs where URLs do. The router's serializer takes several times as long as building the tree. */
function keyOfTree({ root, queryParams, fragment }: UrlTree): string {
  let key = keyOfGroup(root);
  for (const name in queryParams)
    key += NEXT_PART + name + NEXT_TEXT + listed(queryParams[name] as RawText).join(NEXT_TEXT);
  return fragment === null ? key : key + NEXT_PART + NEXT_PART + fragment;
}

function keyOfGroup({ segments, children }: UrlSegmentGroup): string {
  let key = '';
  for (const { path, parameters } of segments) {
    key += NEXT_TEXT + path;
    for (const name in parameters) key += `${NEXT_PART};${name}${NEXT_TEXT}${parameters[name]}`;
  }
  for (const outlet in children)
    key += `${NEXT_PART}(${outlet}${keyOfGroup(children[outlet] as UrlSegmentGroup)}${NEXT_PART})`;
  return key;
}
