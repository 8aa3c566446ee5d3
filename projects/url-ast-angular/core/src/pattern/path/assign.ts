import type { Field } from '../field/field';

/** One step of a path: a literal segment, or a value. */
export type PathPart = string | Field;

/** The texts that each part of a path took, without the literal text around a value. */
export type Fit = string[][];

/** Whether a value may take a text. */
export type Accepts = (field: Field, text: string) => boolean;

/** Whether segments may be left over, for child routes. */
export type Extent = 'whole' | 'prefix';

/** Whether a part is a value. */
export function isField(part: PathPart): part is Field {
  return typeof part !== 'string';
}

/** Whether a part always takes exactly one segment. */
export function isFixed(part: PathPart): boolean {
  return !isField(part) || !(part.node.optional || part.node.catchAll);
}

/** How many segments a fit took. */
export function lengthOf(fit: Fit): number {
  return fit.reduce((sum, texts) => sum + texts.length, 0);
}

/** Finds the first assignment of decoded segments that every part accepts, filling from the left. */
export function assign(
  parts: readonly PathPart[],
  segments: readonly string[],
  extent: Extent,
  accepts: Accepts,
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

    const taken = takeGreedily(part, segments, start, accepts);
    for (let count = taken.length; count >= fewestFor(part, index, start); count--) {
      const rest = fitFrom(index + 1, start + count);
      if (rest) return [taken.slice(0, count), ...rest];
    }
    return undefined;
  }

  function fewestFor(part: PathPart, index: number, start: number): number {
    if (!isField(part)) return 1;
    const fewest = part.node.optional ? 0 : 1;
    if (!part.node.catchAll || extent === 'prefix') return fewest;
    // There is one catch-all, so each part after it takes one segment at most.
    const partsAfter = parts.length - index - 1;
    return Math.max(fewest, segments.length - start - partsAfter);
  }

  return fitFrom(0, 0);
}

/** The texts of as many segments from `start` on as the part can take. */
function takeGreedily(part: PathPart, segments: readonly string[], start: number, accepts: Accepts): string[] {
  if (!isField(part)) return segments[start] === part ? [part] : [];
  const taken: string[] = [];
  const end = part.node.catchAll ? segments.length : start + 1;
  for (let at = start; at < end; at++) {
    const text = textWithin(segments[at] ?? '', part);
    if (text === '' || !accepts(part, text)) break;
    taken.push(text);
  }
  return taken;
}

/** The text between a value's prefix and suffix. It is empty if the segment lacks either. */
function textWithin(segment: string, { node: { prefix, suffix } }: Field): string {
  if (!segment.startsWith(prefix) || !segment.endsWith(suffix)) return '';
  return segment.slice(prefix.length, segment.length - suffix.length);
}
