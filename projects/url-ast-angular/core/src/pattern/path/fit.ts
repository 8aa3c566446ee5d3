import { attempt } from '../../attempt';
import { same } from '../../same';
import { castText } from '../field/read-field';
import { assign, isField, lengthOf, type Accepts, type Extent, type Fit, type PathPart } from './assign';

/** The parts that a template and each of its parents add to the path, from the root down. None is empty. */
export type Levels = readonly (readonly PathPart[])[];

const isValidAsItStands: Accepts = (field, text) => attempt(field.item.parse, text) !== undefined;
const isValidInAnySpelling: Accepts = (field, text) => castText(field, field.item, text) !== undefined;
const isAnyText: Accepts = () => true;

/** Fits one template's parts so that every value is valid. Another spelling never changes what fits as it stands. */
export function fitByType(parts: readonly PathPart[], segments: readonly string[], extent: Extent): Fit | undefined {
  const strict = assign(parts, segments, extent, isValidAsItStands);
  const isSettled = strict && lengthOf(strict) === segments.length;
  if (isSettled || !parts.some((part) => isField(part) && part.isLenient)) return strict;

  const lenient = assign(parts, segments, extent, isValidInAnySpelling);
  if (!strict || !lenient) return strict ?? lenient;
  const onlyFillsGaps = strict.every((texts, index) => same(texts, lenient[index]?.slice(0, texts.length)));
  return onlyFillsGaps ? lenient : strict;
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
  return withRest(fitByType(parts, segments, ownExtent)) ?? withRest(assign(parts, segments, ownExtent, isAnyText));
}

/** The texts of a fit's values, without those of its literals. */
export function valueTexts(parts: readonly PathPart[], fit: Fit): string[][] {
  return fit.filter((_, index) => isField(parts[index] ?? ''));
}
