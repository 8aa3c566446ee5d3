import type { JudgedLink } from '../../analysis/analyse';
import { unique } from '../../analysis/collections';
import { isDotOrEmptySegment, loneValueOf, writeField, type Field } from '../../analysis/core';
import { follow } from '../../analysis/routes/follow';
import { pathOf, stepsTo, type AppRoute } from '../../analysis/routes/route';
import { hole } from '../../analysis/values/text';
import type { Kind } from '../app/types';
import { entryOf, quoted, type Style } from '../editing/style';
import { Skip } from '../skip';
import type { Url } from '../urls/url';
import type { Workshop } from '../workshop';
import { isConstant, type Constant, type Segment, type Variable } from './segment';

/** A link as a template and its values. */
export interface Destination {
  readonly url: Url;
  readonly values: ReadonlyMap<string, Segment>;
}

const DOUBTS: Partial<Record<Kind, Skip>> = {
  absent: new Skip('mayBeAbsent'),
  unknown: new Skip('typeUnknown'),
  other: new Skip('notText'),
};

/** The template and the values that give the same segments, whatever the variables among them hold. */
export function destinationOf(segments: readonly Segment[], link: JudgedLink, workshop: Workshop): Destination | Skip {
  const doubt = segments.map((segment) => (isConstant(segment) ? undefined : doubtAbout(segment))).find(Boolean);
  const route = doubt ?? routeOf(segments, link, workshop);
  const url = route instanceof Skip ? route : workshop.catalogue.urlOf(route);
  if (url instanceof Skip) return url;

  const values = new Map<string, Segment>();
  for (const [index, part] of url.pattern.parts.entries()) {
    if (part.fields.length === 0) continue;
    const field = loneValueOf(part);
    // The link has the whole segment, where the template takes a value for each piece of it.
    if (!field) return new Skip('templateHasTypes');
    const value = valueFor(field, segments[index] as Segment, url);
    if (value instanceof Skip) return value;
    values.set(field.name, value);
  }
  return { url, values };
}

/** The members of the object of a destination's values. */
export function entriesOf({ values }: Destination, style: Pick<Style, 'quote'>): string[] {
  const literalOf = ({ value }: Constant): string => (typeof value === 'string' ? quoted(value, style) : String(value));
  return [...values].map(([name, segment]) => entryOf(name, segment.code ?? literalOf(segment as Constant), style));
}

function doubtAbout({ kind, isSplit }: Variable): Skip | undefined {
  return DOUBTS[kind()] ?? (isSplit && kind() !== 'number' ? new Skip('maySplit') : undefined);
}

function routeOf(segments: readonly Segment[], { verdict }: JudgedLink, { analysis }: Workshop): AppRoute | Skip {
  const path = segments.map((segment) => (isConstant(segment) ? String(segment.value) : hole(undefined, 'word')));
  const pages = follow(analysis.root, path).ends.filter(({ kind }) => kind === 'page');
  const likely = pages.filter(({ trail }) => trail.isLikely).map(({ trail }) => trail.routes);
  const routes = likely.flatMap((trail) => takerOf(trail, segments.length) ?? []);
  const [route] = routes;
  if (!route) return new Skip(pages.length > likely.length ? 'severalRoutes' : 'noRoute');

  // The audit reads further, and may know that a variable holds the literal of another route.
  const audited = verdict.kind === 'served' ? (verdict.trails ?? []) : [];
  const paths = [...routes, ...audited.flatMap((trail) => takerOf(trail, segments.length) ?? [])].map(pathOf);
  return unique(paths).length === 1 ? route : new Skip('severalRoutes');
}

/** The last route of a trail whose path the link spells. A section is named before the redirect to its first page. */
function takerOf(trail: readonly AppRoute[], length: number): AppRoute | undefined {
  const redirect = trail.findIndex((route) => route.redirect);
  const spelled = trail.slice(0, redirect < 0 ? undefined : redirect + 1).filter((route) => {
    const steps = stepsTo(route);
    return steps?.length === length && !steps.some(({ isCatchAll }) => isCatchAll);
  });
  const last = spelled.at(-1);
  return last?.redirect ? (spelled.findLast(({ path }) => path.steps.length > 0) ?? last) : last;
}

/** A link to a value that a type refuses leads to the not-found page, and `toCommands` would throw. */
function valueFor(field: Field, segment: Segment, { opaqueNames }: Url): Segment | Skip {
  const { takesAnyText } = field.codec;
  if (!isConstant(segment)) return takesAnyText ? segment : new Skip('templateHasTypes');
  const text = String(segment.value);
  const writesIt = (value: unknown): boolean => {
    const written = writeField(field, value);
    return Array.isArray(written) && written[0] === text;
  };
  if (isDotOrEmptySegment(text)) return new Skip('unwritable');
  if (takesAnyText) return segment;

  const value = opaqueNames.has(field.name) ? undefined : [Number(text), text].find(writesIt);
  return value === undefined ? new Skip('templateHasTypes') : { value };
}
