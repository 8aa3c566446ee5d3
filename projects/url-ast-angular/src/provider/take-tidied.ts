import { defaultUrlMatcher, UrlSegment, type Route, type UrlSegmentGroup } from '@angular/router';
import { fitByType, fold, tidySegments, type PathPart } from '../core';
import { templatesOn, type RouteTemplate } from '../reading/route-template';
import { indexesBetween } from '../reading/routed-path';
import { pathsOf } from '../platform/url-tree';

/** What some routes, each the child of the one before, have taken of a path. */
export interface Taken {
  /** As they were typed. */
  readonly segments: readonly UrlSegment[];
  /** The clean text of each that needs one. */
  readonly edits: ReadonlyMap<UrlSegment, string>;
  /** Whether the letter case of a plain route's word was changed. That is done only on the way to a typed route. */
  readonly needsTemplate: boolean;
}

/** Each way in which a route takes the start of some segments, once they are tidied. */
export function takeTidied(route: Route, rest: UrlSegmentGroup, above: Taken): Taken[] {
  const routeTemplates = templatesOn(route);
  // A template of `validateUrl` leaves the matching to its route's `path`.
  const own = routeTemplates.find(({ search }) => !search);
  const ownParts = own?.pattern.ownParts.slice(own.segmentsAbove);
  const spellings = ownParts ? tidyStarts(ownParts, rest.segments) : tidyPlainStart(route, rest);

  return spellings.flatMap((clean) => {
    let taken: Taken | undefined = withClean(
      { ...above, segments: above.segments.concat(rest.segments.slice(0, clean.length)) },
      clean,
    );
    const needsTemplate = routeTemplates.length === 0 && (above.needsTemplate || taken.edits.size > above.edits.size);
    for (const routeTemplate of routeTemplates) taken &&= withWholeTemplate(taken, routeTemplate, clean.length);
    return taken ? { ...taken, needsTemplate } : [];
  });
}

/** The clean spelling of each start of the segments that some parts take. A child may take the rest. */
function tidyStarts(parts: readonly PathPart[], segments: UrlSegment[]): (readonly string[])[] {
  const fewest = parts.filter(({ optional }) => !optional).length;
  const most = Math.min(parts.length, segments.length);
  const lengths = parts.some(({ catchAll }) => catchAll) ? [segments.length] : indexesBetween(fewest, most);
  return lengths.flatMap((length) => {
    const clean = tidySegments(parts, pathsOf(segments.slice(0, length)));
    return clean ? [clean] : [];
  });
}

/** What a plain route takes, with the words of its `path` in their own letter case. */
function tidyPlainStart(route: Route, rest: UrlSegmentGroup): string[][] {
  if (route.path === '') return [[]];
  const words = route.path?.split('/') ?? [];
  const start = rest.segments.slice(0, words.length).map((segment, index) => {
    const word = words[index] as string;
    return fold(word) === fold(segment.path) && !word.startsWith(':') ? new UrlSegment(word, {}) : segment;
  });
  const segments = start.concat(rest.segments.slice(words.length));
  // The `**` of a template with a catch-all is no word for the default matcher before Angular 21.1.
  const consumed =
    route.path === '**' ? segments : (route.matcher ?? defaultUrlMatcher)(segments, rest, route)?.consumed;
  return consumed ? [pathsOf(consumed)] : [];
}

/**
 * Tidies the values that plain routes have taken for a template: those of a plain parent, or all for `validateUrl`.
 * @param ownLength - How many segments its own route has taken.
 */
function withWholeTemplate(
  taken: Taken,
  { pattern: { parts }, search }: RouteTemplate,
  ownLength: number,
): Taken | undefined {
  const paths = taken.segments.map((segment) => taken.edits.get(segment) ?? segment.path);
  const ownStart = paths.length - ownLength;
  const earliest = parts.some(({ catchAll }) => catchAll) ? 0 : paths.length - parts.length;
  // A hand-written route may have words of its own before the template's.
  const latest = search ? Math.max(ownStart, earliest) : ownStart;
  const ends = indexesBetween(earliest, latest).map((start) => paths.slice(start));
  if (ends.some((end) => fitByType(parts, end, 'whole'))) return taken;
  const clean = ends.map((end) => tidySegments(parts, end)).find(Boolean);
  return clean && withClean(taken, clean);
}

/** The same, with these texts for its last segments. */
function withClean(taken: Taken, clean: readonly string[]): Taken {
  const edits = new Map(taken.edits);
  taken.segments.slice(taken.segments.length - clean.length).forEach((segment, index) => {
    if (clean[index] !== segment.path) edits.set(segment, clean[index] as string);
  });
  return { ...taken, edits };
}
