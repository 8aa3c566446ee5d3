import type { Analysis } from '../../analysis/analyse';
import { addTo, once } from '../../analysis/collections';
import { follow } from '../../analysis/routes/follow';
import { lineageOf, pathOf, PRIMARY, stepsTo, type AppRoute } from '../../analysis/routes/route';
import { examplesOf } from '../../analysis/routes/route-path';
import { openEnded } from '../../analysis/targets/target';
import { hole } from '../../analysis/values/text';
import type { Finding, SpellSite } from '../finding';

/** More segments than any route of fixed length takes. */
const LONG_REST = Array.from({ length: 30 }, () => hole('rest', 'word'));

/** Routes that no URL reaches, in any of their mounts, because an earlier route takes it. */
export function unreachableRoutes({ root, routes }: Analysis, spell: SpellSite): Finding[] {
  const hiders = new Map<AppRoute, AppRoute | undefined>();
  const redirectedTo = once(() => new Set(routes.flatMap((route) => reachedThrough(route, root))));
  // Children come first, since a parent is hidden only if they all are.
  for (const route of [...routes].reverse()) {
    const isAnyChildReached = route.children.some((child) => !hiders.get(child));
    const hider = isAnyChildReached ? undefined : hiderOf(route, root);
    hiders.set(route, hider?.redirect && redirectedTo().has(route) ? undefined : hider);
  }

  const mountsByDefinition = new Map<object, AppRoute[]>();
  for (const route of routes) addTo(mountsByDefinition, route.definition, route);
  const hidden = [...mountsByDefinition.values()].filter((mounts) => mounts.every((route) => hiders.get(route)));
  const hiddenRoutes = new Set(hidden.flat());
  return hidden.flatMap((mounts) => {
    const route = mounts.find(({ parent }) => !parent || !hiddenRoutes.has(parent));
    const hider = route && hiders.get(route);
    if (!hider) return [];
    const url = pathOf(route);
    const message = `${url} is never reached: the route ${pathOf(hider)} at ${spell(hider.site)} takes its URLs first.`;
    return { rule: 'unreachable-route', site: route.site, url, message };
  });
}

/** After a relative redirect, the router passes over the table's redirects, and so may reach a route that one hides. */
function reachedThrough(route: AppRoute, root: readonly AppRoute[]): AppRoute[] {
  const steps = route.redirect && stepsTo(route);
  return (steps ? examplesOf(steps) : [])
    .flatMap((path) => follow(root, route.isFull ? path : openEnded(path)).ends)
    .flatMap(({ trail }) => (trail.routes.includes(route) ? trail.routes.slice(trail.routes.indexOf(route) + 1) : []));
}

function hiderOf(route: AppRoute, root: readonly AppRoute[]): AppRoute | undefined {
  const whole = lineageOf(route);
  const lineage = whole.slice(
    Math.max(
      0,
      whole.findLastIndex(({ outlet }) => outlet !== PRIMARY),
    ),
  );
  if (lineage.some(({ path }) => path.doubt)) return undefined;
  const { parent, outlet } = lineage[0] as AppRoute;
  const steps = lineage.flatMap(({ path }) => path.steps);
  const takesMore = steps.some(({ isCatchAll }) => isCatchAll) || (route.redirect !== undefined && !route.isFull);
  const paths = examplesOf(steps).flatMap((path) => (takesMore ? [path, [...path, ...LONG_REST]] : [path]));

  const hiders = paths.map((path) => {
    const { ends, redirects } = follow(root, path, { table: parent?.children ?? root, outlet });
    if (redirects.has(route) || ends.some(({ trail }) => trail.routes.includes(route))) return undefined;
    return ends
      .filter(({ trail }) => trail.isSure)
      .map(({ trail }) => earlierIn(trail.routes, lineage))
      .find(Boolean);
  });
  return hiders.every(Boolean) ? hiders[0] : undefined;
}

/** The route at which a trail settles a URL, if it leaves a lineage for an earlier sibling. */
function earlierIn(trail: readonly AppRoute[], lineage: readonly AppRoute[]): AppRoute | undefined {
  const fork = lineage.findIndex((route, index) => trail[index] !== route);
  const [taken, wanted] = [trail[fork], lineage[fork]];
  if (!taken || !wanted || taken.index > wanted.index) return undefined;
  return trail.find(({ redirect }) => redirect) ?? trail.at(-1);
}
