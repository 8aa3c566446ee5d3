import type { UrlTree } from '@angular/router';

const FIRST_SWEEP = 256;

/** Gives one object for each URL, so that a binding sees no change. It keeps none alive that no one else holds. */
export class TreePool {
  private readonly trees = new Map<string, WeakRef<UrlTree>>();
  private nextSweep = FIRST_SWEEP;

  /** The tree that already stands for the same URL, or else this one. */
  intern(tree: UrlTree): UrlTree {
    const url = tree.toString();
    const known = this.trees.get(url)?.deref();
    if (known) return known;
    if (this.trees.size >= this.nextSweep) this.sweep();
    this.trees.set(url, new WeakRef(tree));
    return tree;
  }

  private sweep(): void {
    for (const [url, tree] of this.trees) {
      if (!tree.deref()) this.trees.delete(url);
    }
    this.nextSweep = Math.max(FIRST_SWEEP, this.trees.size * 2);
  }
}
