import { ownValue } from '../../own-value';
import type { Field, Values } from '../field/field';
import { Unwritable } from '../field/unwritable';
import { writeField } from '../field/write-field';
import { isField, isFixed, type Extent, type PathPart } from './assign';
import { fitByType, type Levels } from './fit';

/** The decoded segments that read back as the values, or the reason why there are none. */
export function writePath(levels: Levels, values: Values): string[] | Unwritable {
  let segments: string[] = [];
  // From the last level up, since what a parent may skip depends on the segment that follows it.
  for (let level = levels.length - 1; level >= 0; level--) {
    const extent = level === levels.length - 1 ? 'whole' : 'prefix';
    const own = writeLevel(levels[level] ?? [], values, segments, extent);
    if (own instanceof Unwritable) return own;
    segments = segments.length > 0 ? own.concat(segments) : own;
  }
  return segments;
}

function writeLevel(
  parts: readonly PathPart[],
  values: Values,
  following: string[],
  extent: Extent,
): string[] | Unwritable {
  if (parts.every(isFixed)) return writeFixed(parts, values);
  const written: string[][] = [];
  for (const part of parts) {
    const texts = isField(part) ? writeField(part, ownValue(values, part.name)) : [part];
    if (texts instanceof Unwritable) return texts;
    written.push(texts);
  }

  // Skipped defaults are spelled out, from the left, until no segment would be read in the place of a skipped one.
  for (;;) {
    const read = fitByType(parts, written.flat().concat(following), extent);
    const misread = written.findIndex((texts, index) => texts.length !== read?.[index]?.length);
    if (misread < 0) return written.flat();

    const isSkipped = (part: PathPart, index: number): part is Field =>
      index >= misread && isField(part) && written[index]?.length === 0;
    const skippedDefault = parts.filter(isSkipped).find(({ node }) => node.default);
    if (!skippedDefault) return blame(parts.find(isSkipped) ?? (parts.find((part) => !isFixed(part)) as Field), values);
    const { prefix, default: declared, suffix } = skippedDefault.node;
    written[parts.indexOf(skippedDefault)] = [`${prefix}${declared}${suffix}`];
  }
}

/** The common case, in which each part has one segment, and none can be read in the place of another. */
function writeFixed(parts: readonly PathPart[], values: Values): string[] | Unwritable {
  const segments: string[] = [];
  for (const part of parts) {
    const segment = isField(part) ? writeSegment(part, ownValue(values, part.name)) : part;
    if (typeof segment !== 'string') return segment;
    segments.push(segment);
  }
  return segments;
}

function writeSegment(field: Field, value: unknown): string | Unwritable {
  const bare = field.codec.bareText?.(value);
  if (bare !== undefined) return field.node.prefix + bare + field.node.suffix;
  const texts = writeField(field, value);
  return texts instanceof Unwritable ? texts : (texts[0] as string);
}

function blame(field: Field, values: Values): Unwritable {
  const value = ownValue(values, field.name);
  return new Unwritable(field, value === undefined || value === null ? 'neededByLater' : 'notReadBack', value);
}
