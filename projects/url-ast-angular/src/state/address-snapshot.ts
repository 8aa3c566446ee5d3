import { PRIMARY_OUTLET, type ActivatedRouteSnapshot, type UrlSegmentGroup, type UrlTree } from '@angular/router';

/**
 * Stands in for the routes of a URL that the router has not matched yet: a route for each group of segments, none of
 * which holds a template. It has only the members that the library reads, and is never handed to an app.
 */
export function snapshotOfAddress({ root, queryParams, fragment }: UrlTree): ActivatedRouteSnapshot {
  const snapshotOf = (
    group: UrlSegmentGroup,
    outlet: string,
    above: ActivatedRouteSnapshot[],
  ): ActivatedRouteSnapshot => {
    const route = { routeConfig: null, outlet, url: group.segments, queryParams, fragment } as ActivatedRouteSnapshot;
    const pathFromRoot = [...above, route];
    const children = Object.entries(group.children).map(([name, child]) => snapshotOf(child, name, pathFromRoot));
    return Object.assign(route, { root: pathFromRoot[0], parent: above.at(-1) ?? null, pathFromRoot, children });
  };
  return snapshotOf(root, PRIMARY_OUTLET, []);
}
