import {
  createUrlTreeFromSnapshot,
  PRIMARY_OUTLET,
  UrlSegment,
  type ActivatedRouteSnapshot,
  type UrlSegmentGroup,
} from '@angular/router';
import { startOf } from '../mount/mount';
import type { Placement } from '../mount/placement';
import { primaryRoot } from '../platform/url-tree';

/** One step on the way from the root: a segment, or the name of an outlet that the way turns into. */
export type Step = UrlSegment | string;

/** The way from the root to where a template starts. */
export function stepsBefore({ top, start }: Placement): Step[] {
  return top.pathFromRoot.flatMap((route) => {
    const left = start - startOf(route);
    if (left < 0) return [];
    const segments = route.url.slice(0, left);
    return route.outlet === PRIMARY_OUTLET ? segments : [route.outlet, ...segments];
  });
}

/** The root of the URL at the end of some steps, in a state that has no named outlet open. */
export function rootOfSteps(steps: Step[], current: ActivatedRouteSnapshot): UrlSegmentGroup {
  return steps.every(isSegment) ? primaryRoot(steps) : rootAmongOutlets(steps, current);
}

/** The same in any state. The router decides which open outlets stay, so that they do as with a plain link. */
export function rootAmongOutlets(steps: Step[], current: ActivatedRouteSnapshot): UrlSegmentGroup {
  return createUrlTreeFromSnapshot(current, ['/', ...toCommands(steps)]).root;
}

/** Whether a step is a segment. */
export function isSegment(step: Step): step is UrlSegment {
  return step instanceof UrlSegment;
}

function toCommands(steps: Step[]): unknown[] {
  const commands: unknown[] = [];
  for (const [index, step] of steps.entries()) {
    if (!isSegment(step)) return [...commands, { outlets: { [step]: toCommands(steps.slice(index + 1)) } }];
    commands.push(step.path);
    if (Object.keys(step.parameters).length > 0) commands.push(step.parameters);
  }
  return commands;
}
