import { Target } from '../targets/target';
import { hasHole } from '../values/text';
import { optionsOf } from '../values/value';
import { isWildcard, stepsTo, type AppRoute } from './route';

const NOT_FOUND_NAME = /not.?found|404|error|missing|unknown/i;

/** Whether a route is a `**` for URLs that have no page. One that is all of a section, as of a wiki, is that section's page. */
export function isCatchingStrays(route: AppRoute): boolean {
  if (!isWildcard(route)) return false;
  const { parent, redirect, componentName = '' } = route;
  if (!parent || stepsTo(parent)?.length === 0) return true;
  if (redirect) return parent.children.length > 1;
  const isIndexPage = ({ path, children }: AppRoute): boolean => path.steps.length === 0 && children.length === 0;
  return NOT_FOUND_NAME.test(componentName) || !parent.children.every((other) => other === route || isIndexPage(other));
}

/** A `**` that takes nothing is its section's first page, unless it is the whole app's not-found page. */
export function isNotFoundAtRoot(route: AppRoute): boolean {
  return isWildcard(route) && stepsTo(route.parent)?.length === 0 && NOT_FOUND_NAME.test(route.componentName ?? '');
}

/** Why it is unknown whether a route serves a URL whose start it takes, if it is. `rest` is what it leaves over. */
export function doubtAbout(route: AppRoute, rest: readonly string[]): string | undefined {
  const { path, hasCanMatch, componentName, children, redirect } = route;
  if (path.doubt) return path.doubt;
  // A route with nothing to show is there for its guard, which can redirect any URL that starts as the route does.
  const isOnlyGuard = hasCanMatch && componentName === undefined && children.length === 0 && rest.length > 0;
  if (isOnlyGuard || (hasCanMatch && isWildcard(route))) return 'its guard decides what it serves';
  const isComputed =
    redirect?.kind === 'function' &&
    optionsOf(redirect.targets).some((target) => !(target instanceof Target) || target.parts.segments.some(hasHole));
  return isComputed && isWildcard(route) ? 'its function decides what it serves' : undefined;
}
