import type { Analysis } from '../../analysis/analyse';
import { lineageOf, PRIMARY, stepsTo } from '../../analysis/routes/route';
import { InjectedRoute } from '../../analysis/values/router-values';
import type { Value } from '../../analysis/values/value';

/** Whether a route that a component has injected is always at the root path, as that of an app's frame is. */
export function isAtRoot(route: Value, { hosts }: Analysis): boolean {
  if (!(route instanceof InjectedRoute)) return false;
  const { routes, isComplete } = hosts.hostsOf(route);
  const hasNoPath = routes.every((one) => stepsTo(one)?.length === 0);
  return (
    isComplete && routes.length > 0 && hasNoPath && routes.flatMap(lineageOf).every(({ outlet }) => outlet === PRIMARY)
  );
}
