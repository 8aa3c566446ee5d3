import { UrlTree, type ActivatedRouteSnapshot, type Params, type UrlSegmentGroup } from '@angular/router';
import { orThrow, ownerOfKey, writeDecodedUrl, type Values } from '../core';
import { pathsOf, toSegments, type UrlTail } from '../platform/url-tree';
import { keyOf, type Slot } from '../query/change';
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
  /** The keys that it resets, and the retained ones that a pending write removes. */
  readonly removedKeys: readonly string[];
}

/** The link to a target. It is a pure function. */
export function buildLink(setting: LinkSetting, target: LinkTarget, page: CurrentPage): BuiltLink {
  const { keyed, outlet } = setting;
  const written = orThrow(writeDecodedUrl(keyed, target.values));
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
  return { tree: new UrlTree(newPath ?? setting.path, queryParams, fragment), keepsRest, removedKeys };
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
