import type { ActivatedRouteSnapshot, Route, Router } from '@angular/router';
import type { Pattern } from '../core';
import { placeByUrl, primaryLeafOf } from '../mount/active-routes';
import { knownToRoutes, lineageOf, mountsOn, opensOutlet } from '../mount/mount';
import type { Placement } from '../mount/placement';
import { warnOnce } from '../warn-once';
import { isInOutlet, placeNear } from './origin';

/** While a link's own page is shown, it can be seen whether `from` would lead back to it. */
export function warnIfMountedApart(pattern: Pattern, from: Pattern, { holder, start }: Placement): void {
  const own = pattern.ast.hasPath ? placeNear(pattern, holder, holder.root) : undefined;
  if (!own || own.start === start || !own.holder.pathFromRoot.includes(holder)) return;
  warnOnce(
    `A link to "${pattern.template}" starts where "${from.template}" does, but its route is mounted further down. ` +
      'Make it a child of that template, or take another from.',
  );
}

const warnedOf = /* @__PURE__ */ new WeakSet<Pattern>();

/** On plain routes a `from` is never active, and its links silently lose what it would have kept. */
export function warnIfNeverActive(from: Pattern, placement: Placement | undefined, root: ActivatedRouteSnapshot): void {
  if (placement) knownToRoutes.add(from);
  // Before the first page, its route may be in code that is still loading.
  const hasPage = primaryLeafOf(root).routeConfig !== null;
  if (!hasPage || knownToRoutes.has(from) || warnedOf.has(from) || !placeByUrl(from, root)?.end) return;
  warnedOf.add(from);
  console.warn(
    `A link takes its values from "${from.template}". The URL starts with that template, but no route holds it, so ` +
      'the link keeps nothing. Declare it with byUrl: true, or give it to toRoute.',
  );
}

/** Only its route says how much of a child's path goes inside an outlet, and a lazy one may not exist yet. */
export function warnIfOutletUnknown(pattern: Pattern, outlet: string, router: Router): void {
  if (!pattern.parent?.parts.length || lineageOf(pattern).some((one) => opensOutlet(one, outlet))) return;
  const holdsIt = (route: Route, isInside: boolean): boolean => {
    const isInOrAtOutlet = isInside || route.outlet === outlet;
    if (isInOrAtOutlet && mountsOn(route).some((mount) => mount.pattern === pattern)) return true;
    return route.children?.some((child) => holdsIt(child, isInOrAtOutlet)) ?? false;
  };
  const { root } = router.routerState.snapshot;
  const isShown = placeNear(pattern, root, root, (placement) => isInOutlet(placement, outlet)) !== undefined;
  if (isShown || router.config.some((route) => holdsIt(route, false))) return;
  warnOnce(
    `A link opens "${pattern.template}" in the outlet "${outlet}", but no route of it there has been declared yet. ` +
      "So it guesses which parents stay outside the outlet, and may change once that route's code is loaded. Declare " +
      'the route beside the link, and load only its component lazily.',
  );
}
