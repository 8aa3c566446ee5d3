import { UrlSegmentGroup, type UrlSegment } from '@angular/router';
import type { EnclosingUrl, OutletPath } from '../reading/enclosing-url';
import { primaryRoot } from '../platform/url-tree';

/** The root of the same URL, with the first `kept` segments of `before` and then `segments` in place of the rest. */
export function replacePath({ root, outletPath }: EnclosingUrl, kept: number, segments: UrlSegment[]): UrlSegmentGroup {
  if (outletPath.length === 0) return primaryRoot(segments);
  const replaceIn = (group: UrlSegmentGroup, [outlet, ...rest]: OutletPath, left: number): UrlSegmentGroup => {
    if (outlet === undefined || left < group.segments.length) {
      return new UrlSegmentGroup([...group.segments.slice(0, left), ...segments], {});
    }
    const { [outlet]: old, ...others } = group.children;
    const child = replaceIn(old as UrlSegmentGroup, rest, left - group.segments.length);
    const isEmpty = child.segments.length === 0 && !child.hasChildren();
    return new UrlSegmentGroup(group.segments, isEmpty ? others : { ...others, [outlet]: child });
  };
  return replaceIn(root, outletPath, kept);
}
