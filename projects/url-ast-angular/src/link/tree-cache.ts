import type { UrlSegmentGroup, UrlTree } from '@angular/router';
import { same } from '../core';
import { markDropped } from '../retained/dropped-keys';
import type { LinkBuilder, LinkTarget } from './link-builder';
import { RepeatedCalls } from './repeated-calls';

/** The trees of at least so many recent targets are kept, and of at most twice as many. */
const GENERATION = 10_000;

interface Entry {
  readonly tree: UrlTree;
  /** The last builder that gave this URL for the target. */
  builder: LinkBuilder;
}

/** Gives a link's target the same object while its URL is the same, so that a binding sees no change. */
export class TreeCache {
  /** Asked first, since it needs no target. */
  readonly repeated = new RepeatedCalls();
  private recent = new Map<string, Entry>();
  private older = new Map<string, Entry>();

  /** The tree of a target. It is built again only once a navigation or a write has brought a new builder. */
  treeOf(target: LinkTarget, builder: LinkBuilder): UrlTree {
    const known = this.recent.get(target.key) ?? this.promote(target.key);
    if (known?.builder === builder) {
      // Only a call that has come twice is worth noting: to note each would slow a table's first rendering.
      this.repeated.remember(target.given, builder, known.tree);
      return known.tree;
    }

    const { tree, droppedKeys } = builder.build(target);
    const entry = known && isSameUrl(known.tree, tree) ? known : this.add(target.key, { tree, builder });
    entry.builder = builder;
    if (builder.setting.retainedKeys.length > 0) markDropped(entry.tree, droppedKeys);
    return entry.tree;
  }

  private promote(key: string): Entry | undefined {
    const entry = this.older.get(key);
    return entry && this.add(key, entry);
  }

  private add(key: string, entry: Entry): Entry {
    if (this.recent.size >= GENERATION) {
      this.older = this.recent;
      this.recent = new Map();
    }
    this.recent.set(key, entry);
    return entry;
  }
}

/** The router's serializer could tell too, but takes several times as long as building a tree. */
function isSameUrl(a: UrlTree, b: UrlTree): boolean {
  const hasSameTail = a.fragment === b.fragment && same(Object.entries(a.queryParams), Object.entries(b.queryParams));
  return hasSameTail && same(contentsOf(a.root), contentsOf(b.root));
}

function contentsOf({ segments, children }: UrlSegmentGroup): unknown[] {
  return [
    segments.map(({ path, parameters }) => [path, Object.entries(parameters)]),
    Object.entries(children).map(([outlet, child]) => [outlet, contentsOf(child)]),
  ];
}
