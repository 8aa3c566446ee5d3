import { PRIMARY_OUTLET, UrlTree, type UrlSegment, type UrlSegmentGroup } from '@angular/router';

/** The segments of a group and of the primary outlets below it. */
export function primarySegments(group: UrlSegmentGroup): UrlSegment[] {
  const child = group.children[PRIMARY_OUTLET];
  return child ? group.segments.concat(primarySegments(child)) : group.segments;
}

/** Whether a named outlet is open in the group or below it. */
export function hasNamedOutlets(group: UrlSegmentGroup): boolean {
  return Object.entries(group.children).some(([outlet, child]) => outlet !== PRIMARY_OUTLET || hasNamedOutlets(child));
}

/** The path of a tree as text, with its outlets. */
export function pathText({ root }: UrlTree): string {
  return String(new UrlTree(root));
}

/** The path of a tree's primary outlets as text. It tells one page from another. */
export function pageOf({ root }: UrlTree): string {
  return primarySegments(root).join('/');
}
