import { ownValue } from '../../own-value';
import { same } from '../../same';
import { MAX_SHARED_SEGMENT_LENGTH } from '../../url/limits';
import type { Field, Values } from '../field/field';
import { Unwritable, type UnwritableReason } from '../field/unwritable';
import { writeField } from '../field/write-field';
import type { Extent } from './assign';
import { fitByType, type Levels } from './fit';
import { defaultSegment, isFixed, joinSegment, literalOf, type PathPart } from './part';
import { splitSegment } from './split-segment';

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

/** The decoded segment of a part that always takes exactly one. */
export function writeSegment(part: PathPart, values: Values): string | Unwritable {
  const literal = literalOf(part) ?? part.wording?.write(values);
  if (literal !== undefined) return literal;
  const texts: string[] = [];
  for (const field of part.fields) {
    const value = ownValue(values, field.name);
    const written = field.codec.bareText?.(value) ?? writeField(field, value);
    if (written instanceof Unwritable) return written;
    texts.push(typeof written === 'string' ? written : (written[0] as string));
  }
  const segment = joinSegment(part, texts);
  if (texts.length > 1) return faultOfShared(part, texts, segment, values) ?? segment;
  return isDotOrEmptySegment(segment) ? blame(part, values) : segment;
}

/** Why a segment with several values would not give each its own text back, if it would not. */
function faultOfShared(part: PathPart, texts: string[], segment: string, values: Values): Unwritable | undefined {
  const fault = (index: number, reason: UnwritableReason): Unwritable => {
    const field = part.fields[index] as Field;
    return new Unwritable(field, reason, ownValue(values, field.name));
  };
  const lengths = texts.map(({ length }) => length);
  if (segment.length > MAX_SHARED_SEGMENT_LENGTH) return fault(lengths.indexOf(Math.max(...lengths)), 'segmentTooLong');
  // Text only ever moves to an earlier value, so the first that would lose some is the one that holds a separator.
  const read = splitSegment(part, segment, 'byType') ?? [];
  if (same(read, texts)) return undefined;
  const shortened = texts.findIndex((text, index) => !read[index]?.includes(text));
  return fault(shortened < 0 ? texts.length - 1 : shortened, 'splitElsewhere');
}

/** The decoded segments of any part. One that is optional or a catch-all has one value, with a segment for each text. */
function writePart(part: PathPart, values: Values): string[] | Unwritable {
  if (isFixed(part)) {
    const segment = writeSegment(part, values);
    return segment instanceof Unwritable ? segment : [segment];
  }
  const field = part.fields[0] as Field;
  const texts = writeField(field, ownValue(values, field.name));
  if (texts instanceof Unwritable) return texts;
  const segments = texts.map((text) => joinSegment(part, [text]));
  return segments.some(isDotOrEmptySegment) ? blame(part, values) : segments;
}

/** The common case, in which each part has one segment, and none can be read in the place of another. */
function writeFixed(parts: readonly PathPart[], values: Values): string[] | Unwritable {
  const segments: string[] = [];
  for (const part of parts) {
    const segment = writeSegment(part, values);
    if (typeof segment !== 'string') return segment;
    segments.push(segment);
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
  const written = writeParts(parts, values, following, extent);
  return written instanceof Unwritable ? written : written.flat();
}

/** The segments of each of one template's own parts, which read back as the values before those that follow. */
export function writeParts(
  parts: readonly PathPart[],
  values: Values,
  following: string[],
  extent: Extent,
): string[][] | Unwritable {
  const written: string[][] = [];
  for (const part of parts) {
    const segments = writePart(part, values);
    if (segments instanceof Unwritable) return segments;
    written.push(segments);
  }

  // Skipped defaults are spelled out, from the left, until no segment would be read in the place of a skipped one.
  for (;;) {
    const read = fitByType(parts, written.flat().concat(following), extent);
    const misread = written.findIndex((segments, index) => segments.length !== read?.[index]?.length);
    if (misread < 0) return written;

    const skipped = parts.filter((_, index) => index >= misread && written[index]?.length === 0);
    const withDefault = skipped.find(defaultSegment);
    if (!withDefault) return blame(skipped[0] ?? (parts.find((part) => !isFixed(part)) as PathPart), values);
    written[parts.indexOf(withDefault)] = [defaultSegment(withDefault) as string];
  }
}

/** Browsers and the router drop or resolve these segments. */
export function isDotOrEmptySegment(text: string): boolean {
  return text === '' || text === '.' || text === '..';
}

function blame({ fields }: PathPart, values: Values): Unwritable {
  const field = fields[0] as Field;
  const value = ownValue(values, field.name);
  return new Unwritable(field, value === undefined || value === null ? 'neededByLater' : 'notReadBack', value);
}
