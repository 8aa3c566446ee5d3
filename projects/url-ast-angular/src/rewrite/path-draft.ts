import { PRIMARY_OUTLET, UrlSegment, UrlSegmentGroup, type ActivatedRouteSnapshot } from '@angular/router';
import { primaryLeafOf, withDescendants } from '../reading/route-tree';

/** The path of a state while it is being changed. Each route keeps its own segments, so that outlets stay where they hang. */
export class PathDraft {
  readonly #changed = new Map<ActivatedRouteSnapshot, UrlSegment[]>();

  constructor(private readonly root: ActivatedRouteSnapshot) {}

  /** Puts segments in the place of some of a route's. What stands before `index` must be as it was. */
  splice(route: ActivatedRouteSnapshot, index: number, count: number, segments: UrlSegment[]): void {
    const own = this.#segmentsOf(route);
    this.#changed.set(route, [...own.slice(0, index), ...segments, ...own.slice(index + count)]);
  }

  /** Gives one of the state's segments another text. */
  reword(segment: UrlSegment, path: string): void {
    const route = withDescendants(this.root).find(({ url }) => url.includes(segment));
    if (route) this.splice(route, route.url.indexOf(segment), 1, [new UrlSegment(path, segment.parameters)]);
  }

  /** The segments from one of a route's on, to the end of the primary outlets below it. */
  segmentsFrom(route: ActivatedRouteSnapshot, index: number): UrlSegment[] {
    const below = primaryLeafOf(route).pathFromRoot.slice(route.pathFromRoot.length);
    return [...this.#segmentsOf(route).slice(index), ...below.flatMap((one) => this.#segmentsOf(one))];
  }

  /**
   * Whether a route that has lost all its segments would no longer be found. The router asks no matcher about a named
   * outlet, nor about an empty path beside one.
   */
  needsSegment(route: ActivatedRouteSnapshot): boolean {
    if (route.url.length === 0 || this.#segmentsOf(route).length > 0) return false;
    if (this.#hasOutletsAt(route)) return true;
    const above = route.pathFromRoot.filter((one) => this.#segmentsOf(one).length > 0).at(-1) ?? this.root;
    return this.segmentsFrom(route, 0).length === 0 && this.#hasOutletsAt(above);
  }

  /** The root of the URL. */
  toRoot(): UrlSegmentGroup {
    return new UrlSegmentGroup([], this.#groupsBelow(this.root));
  }

  #segmentsOf(route: ActivatedRouteSnapshot): UrlSegment[] {
    return this.#changed.get(route) ?? route.url;
  }

  /** Whether the URL has a named outlet right after a route's segments. */
  #hasOutletsAt({ children }: ActivatedRouteSnapshot): boolean {
    return children.some((child) =>
      child.outlet === PRIMARY_OUTLET
        ? this.#segmentsOf(child).length === 0 && this.#hasOutletsAt(child)
        : hadSegments(child),
    );
  }

  /** As in the router's own URLs, a route with no segment leaves its outlets to the route above. */
  #groupsBelow({ children }: ActivatedRouteSnapshot): UrlSegmentGroup['children'] {
    const groups: UrlSegmentGroup['children'] = {};
    for (const child of children) {
      const group = this.#groupOf(child);
      if (child.outlet === PRIMARY_OUTLET && group.segments.length === 0) Object.assign(groups, group.children);
      else if (group.segments.length > 0 || group.hasChildren()) groups[child.outlet] = group;
    }
    return groups;
  }

  #groupOf(route: ActivatedRouteSnapshot): UrlSegmentGroup {
    const groups = this.#groupsBelow(route);
    const lone = Object.keys(groups).length === 1 ? groups[PRIMARY_OUTLET] : undefined;
    return new UrlSegmentGroup([...this.#segmentsOf(route), ...(lone?.segments ?? [])], lone?.children ?? groups);
  }
}

function hadSegments({ url, children }: ActivatedRouteSnapshot): boolean {
  return url.length > 0 || children.some(hadSegments);
}
