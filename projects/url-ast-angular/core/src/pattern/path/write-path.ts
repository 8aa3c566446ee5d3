import { ownValue } from '../../own-value';
import type { Field, Values } from '../field/field';
import { Unwritable } from '../field/unwritable';
import { writeField } from '../field/write-field';
import type { Extent } from './assign';
import { fitByType, type Levels } from './fit';
import { defaultSegment, isFixed, joinSegment, type PathPart } from './part';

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

/** The decoded segments of one part. There are none where the URL leaves its value out. */
export function writePart(part: PathPart, values: Values): string[] | Unwritable {
  let texts: string[] = [];
  for (const field of part.fields) {
    const value = ownValue(values, field.name);
    const bare = isFixed(part) ? field.codec.bareText?.(value) : undefined;
    const written = bare ?? writeField(field, value);
    if (written instanceof Unwritable) return written;
    texts = texts.concat(written);
  }
  if (texts.length < part.fields.length) return [];
  const segments = part.catchAll ? texts : [joinSegment(part, texts)];
  return part.fields.length > 0 && segments.some(isDotOrEmptySegment) ? blame(part, values) : segments;
}

function writeLevel(
  parts: readonly PathPart[],
  values: Values,
  following: string[],
  extent: Extent,
): string[] | Unwritable {
  const written: string[][] = [];
  for (const part of parts) {
    const segments = writePart(part, values);
    if (segments instanceof Unwritable) return segments;
    written.push(segments);
  }
  // Where each part has one segment, none can be read in the place of another.
  if (parts.every(isFixed)) return written.map((segments) => segments[0] as string);

  // Skipped defaults are spelled out, from the left, until no segment would be read in the place of a skipped one.
  for (;;) {
    const read = fitByType(parts, written.flat().concat(following), extent);
    const misread = written.findIndex((segments, index) => segments.length !== read?.[index]?.length);
    if (misread < 0) return written.flat();

    const skipped = parts.filter((_, index) => index >= misread && written[index]?.length === 0);
    const withDefault = skipped.find(defaultSegment);
    if (!withDefault) return blame(skipped[0] ?? (parts.find((part) => !isFixed(part)) as PathPart), values);
    written[parts.indexOf(withDefault)] = [defaultSegment(withDefault) as string];
  }
}

/** Browsers and the router drop or resolve these segments. */
function isDotOrEmptySegment(text: string): boolean {
  return text === '' || text === '.' || text === '..';
}

function blame({ fields }: PathPart, values: Values): Unwritable {
  const field = fields[0] as Field;
  const value = ownValue(values, field.name);
  return new Unwritable(field, value === undefined || value === null ? 'neededByLater' : 'notReadBack', value);
}
