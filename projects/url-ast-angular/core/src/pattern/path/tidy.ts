import { attempt } from '../../attempt';
import type { Field } from '../field/field';
import { cleanSpelling } from '../field/read-field';
import { assign, type Fit } from './assign';
import { isField, joinSegment, partOf, type PathPart, type Piece } from './part';

const twins = /* @__PURE__ */ new WeakMap<PathPart, PathPart>();

/** The same part, but reading other spellings of its values, and its literals in any letter case. */
export function lenientTwin(part: PathPart): PathPart {
  if (part.wording) return { ...part, strict: part };
  if (!part.pieces.some(hasOtherSpellings)) return part;
  const known = twins.get(part);
  if (known) return known;
  const pieces = part.pieces.map((piece) => (isField(piece) ? { ...piece, isLenient: true } : piece));
  const twin = { ...partOf(...pieces), strict: part };
  twins.set(part, twin);
  return twin;
}

/**
 * The clean spelling of some segments, if the parts take them all. What fits as it stands stays as it is.
 * @param twinOf - Gives the part that reads in the place of each.
 */
export function tidySegments(
  parts: readonly PathPart[],
  segments: readonly string[],
  twinOf: (part: PathPart) => PathPart = lenientTwin,
): readonly string[] | undefined {
  if (assign(parts, segments, 'whole', 'byType')) return segments;
  const lenient = parts.map(twinOf);
  const fit = assign(lenient, segments, 'whole', 'byType');
  return fit && cleanSegments(lenient, fit);
}

function hasOtherSpellings(piece: Piece): boolean {
  return isField(piece) ? piece.item.respell !== undefined : piece.toLowerCase() !== piece.toUpperCase();
}

function cleanSegments(parts: readonly PathPart[], fit: Fit): string[] {
  return parts.flatMap((part, index) =>
    (fit[index] ?? []).map((texts) => {
      if (part.wording) return texts[0] as string;
      const clean = texts.map((text, position) => cleanText(part.fields[position] as Field, text));
      return joinSegment(part, clean);
    }),
  );
}

function cleanText(field: Field, text: string): string {
  return attempt(field.item.parse, text) === undefined ? String(cleanSpelling(field, field.item, text)) : text;
}
