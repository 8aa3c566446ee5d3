import { PRIMARY_OUTLET, type ActivatedRouteSnapshot, type UrlSegment, type UrlSegmentGroup } from '@angular/router';
import { defaultSegment, fieldsOf, lengthOf, valueTexts, type Fit, type Pattern } from '../core';
import { primaryLeafOf } from '../reading/route-tree';
import { withParents, opensOutlet, segmentsTo, templatesOn } from '../reading/route-template';
import { locate, type Position } from '../reading/position';
import { pathWithoutRoutes } from '../reading/routed-path';
import { toSegments } from '../platform/url-tree';
import { readAlike } from '../state/compare';
import { isSegment, rootAmongOutlets, stepsTo, type Step } from './link-path';
import { isInOutlet, locateNear } from './origin';

/** Where a link opens a template. */
export interface OutletPlace {
  readonly outlet: string;
  /** The way to where its `from` starts. */
  readonly before: Step[];
  readonly root: ActivatedRouteSnapshot;
}

/** The root of the current URL with a template's path opened in a named outlet. Its parents may stay outside. */
export function rootWithOutlet(
  pattern: Pattern,
  paths: string[],
  { outlet, before, root }: OutletPlace,
): UrlSegmentGroup {
  if (before.includes(outlet)) return rootAmongOutlets([...before, ...toSegments(paths)], root);
  const locateOutside = (one: Pattern): Position | undefined =>
    locateNear(one, root, root, (position) => !isInOutlet(position, outlet));
  const parent = parentOutside(pattern, outlet, locateOutside);
  const fit = (parent && locate(parent, pathWithoutRoutes(toSegments(paths), 'atStart'))?.fit) ?? [];
  const inside = [outlet, ...toSegments(paths.slice(lengthOf(fit)))];

  const shown = parent?.parts.length ? locateOutside(parent) : undefined;
  if (!parent || !shown || !hasSameValues(parent, fit, shown.fit)) {
    // From one named outlet, a link opens another beside it.
    const turn = before.findIndex((step) => !isSegment(step));
    const shared = turn < 0 ? before : before.slice(0, turn);
    const outside = [...shared, ...toSegments(paths.slice(0, lengthOf(fit)))];
    return rootAmongOutlets([...outside, ...inside], root, outside.length === 0 ? defaultsOfEmptyPath(root) : []);
  }

  // The parent keeps the spelling that it has, or the router would take it for another and close its children.
  const toParentsEnd = stepsTo(shown.templateRoute, shown.end);
  if (shown.end > shown.start) return rootAmongOutlets([...toParentsEnd, ...inside], root);
  // An outlet needs a segment to hang from, so an optional parent that took none has its default spelled out.
  const children = segmentsTo(primaryLeafOf(shown.templateRoute)).slice(shown.end);
  return rootAmongOutlets([...toParentsEnd, ...toSegments(defaultsOf(parent)), ...inside], root, children);
}

/**
 * The root of a link's URL while outlets are open. The router keeps one only below the very segments that it hangs from.
 * So a parent's default stays spelled out, as in `/en/(shop//side:help)`, if that keeps an outlet open.
 */
export function rootBesideOutlets(
  pattern: Pattern,
  paths: string[],
  { before, root }: Omit<OutletPlace, 'outlet'>,
): UrlSegmentGroup {
  const rootOf = (segments: Step[]): UrlSegmentGroup => rootAmongOutlets([...before, ...segments], root);
  const respelled = withParents(pattern).flatMap((parent) => {
    const shown = parent.parts.some(({ optional }) => optional) && locateNear(parent, root, root);
    const fit = shown && locate(parent, pathWithoutRoutes(toSegments(paths), 'atStart'))?.fit;
    if (!fit || !hasSameValues(parent, fit, shown.fit)) return [];
    const asShown = segmentsTo(shown.templateRoute).slice(shown.start, shown.end);
    return rootOf([...asShown, ...toSegments(paths.slice(lengthOf(fit)))]);
  });
  const plain = rootOf(toSegments(paths));
  return respelled.find((one) => countOutlets(one) > countOutlets(plain)) ?? plain;
}

function countOutlets({ children }: UrlSegmentGroup): number {
  return Object.entries(children).reduce(
    (sum, [name, child]) => sum + Number(name !== PRIMARY_OUTLET) + countOutlets(child),
    0,
  );
}

/** The parent of the template that `toRoute` put in that outlet, or else the nearest parent that is active elsewhere. */
function parentOutside(pattern: Pattern, outlet: string, isActive: (parent: Pattern) => unknown): Pattern | undefined {
  const templates = withParents(pattern);
  const opener = templates.find((one) => opensOutlet(one, outlet));
  return opener ? opener.parent : templates.find((one) => one.parts.length < pattern.parts.length && isActive(one));
}

function hasSameValues({ parts }: Pattern, a: Fit, b: Fit): boolean {
  const [left, right] = [valueTexts(parts, a), valueTexts(parts, b)];
  return fieldsOf(parts).every((field, index) => readAlike(field, left[index], right[index]));
}

function defaultsOf({ parts }: Pattern): string[] {
  return parts.flatMap((part) => defaultSegment(part) ?? []);
}

/** The router asks no matcher for the page of `/(side:help)`. So a page that took no segment has its defaults spelled out. */
function defaultsOfEmptyPath(root: ActivatedRouteSnapshot): UrlSegment[] {
  const page = primaryLeafOf(root);
  const deepest = page.pathFromRoot.flatMap(({ routeConfig }) => templatesOn(routeConfig)).at(-1);
  return deepest && segmentsTo(page).length === 0 ? toSegments(defaultsOf(deepest.pattern)) : [];
}
