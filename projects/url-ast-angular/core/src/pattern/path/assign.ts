import { isFixed, type PathPart } from './part';
import { splitSegment, type Strictness } from './split-segment';

/** For each segment that a part took, the text of each of the part's values, or the word of a translated literal. */
export type Taken = string[][];

/** What each part of a path took. */
export type Fit = Taken[];

/** Whether segments may be left over, for child routes. */
export type Extent = 'whole' | 'prefix';

/** How many segments a fit took. */
export function lengthOf(fit: Fit): number {
  return fit.reduce((sum, taken) => sum + taken.length, 0);
}

/** Finds the first assignment of decoded segments that every part accepts, filling from the left. */
export function assign(
  parts: readonly PathPart[],
  segments: readonly string[],
  extent: Extent,
  strictness: Strictness,
): Fit | undefined {
  // A state that is reached twice has failed once. Skipping it keeps many optionals from costing exponential time.
  const tried = parts.every(isFixed) ? undefined : new Uint8Array(parts.length * (segments.length + 1));

  function fitFrom(index: number, start: number): Fit | undefined {
    const part = parts[index];
    if (part === undefined) return extent === 'prefix' || start === segments.length ? [] : undefined;
    if (tried) {
      const state = start * parts.length + index;
      if (tried[state]) return undefined;
      tried[state] = 1;
    }

    const taken = takeGreedily(part, segments, start, strictness);
    for (let count = taken.length; count >= fewestFor(part, index, start); count--) {
      const rest = fitFrom(index + 1, start + count);
      if (rest) return [taken.slice(0, count), ...rest];
    }
    return undefined;
  }

  function fewestFor(part: PathPart, index: number, start: number): number {
    const fewest = part.optional ? 0 : 1;
    if (!part.catchAll || extent === 'prefix') return fewest;
    // There is one catch-all, so each part after it takes one segment at most.
    const partsAfter = parts.length - index - 1;
    return Math.max(fewest, segments.length - start - partsAfter);
  }

  return fitFrom(0, 0);
}

/** As many segments from `start` on as the part can take. */
function takeGreedily(part: PathPart, segments: readonly string[], start: number, strictness: Strictness): Taken {
  const taken: Taken = [];
  const end = part.catchAll ? segments.length : Math.min(start + 1, segments.length);
  for (let at = start; at < end; at++) {
    const texts = splitSegment(part, segments[at] as string, strictness);
    if (!texts) break;
    taken.push(texts);
  }
  return taken;
}
