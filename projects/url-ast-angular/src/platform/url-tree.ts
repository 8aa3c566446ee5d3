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

/**
 * Where `all` has the very objects of `run`, or -1. The router passes a URL's segments on without copying them. An empty
 * run is at the end.
 */
export function indexOfRun(all: readonly UrlSegment[], run: readonly UrlSegment[]): number {
  const start = run[0] ? all.indexOf(run[0]) : all.length;
  return start >= 0 && run.every((segment, index) => all[start + index] === segment) ? start : -1;
}
