import { untracked, type Signal } from '@angular/core';
import type { UrlSegmentGroup, UrlTree } from '@angular/router';
import { isObject, same, Unwritable, type Values } from '../core';
import { withExplicitKeys, type ExplicitKeys } from '../reading/explicit-keys';
import { isSameQueryAndFragment } from '../query/change';
import { buildLink } from './build-link';
import type { CallBasis, LinkContext } from './link-context';
import type { LinkSetting } from './link-setting';
import { targetOf, type LinkTarget } from './link-target';
import type { Rest } from './rest';

/** The trees of at least so many recent targets are kept, and of at most twice as many. */
const GENERATION = 10_000;

/** A tree, and what it was built from. */
interface Entry {
  readonly tree: UrlTree;
  readonly setting: LinkSetting;
  readonly resets: LinkTarget['resets'];
  /** Only a link that carries the rest of the query depends on it. */
  readonly rest: Rest | undefined;
  readonly removedKeys: readonly string[];
}

/** A call that a view repeats on every check. */
interface Call {
  readonly names: string[];
  readonly members: unknown[];
  readonly readBasis: Signal<CallBasis>;
  readonly basis: CallBasis;
  readonly entry: Entry;
  readonly explicitKeys: ExplicitKeys | undefined;
}

/**
 * Gives a link the same tree while its URL is the same, so that a binding sees no change. It holds plain data alone: a
 * snapshot would keep its page's resolver data alive.
 */
export class LinkCache {
  #recent = new Map<LinkTarget['key'], Entry>();
  #older = new Map<LinkTarget['key'], Entry>();
  /** A view makes its object of values anew only when a member changes, so that object is the quickest key. */
  readonly #calls = new WeakMap<Values, Call>();

  constructor(private readonly context: LinkContext) {}

  /** The tree of some values, or the reason why there is none. It is reactive. */
  treeOf(given: Values): UrlTree | Unwritable {
    const call = this.#calls.get(given);
    if (call && call.readBasis() === call.basis && this.#hasCurrentRest(call.entry) && hasMembers(given, call)) {
      return treeMeaning(call.entry, call.explicitKeys);
    }

    const readBasis = this.context.basisOf(given);
    const basis = readBasis();
    const { setting } = basis;
    const target = targetOf(setting, basis.kept, given);
    if (target instanceof Unwritable) return target;
    const known = this.#recent.get(target.key) ?? this.#older.get(target.key);
    const isCurrent = known?.setting === setting && hasSameResets(known, target) && this.#hasCurrentRest(known);
    const entry = isCurrent ? known : this.#build(setting, target, known);
    if (entry instanceof Unwritable) return entry;
    this.#keep(target.key, entry);
    const explicitKeys = explicitKeysOfCall(entry, given, basis.kept);

    // To note each first call would slow a table's first rendering. In a list or a date, a change would not show.
    const members = known && Object.values(given);
    if (members && !members.some(isObject)) {
      this.#calls.set(given, { names: Object.keys(given), members, readBasis, basis, entry, explicitKeys });
    }
    return treeMeaning(entry, explicitKeys);
  }

  #hasCurrentRest({ rest }: Entry): boolean {
    return rest === undefined || rest === this.context.rest();
  }

  #build(setting: LinkSetting, target: LinkTarget, outdated: Entry | undefined): Entry | Unwritable {
    const built = buildLink(setting, target, untracked(this.context.currentPage));
    if (built instanceof Unwritable) {
      // A change of the rest of the query may make the value good.
      this.context.rest();
      return built;
    }
    const tree = outdated && isSameTree(outdated.tree, built.tree) ? outdated.tree : built.tree;
    const rest = built.keepsRest ? this.context.rest() : undefined;
    return { tree, setting, resets: target.resets, rest, removedKeys: built.removedKeys };
  }

  #keep(key: LinkTarget['key'], entry: Entry): void {
    if (this.#recent.size >= GENERATION && !this.#recent.has(key)) {
      this.#older = this.#recent;
      this.#recent = new Map();
    }
    this.#recent.set(key, entry);
  }
}

function explicitKeysOfCall(
  { setting, rest, removedKeys }: Entry,
  given: Values,
  kept: Values = {},
): ExplicitKeys | undefined {
  const { fields } = setting.keyed;
  // Most rows of a table link to a path alone, and so have nothing to say of any key.
  if (!rest && setting.retained.length === 0 && fields.every(({ where }) => where === 'path')) return undefined;
  return {
    fields,
    given: Object.keys(given),
    kept: Object.keys(kept),
    decidedKeys: removedKeys,
    keepsRest: rest !== undefined,
  };
}

/** Calls that lead to the same URL share a tree, which means what the latest of them said. */
function treeMeaning({ tree }: Entry, explicitKeys: ExplicitKeys | undefined): UrlTree {
  return explicitKeys ? withExplicitKeys(tree, explicitKeys) : tree;
}

function hasSameResets({ resets: a }: Entry, { resets: b }: LinkTarget): boolean {
  return a.length === b.length && a.every(({ key }, index) => key === b[index]?.key);
}

/** Whether an object of values was not changed in place since a call. */
function hasMembers(given: Values, { names, members }: Call): boolean {
  let index = 0;
  for (const name in given) {
    if (name !== names[index] || given[name] !== members[index]) return false;
    index++;
  }
  return index === names.length;
}

/** The router's serializer could tell too, but takes several times as long as building a tree. */
function isSameTree(a: UrlTree, b: UrlTree): boolean {
  return isSameQueryAndFragment(a, b) && same(contentsOf(a.root), contentsOf(b.root));
}

function contentsOf({ segments, children }: UrlSegmentGroup): unknown[] {
  return [
    segments.map(({ path, parameters }) => [path, Object.entries(parameters)]),
    Object.entries(children).map(([outlet, child]) => [outlet, contentsOf(child)]),
  ];
}
