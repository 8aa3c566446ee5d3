import { PRIMARY_OUTLET, UrlSegmentGroup, UrlTree } from '@angular/router';

/** The address bar's URL without the outlets that the router has closed since, with `skipLocationChange`. */
export function withoutClosedOutlets({ root, queryParams, fragment }: UrlTree, routers: UrlTree): UrlTree {
  return new UrlTree(withOnly([PRIMARY_OUTLET, ...outletsIn(routers.root)], root), queryParams, fragment);
}

function outletsIn({ children }: UrlSegmentGroup): string[] {
  return Object.entries(children).flatMap(([outlet, child]) => [outlet, ...outletsIn(child)]);
}

function withOnly(outlets: readonly string[], { segments, children }: UrlSegmentGroup): UrlSegmentGroup {
  const kept = Object.entries(children).filter(([outlet]) => outlets.includes(outlet));
  return new UrlSegmentGroup(
    segments,
    Object.fromEntries(kept.map(([outlet, child]) => [outlet, withOnly(outlets, child)])),
  );
}
