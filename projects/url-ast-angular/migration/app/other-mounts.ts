import { analyse, type Analysis } from '../../analysis/analyse';
import { addTo } from '../../analysis/collections';
import { pathOf, type AppRoute } from '../../analysis/routes/route';
import type { Site } from '../../analysis/site';
import { CannotRun } from '../../analysis/workspace/cannot-run';
import { findApps } from '../../analysis/workspace/find-app';
import { idOf } from './references';

/** Where something other than the app mounts the app's routes. */
export class OtherMounts {
  private readonly byNode = new Map<string, { readonly path: string | null; readonly site: Site }[]>();

  /** Notes some routes, and the place that mounts them. */
  add(routes: readonly AppRoute[], site: Site): void {
    for (const route of routes) addTo(this.byNode, idOf(route.node), { path: pathOf(route), site });
  }

  /** A place that mounts a route's code at a path that does not end in its path in the app. */
  atAnotherPath(route: AppRoute): Site | undefined {
    const own = pathOf(route) ?? '';
    return this.byNode.get(idOf(route.node))?.find(({ path }) => !path?.endsWith(own))?.site;
  }
}

/** What the workspace's other apps mount. */
export function mountsOfOtherApps(folder: string, { app }: Analysis): OtherMounts {
  const mounts = new OtherMounts();
  for (const [project, { tsconfig }] of findApps(folder)) {
    if (tsconfig === app.tsconfig) continue;
    try {
      mounts.add(analyse({ folder, project }).routes, { file: tsconfig, line: 1 });
    } catch (error) {
      // An app with no source mounts nothing.
      if (!(error instanceof CannotRun)) throw error;
    }
  }
  return mounts;
}
