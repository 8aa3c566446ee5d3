import {
  createUrlTreeFromSnapshot,
  PRIMARY_OUTLET,
  UrlSegment,
  type ActivatedRouteSnapshot,
  type UrlSegmentGroup,
} from '@angular/router';
import { startOf } from '../reading/route-template';
import { primaryRoot } from '../platform/url-tree';

/** One step on the way from the root: a segment, or the name of an outlet that the way turns into. */
export type Step = UrlSegment | string;

/** The way from the root to a segment of a route or of one above it. */
export function stepsTo(route: ActivatedRouteSnapshot, index: number): Step[] {
  return route.pathFromRoot.flatMap((one) => {
    const left = index - startOf(one);
    if (left < 0) return [];
    const segments = one.url.slice(0, left);
    return one.outlet === PRIMARY_OUTLET ? segments : [one.outlet, ...segments];
  });
}

/** The root of the URL at the end of some steps, in a state that has no named outlet open. */
export function rootOfSteps(steps: Step[], current: ActivatedRouteSnapshot): UrlSegmentGroup {
  return steps.every(isSegment) ? primaryRoot(steps) : rootAmongOutlets(steps, current);
}

/**
 * The same in any state. The router decides which open outlets stay, so that they do as with a plain link.
 * @param beside - Segments to put in the primary outlet beside the one that the steps turn into.
 */
export function rootAmongOutlets(steps: Step[], current: ActivatedRouteSnapshot, beside: Step[] = []): UrlSegmentGroup {
  return createUrlTreeFromSnapshot(current, ['/', ...commandsOf(steps, beside)]).root;
}

/** Whether a step is a segment. */
export function isSegment(step: Step): step is UrlSegment {
  return step instanceof UrlSegment;
}

function commandsOf(steps: Step[], beside: Step[] = []): unknown[] {
  const commands: unknown[] = [];
  for (const [index, step] of steps.entries()) {
    if (!isSegment(step)) {
      const primary = beside.length > 0 && { [PRIMARY_OUTLET]: commandsOf(beside) };
      return [...commands, { outlets: { ...primary, [step]: commandsOf(steps.slice(index + 1)) } }];
    }
    commands.push(step.path);
    if (Object.keys(step.parameters).length > 0) commands.push(step.parameters);
  }
  return commands;
}
