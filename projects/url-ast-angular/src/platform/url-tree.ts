import { UrlSegment, UrlSegmentGroup, type UrlTree } from '@angular/router';

/** The query and the fragment of a URL, as a `UrlTree` and a snapshot both hold them. */
export type QueryAndFragment = Pick<UrlTree, 'queryParams' | 'fragment'>;

/** No query and no fragment. */
export const NO_QUERY_OR_FRAGMENT: QueryAndFragment = { queryParams: {}, fragment: null };

/** Decoded texts as the router's segments. */
export function toSegments(paths: readonly string[]): UrlSegment[] {
  return paths.map((path) => new UrlSegment(path, {}));
}

/** The texts of segments, without their matrix parameters. */
export function pathsOf(segments: readonly UrlSegment[]): string[] {
  return segments.map(({ path }) => path);
}

/** The root of a URL that has just these segments, in its primary outlet. */
export function primaryRoot(segments: UrlSegment[]): UrlSegmentGroup {
  return new UrlSegmentGroup([], segments.length > 0 ? { primary: new UrlSegmentGroup(segments, {}) } : {});
}

/**
 * Where `all` has the very objects of `run`, or -1. The router passes a URL's segments on without copying them. An empty
 * run is at the end.
 */
export function indexOfRun(all: readonly UrlSegment[], run: readonly UrlSegment[]): number {
  const start = run[0] ? all.indexOf(run[0]) : all.length;
  return start >= 0 && run.every((segment, index) => all[start + index] === segment) ? start : -1;
}

/** A copy of a group, with other texts for some segments. Each keeps its matrix parameters, and each outlet its place. */
export function withEdits(
  { segments, children }: UrlSegmentGroup,
  edits: ReadonlyMap<UrlSegment, string>,
): UrlSegmentGroup {
  return new UrlSegmentGroup(
    segments.map((segment) => new UrlSegment(edits.get(segment) ?? segment.path, segment.parameters)),
    Object.fromEntries(Object.entries(children).map(([outlet, child]) => [outlet, withEdits(child, edits)])),
  );
}
