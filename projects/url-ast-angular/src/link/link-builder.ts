import { UrlTree, type ActivatedRouteSnapshot, type Params, type UrlSegmentGroup } from '@angular/router';
import {
  compilePrinter,
  orThrow,
  ownerOfKey,
  same,
  writeDecodedUrl,
  writeField,
  type Field,
  type Pattern,
  type Unwritable,
  type UrlPrinter,
  type Values,
} from '../core';
import { hasNamedOutlets, pathsOf, toSegments } from '../platform/url-tree';
import type { UrlTail } from '../platform/versions';
import { keyOf, type Slot } from '../query/change';
import { resetsOf, type Layer } from '../query/layers';
import type { Keyed, Origin } from './link-context';
import { isSegment, rootAmongOutlets, rootOfSteps, type Step } from './link-path';
import { rootWithOutlet } from './outlet-root';
import { retainedText } from '../retained/retained-text';

const NONE: readonly never[] = [];

/** All that a link depends on, but for the values of a call. */
export interface LinkSetting {
  readonly link: Keyed;
  readonly outlet: string | undefined;
  /** `undefined` while the link has no `from`, or that is not active. */
  readonly origin: Origin | undefined;
  readonly layers: readonly Layer[];
  readonly retainedKeys: readonly string[];
  readonly root: ActivatedRouteSnapshot;
  /** The current URL. */
  readonly tree: UrlTree;
  /** Its query and fragment, with the pending writes. */
  readonly tail: UrlTail;
}

/** The values of a call, with those that are kept and reset. */
export interface LinkTarget {
  /** The cache's key. For one builder, two targets with the same key have the same URL. */
  readonly key: string;
  readonly given: Values;
  readonly values: Values;
  readonly resets: readonly Slot[];
}

/** A link's URL, and the retained keys that it leaves out on purpose. */
export interface BuiltLink {
  readonly tree: UrlTree;
  readonly droppedKeys: readonly string[];
}

/** Builds the links of one setting. What all of them share is worked out once, for a table may have a thousand. */
export class LinkBuilder {
  private readonly pattern: Pattern;
  private readonly writeHref: UrlPrinter;
  /** The names of its values that have a retained key. */
  private readonly retainedNames: string[];
  private readonly hasOpenOutlets: boolean;

  constructor(readonly setting: LinkSetting) {
    const { link, tree, retainedKeys } = setting;
    this.pattern = { ...link.pattern, fields: link.fields };
    this.writeHref = compilePrinter(this.pattern);
    this.retainedNames = retainedKeys.flatMap((key) => ownerOfKey(link.fields, key)?.name ?? []);
    this.hasOpenOutlets = hasNamedOutlets(tree.root);
  }

  /** Where the values of a call lead, or the reason why they lead nowhere. */
  targetOf(given: Values): LinkTarget | Unwritable {
    const resets = this.resetsBy(given);
    const values = this.valuesOf(given, resets);
    const href = this.writeHref(values);
    if (typeof href !== 'string') return href;
    let key = href;
    // To give a retained key its default drops it, while to leave it out keeps it.
    for (const name of this.retainedNames) if (Object.hasOwn(given, name)) key += `##${name}`;
    return { key, given, values, resets };
  }

  /** The link to a target. */
  build({ given, values, resets }: LinkTarget): BuiltLink {
    const written = orThrow(writeDecodedUrl(this.pattern, values));
    const { outlet, tree, tail } = this.setting;
    const root = this.rootOf(written.segments);
    const keepsRest = !this.pattern.ast.hasPath || outlet !== undefined;
    const queryParams: Params = written.query;
    if (!root || keepsRest) this.addUndeclaredKeys(queryParams, resets);
    const droppedKeys = this.addRetainedKeys(queryParams, given, resets);
    const fragment = keepsRest && !this.declaresFragment() ? tail.fragment : written.fragment;
    return { tree: new UrlTree(root ?? tree.root, queryParams, fragment), droppedKeys };
  }

