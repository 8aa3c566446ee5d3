import { inject } from '@angular/core';
import { RedirectCommand, Router, type ActivatedRouteSnapshot, type CanActivateFn, type Route } from '@angular/router';
import { Cast, fieldsOf, lengthOf, valueTexts, type Pattern } from '../core';
import { mountsOn } from '../mount/mount';
import { placeOn } from '../mount/placement';
import { afterNavigation } from '../platform/navigation-events';
import { currentNavigation } from '../platform/versions';
import { warnOnce } from '../warn-once';
import { rerunningAlso } from './rerun';
import { guardsBehind } from './wrap-guards';

declare const ngDevMode: boolean | undefined;

/** The router's own copies of the routes that must not match again during the navigation in flight. */
const passedOver = /* @__PURE__ */ new WeakSet<Route>();

/** Whether the parent's check has sent the navigation in flight past this route. */
export function isPassedOver(route: Route): boolean {
  return passedOver.has(route);
}

/** Whether a template's parents have a path, which the routes above its own may not have checked. */
export function hasParentPath({ parent }: Pattern): boolean {
  return parent !== undefined && parent.parts.length > 0;
}

/**
 * What a child's route needs so that it never activates with a parent's value missing or bad. While the router matches,
 * a route cannot see those above it, one of which may have a fallback for that value. So a guard checks, after theirs,
 * and has the router match the same URL again without this route.
 */
export function checkingParents(pattern: Pattern, route: Route): Route {
  const isRefused = (to: ActivatedRouteSnapshot): boolean => lacksParentValue(pattern, to);
  const guard: CanActivateFn = (to, state) => {
    if (typeof ngDevMode === 'undefined' || ngDevMode) warnIfOutOfReach(pattern, to);
    if (!isRefused(to)) return true;
    const routes = routesOfMount(pattern, to);
    // A matcher that wraps ours may not have let it refuse.
    if (routes.some(isPassedOver)) return false;

    const router = inject(Router);
    routes.forEach((config) => passedOver.add(config));
    afterNavigation(router, () => routes.forEach((config) => passedOver.delete(config)));
    return new RedirectCommand(router.parseUrl(state.url), currentNavigation(router)?.extras);
  };
  return { ...rerunningAlso((_, to) => isRefused(to), route), canActivate: guardsBehind(guard, isRefused, route) };
}

/** Warns where a child's links, which spell its parents' path right before its own, would not lead to its route. */
export function warnIfOutOfReach(pattern: Pattern, route: ActivatedRouteSnapshot): void {
  const placement = placeOn(pattern, route);
  if (!placement || !hasParentPath(pattern) || placement.missing === pattern) return;
  const hasGap = placement.end - placement.start !== lengthOf(placement.fit);
  if (placement.missing || hasGap) {
    warnOnce(
      `"${pattern.template}" is not mounted right below its parent "${pattern.parent?.template}", so its own links ` +
        'do not reach this route.',
    );
  }
}

function lacksParentValue(pattern: Pattern, route: ActivatedRouteSnapshot): boolean {
  const placement = placeOn(pattern, route);
  if (!placement) return false;
  const fields = fieldsOf(pattern.parts);
  const texts = valueTexts(pattern.parts, placement.fit);
  const isMissing = fields.some(({ node }, index) => !node.optional && texts[index]?.length === 0);
  return isMissing || new Cast(fields, texts).hasBadPath;
}

/** The route, and the one above it where `toRoute` has put the template's leading literals there. */
function routesOfMount(pattern: Pattern, route: ActivatedRouteSnapshot): Route[] {
  const isNested = mountsOn(route.routeConfig).some((mount) => mount.pattern === pattern && mount.segmentsAbove);
  return [route.routeConfig, isNested ? route.parent?.routeConfig : null].flatMap((config) => config ?? []);
}
