import type { UrlTree } from '@angular/router';
import { spellingsOf } from './retained-text';

const dropped = /* @__PURE__ */ new WeakMap<UrlTree, readonly string[]>();

/** Notes the query keys that a write or a link leaves out on purpose, so that they are not retained. */
export function markDropped(tree: UrlTree, keys: readonly string[]): void {
  dropped.set(tree, keys);
}

/** Whether a tree leaves a key out on purpose. */
export function isDropped(tree: UrlTree, key: string): boolean {
  return dropped.get(tree)?.some((one) => spellingsOf(key).includes(one)) ?? false;
}
