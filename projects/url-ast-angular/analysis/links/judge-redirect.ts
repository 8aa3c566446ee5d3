import { withParams } from '../routes/follow';
import { isWildcard, lineageOf, PRIMARY, type AppRoute, type Redirect } from '../routes/route';
import { openEnded, Target, type TargetParts } from '../targets/target';
import type { Judge } from './judge';
import { kindest, unchecked, type Served, type Verdict } from './verdict';

/** The verdict on a redirect, given its route in each mount. */
export function judgeRedirect(mounts: readonly AppRoute[], judge: Judge): Verdict {
  return kindest(
    mounts.map((route) => judge.ofEach(route.redirect?.targets, (parts) => ofTarget(parts, route, judge))),
  );
}

function ofTarget(given: TargetParts, route: AppRoute, judge: Judge): Verdict {
  const { kind } = route.redirect as Redirect;
  const parts = { ...given, segments: withParams(given.segments) };
  if (kind === 'template') return from(route, parts, judge, route.path.template?.pattern.parts.length);
  if (!parts.isRelativeText) return judge.ofLink(new Target(parts));
  if (route.outlet !== PRIMARY) return judge.inOutlet(route.outlet, parts.segments);

  return ofRelativeTarget(parts, route, judge);
}

function ofRelativeTarget(parts: TargetParts, route: AppRoute, judge: Judge): Verdict {
  const verdict = from(route.parent, parts, judge);
  if (isWildcard(route) || verdict.kind === 'unchecked') return verdict;
  const ofOwnUrl = route.redirect?.kind === 'text' ? from(route, { segments: [] }, judge) : undefined;
  const failsOnOwnUrl =
    !ofOwnUrl || ofOwnUrl.kind === 'dead' || (ofOwnUrl.kind === 'served' && !findsPage(ofOwnUrl, route));
  if (verdict.kind === 'served') return failsOnOwnUrl ? unlessRedirectedAgain(verdict, route) : verdict;
  // When a relative redirect fails, the router goes on to later routes.
  if (!failsOnOwnUrl) return ofOwnUrl;

  // Unless it must match in full, it carries the rest of a URL along.
  const isForLongerUrls =
    !route.isFull && from(route.parent, { segments: openEnded(parts.segments) }, judge).kind !== 'dead';
  return isForLongerUrls ? unchecked(`${verdict.url} has routes only below it`) : verdict;
}

function from(route: AppRoute | undefined, parts: TargetParts, judge: Judge, stepsLess?: number): Verdict {
  return judge.onHosts(parts, { routes: [route], isComplete: true }, stepsLess);
}

/** After a relative redirect, the router passes over the other redirects of that table. */
function unlessRedirectedAgain(verdict: Served, route: AppRoute): Verdict {
  const { trails, url = '' } = verdict;
  const depth = lineageOf(route.parent).length;
  const isSecondRedirect = trails?.every((trail) => {
    const next = trail[depth];
    return next?.redirect && next !== route && next.parent === route.parent && !isWildcard(next);
  });
  return isSecondRedirect
    ? { kind: 'dead', url, reachesWildcard: false, redirects: new Set(), isSecondRedirect }
    : verdict;
}

/** Whether the URL of a redirect shows a page. After a failed one, the router is also content with `**`, or with the parent alone. */
function findsPage({ trails = [] }: Served, redirect: AppRoute): boolean {
  const above = lineageOf(redirect.parent);
  return trails.some((trail) => !trail.some(isWildcard) && trail.some((route) => !above.includes(route)));
}
