import { assign, lengthOf, type Extent, type Fit } from './assign';
import type { PathPart } from './part';

/** The parts that a template and each of its parents add to the path, from the root down. None is empty. */
export type Levels = readonly (readonly PathPart[])[];

/** Fits one template's parts so that every value is valid. */
export function fitByType(parts: readonly PathPart[], segments: readonly string[], extent: Extent): Fit | undefined {
  return assign(parts, segments, extent, 'byType');
}

/**
 * Fits a path by type or, failing that, by shape alone, so that a bad value can be named. As in the router, a parent
 * takes what fits it, and gives nothing back to its child.
 */
export function fitPath(levels: Levels, segments: readonly string[], extent: Extent = 'whole'): Fit | undefined {
  const [parts = [], ...below] = levels;
  const ownExtent = below.length > 0 ? 'prefix' : extent;
  const withRest = (own: Fit | undefined): Fit | undefined => {
    if (!own || below.length === 0) return own;
    const rest = fitPath(below, segments.slice(lengthOf(own)), extent);
    return rest && [...own, ...rest];
  };
  return withRest(fitByType(parts, segments, ownExtent)) ?? withRest(assign(parts, segments, ownExtent, 'anyText'));
}

/** The texts that a fit gives each value of a path, in their order. */
export function valueTexts(parts: readonly PathPart[], fit: Fit): string[][] {
  return parts.flatMap(({ fields }, index) => {
    const taken = fit[index] ?? [];
    return fields.map((_, position) => taken.map((texts) => texts[position] as string));
  });
}