  /** The slots that the given values reset, where they differ from the kept ones. */
  private resetsBy(given: Values): readonly Slot[] {
    const { origin, layers } = this.setting;
    if (!origin || layers.length === 0) return NONE;
    return this.pattern.fields.flatMap((field) => {
      const isGiven = field.where !== 'path' && Object.hasOwn(given, field.name);
      const isChanged = isGiven && !isWrittenAlike(field, given[field.name] ?? undefined, origin.kept[field.name]);
      return isChanged ? resetsOf(layers, keyOf(field)) : [];
    });
  }

  /** The values to write. One that is cleared or reset is `undefined`. */
  private valuesOf(given: Values, resets: readonly Slot[]): Values {
    const kept = this.setting.origin?.kept;
    // The rows of a table seldom need more than they give, and a copy for each would slow its rendering.
    if (!kept && !hasNull(given)) return given;
    const values: Values = {};
    for (const field of this.pattern.fields) {
      const { name } = field;
      if (Object.hasOwn(given, name)) values[name] = given[name] ?? undefined;
      else if (field.where !== 'path' && resets.some(({ key }) => key === keyOf(field))) values[name] = undefined;
      else if (kept && Object.hasOwn(kept, name)) values[name] = kept[name];
    }
    return values;
  }

  /** The root of the link's URL, or `undefined` where it stays on the current path. */
  private rootOf(paths: string[]): UrlSegmentGroup | undefined {
    const { origin, outlet, root } = this.setting;
    if (!this.pattern.ast.hasPath) return undefined;
    const before = origin?.before ?? [];
    if (outlet !== undefined) return rootWithOutlet(this.setting.link.pattern, paths, { outlet, before, root });

    const segments = toSegments(paths);
    const steps = before.length > 0 ? [...before, ...segments] : segments;
    if (origin && isCurrentPath(origin, steps)) return undefined;
    return this.hasOpenOutlets ? rootAmongOutlets(steps, root) : rootOfSteps(steps, root);
  }

  private addUndeclaredKeys(queryParams: Params, resets: readonly Slot[]): void {
    for (const [key, text] of Object.entries<unknown>(this.setting.tail.queryParams)) {
      if (!ownerOfKey(this.pattern.fields, key) && !resets.some((slot) => slot.owns(key))) queryParams[key] = text;
    }
  }

  /** Adds each retained key that the link says nothing of. Returns those that a navigation must not add back. */
  private addRetainedKeys(queryParams: Params, given: Values, resets: readonly Slot[]): readonly string[] {
    const { retainedKeys, tail, tree } = this.setting;
    if (retainedKeys.length === 0) return NONE;
    const dropped: string[] = [];
    for (const key of retainedKeys) {
      const owner = ownerOfKey(this.pattern.fields, key);
      const isDecidedByLink = owner && (Object.hasOwn(given, owner.name) || Object.hasOwn(queryParams, keyOf(owner)));
      const text = retainedText(tail, key);
      const isRemovedByPendingWrite = text === undefined && retainedText(tree, key) !== undefined;
      if (isDecidedByLink || isRemovedByPendingWrite || resets.some((slot) => slot.owns(key))) dropped.push(key);
      else if (text !== undefined) queryParams[key] = text;
    }
    return dropped;
  }

  private declaresFragment(): boolean {
    return this.pattern.fields.at(-1)?.where === 'fragment';
  }
}

function isCurrentPath({ currentPaths }: Origin, steps: Step[]): boolean {
  const paths = pathsOf(steps.filter(isSegment));
  return currentPaths.some(
    (current) => current.length === paths.length && current.every((path, at) => path === paths[at]),
  );
}

function hasNull(values: Values): boolean {
  for (const name in values) if (values[name] === null) return true;
  return false;
}

function isWrittenAlike(field: Field, a: unknown, b: unknown): boolean {
  return a === b || same(writeField(field, a), writeField(field, b));
}
