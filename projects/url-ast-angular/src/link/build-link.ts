import { UrlTree, type ActivatedRouteSnapshot, type Params, type UrlSegmentGroup } from '@angular/router';
import { orThrow, ownerOfKey, ownValue, Unwritable, writeDecodedUrl, type Values } from '../core';
import { pathsOf, toSegments } from '../platform/url-tree';
import { textsIn, withChanges } from '../query/change';
import { FRAGMENT, keyOf, owns, type UrlKey } from '../query/url-key';
import { checkLink } from './check-link';
import { isSegment, rootOfSteps, type Step } from './link-path';
import type { LinkSetting } from './link-setting';
import type { LinkTarget } from './link-target';
import type { Origin } from './origin';
import { rootBesideOutlets, rootWithOutlet } from './outlet-root';
import type { Rest } from './rest';

/** The page that is shown. A link is given it only while it is built. */
export interface CurrentPage {
  readonly route: ActivatedRouteSnapshot;
  readonly rest: Rest;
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

  const { queryParams, removedKeys } = queryOf(setting, target, written.query, keepsRest ? page.rest.queryParams : {});
  const keptFragment = keepsFragment && !isReset(FRAGMENT, target.resets) ? page.rest.fragment : null;
  const own = new UrlTree(newPath ?? setting.path, queryParams, written.fragment ?? keptFragment);
  const tree = keepsRest ? withUndeclaredPairs(own, setting, page.rest) : own;

  const removals = checkLink(tree, setting, target, keepsRest ? page.rest : undefined);
  if (removals instanceof Unwritable) return removals;
  removedKeys.push(...removals.map(({ urlKey }) => urlKey.key));
  return { tree: removals.length > 0 ? withChanges(tree, removals) : tree, keepsRest, removedKeys };
}

/** A link's own query, with the rest that it keeps and the retained keys. */
function queryOf(
  setting: LinkSetting,
  { resets, given }: LinkTarget,
  own: Params,
  rest: Params,
): { queryParams: Params; removedKeys: string[] } {
  const queryParams = { ...own };
  for (const key of Object.keys(rest)) if (!isReset(key, resets)) queryParams[key] = rest[key] as unknown;
  const removedKeys = resets.map(({ key }) => key);
  for (const { key, text, isBeingRemoved } of setting.retained) {
    if (isBeingRemoved || isReset(key, resets)) removedKeys.push(key);
    else if (text !== undefined && !isSetByLink(key, setting, given, queryParams)) queryParams[key] = text;
  }
  return { queryParams, removedKeys };
}

function withUndeclaredPairs(tree: UrlTree, { keyed, rules }: LinkSetting, { undeclaredPairs }: Rest): UrlTree {
  const changes = keyed.fields.flatMap((field) => {
    const undeclared = ownValue(undeclaredPairs, field.name);
    const urlKey = undeclared ? rules.urlKeyOf(field) : undefined;
    return urlKey?.withUndeclared ? { urlKey, texts: urlKey.withUndeclared(textsIn(tree, urlKey), undeclared) } : [];
  });
  return changes.length > 0 ? withChanges(tree, changes) : tree;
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
  return setting.hasOpenOutlets
    ? rootBesideOutlets(pattern, paths, { before, root: page.route })
    : rootOfSteps(steps, page.route);
}

function isCurrentPath({ currentPaths }: Origin, steps: Step[]): boolean {
  const paths = pathsOf(steps.filter(isSegment));
  return currentPaths.some(
    (current) => current.length === paths.length && current.every((path, at) => path === paths[at]),
  );
}

function isReset(key: string, resets: readonly UrlKey[]): boolean {
  return resets.some((urlKey) => owns(urlKey, key));
}

function isSetByLink(key: string, { keyed }: LinkSetting, given: Values, written: Params): boolean {
  const owner = ownerOfKey(keyed.fields, key);
  return owner !== undefined && (Object.hasOwn(given, owner.name) || Object.hasOwn(written, keyOf(owner)));
}
