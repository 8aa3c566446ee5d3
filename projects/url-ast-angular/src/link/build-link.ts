import { UrlTree, type ActivatedRouteSnapshot, type Params, type UrlSegmentGroup } from '@angular/router';
import { orThrow, ownerOfKey, textsOfValues, Unwritable, writeDecodedUrl, type Values } from '../core';
import { NO_TAIL, pathsOf, toSegments, type UrlTail } from '../platform/url-tree';
import { changesBetween, keyOf, slotOf, withChanges, type Slot } from '../query/change';
import { checkerOf, refusalOf, refusalsAfter } from '../query/checker';
import { isSegment, rootAmongOutlets, rootOfSteps, type Step } from './link-path';
import type { LinkSetting } from './link-setting';
import type { LinkTarget } from './link-target';
import type { Origin } from './origin';
import { rootWithOutlet } from './outlet-root';

/** The page that is shown. A link is given it only while it is built. */
export interface CurrentPage {
  readonly route: ActivatedRouteSnapshot;
  /** The query keys and the fragment that the link's template does not declare. */
  readonly rest: UrlTail;
}

/** A link's URL, and what the cache and a navigation must know of it. */
export interface BuiltLink {
  readonly tree: UrlTree;
  /** Whether it carries the rest of the current query. */
  readonly keepsRest: boolean;
  /** The keys that it resets or that a check refuses, and the retained ones that a pending write removes. */
  readonly removedKeys: readonly string[];
}

/** The link to a target, unless a check refuses a value that it was given. It is a pure function. */
export function buildLink(setting: LinkSetting, target: LinkTarget, page: CurrentPage): BuiltLink | Unwritable {
  const { keyed, unchecked, outlet } = setting;
  const written = orThrow(writeDecodedUrl(unchecked, target.values));
  const newPath = pathOf(setting, written.segments, page);
  const keepsFragment = !keyed.ast.hasPath || outlet !== undefined;
  const keepsRest = keepsFragment || !newPath;

  const queryParams: Params = written.query;
  for (const [key, text] of keepsRest ? Object.entries<unknown>(page.rest.queryParams) : []) {
    if (!isReset(key, target.resets)) queryParams[key] = text;
  }
  const removedKeys = target.resets.map(({ key }) => key);
  for (const { key, text, isBeingRemoved } of setting.retained) {
    if (isBeingRemoved || isReset(key, target.resets)) removedKeys.push(key);
    else if (text !== undefined && !isSetByLink(key, setting, target.given, queryParams)) queryParams[key] = text;
  }
  const fragment = written.fragment ?? (keepsFragment ? page.rest.fragment : null);
  const tree = new UrlTree(newPath ?? setting.path, queryParams, fragment);
  return withoutRefused({ tree, keepsRest, removedKeys }, setting, target);
}

/** Takes out the values that a check refuses, and that the link only kept. */
function withoutRefused(link: BuiltLink, setting: LinkSetting, { given, values }: LinkTarget): BuiltLink | Unwritable {
  const { keyed } = setting;
  const own = keyed.checks.length > 0 ? [checkerOf(keyed, textsOfValues(keyed.fields, values))] : [];
  const checkers = link.keepsRest ? [...own, ...setting.checkers] : own;
  if (checkers.length === 0) return link;

  const refusals = refusalsAfter(checkers, NO_TAIL, changesBetween(NO_TAIL, link.tree));
  for (const field of keyed.fields.filter(({ name, where }) => where !== 'path' && Object.hasOwn(given, name))) {
    const refusal = refusalOf(slotOf(field, keyed.fields), refusals);
    if (refusal) return new Unwritable(field, 'refused', given[field.name], refusal.expected);
  }
  const removedKeys = [...link.removedKeys, ...refusals.map(({ slot }) => slot.key)];
  return { ...link, tree: withChanges(link.tree, refusals), removedKeys };
}

/** The root of the link's URL, or `undefined` where it stays on the current path. */
function pathOf(setting: LinkSetting, paths: string[], page: CurrentPage): UrlSegmentGroup | undefined {
  const { pattern, origin, outlet } = setting;
  if (!pattern.ast.hasPath) return undefined;
  const before = origin?.before ?? [];
  if (outlet !== undefined) return rootWithOutlet(pattern, paths, { outlet, before, root: page.route });

  const segments = toSegments(paths);
  const steps = before.length > 0 ? [...before, ...segments] : segments;
  if (origin && isCurrentPath(origin, steps)) return undefined;
  return setting.hasOpenOutlets ? rootAmongOutlets(steps, page.route) : rootOfSteps(steps, page.route);
}

function isCurrentPath({ currentPaths }: Origin, steps: Step[]): boolean {
  const paths = pathsOf(steps.filter(isSegment));
  return currentPaths.some(
    (current) => current.length === paths.length && current.every((path, at) => path === paths[at]),
  );
}

function isReset(key: string, resets: readonly Slot[]): boolean {
  return resets.some((slot) => slot.owns(key));
}

function isSetByLink(key: string, { keyed }: LinkSetting, given: Values, written: Params): boolean {
  const owner = ownerOfKey(keyed.fields, key);
  return owner !== undefined && (Object.hasOwn(given, owner.name) || Object.hasOwn(written, keyOf(owner)));
}
