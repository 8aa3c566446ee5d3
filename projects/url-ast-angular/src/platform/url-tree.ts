import { PRIMARY_OUTLET, UrlSegment, UrlSegmentGroup, UrlTree } from '@angular/router';
import { warnOnce } from '../warn-once';

declare const ngDevMode: boolean | undefined;

/** Decoded texts as the router's segments. */
export function toSegments(paths: readonly string[]): UrlSegment[] {
  if (typeof ngDevMode === 'undefined' || ngDevMode) warnOfIndexHtml(paths.at(-1));
  return paths.map((path) => new UrlSegment(path, {}));
}

/** The texts of segments, without their matrix parameters. */
export function pathsOf(segments: readonly UrlSegment[]): string[] {
  return segments.map(({ path }) => path);
}

/** The root of a URL that has just these segments, in its primary outlet. */
export function primaryRoot(segments: UrlSegment[]): UrlSegmentGroup {
  return new UrlSegmentGroup([], segments.length > 0 ? { [PRIMARY_OUTLET]: new UrlSegmentGroup(segments, {}) } : {});
}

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

/** Warns of the one last segment that Angular's `Location` strips. */
export function warnOfIndexHtml(lastSegment: string | undefined): void {
  if (lastSegment === 'index.html') {
    warnOnce('A link ends in "index.html". Angular strips that segment, so the page will lose it on reload.');
  }
}

/** Whether `all` ends with the very objects of `tail`. The router passes a URL's segments on without copying them. */
export function endsWith(all: readonly UrlSegment[], tail: readonly UrlSegment[]): boolean {
  return tail.every((segment, index) => all.at(index - tail.length) === segment);
}
