import type { Field, Values } from '../field/field';

/** Literal text, or a value. */
export type Piece = string | Field;

/** What a template has between two slashes. */
export interface PathPart {
  /** In their order. `v[major].x` has three, and no literal one is empty. */
  readonly pieces: readonly Piece[];
  /** The pieces that are values. */
  readonly fields: readonly Field[];
  /** Whether it may take no segment. */
  readonly optional: boolean;
  /** Whether it may take several. */
  readonly catchAll: boolean;
  /** Only on the lenient twin of a part, which reads its literals in any letter case: the part itself. */
  readonly strict?: PathPart;
  /** Only on a literal that some language has another word for. */
  readonly wording?: Wording | undefined;
}

/** The words of one literal segment. `translated` makes it, and holds its code. */
export interface Wording {
  /** The name of the path value that says the language. */
  readonly language: string;
  /** The word, of any language, that a segment is. */
  find(segment: string, inAnyCase: boolean): string | undefined;
  /** The words that are read beside a text of that value: first the one that is written, then older ones, then its own. */
  wordsIn(text: string | undefined): readonly [string, ...string[]];
  /** The word to write beside some values. */
  write(values: Values): string;
}

/** The part that some pieces make. */
export function partOf(...all: Piece[]): PathPart {
  const pieces = all.filter((piece) => piece !== '');
  const fields = pieces.filter(isField);
  return {
    pieces,
    fields,
    optional: fields.some(({ node }) => node.optional),
    catchAll: fields.some(({ node }) => node.catchAll),
  };
}

/** Whether a piece is a value. */
export function isField(piece: Piece): piece is Field {
  return typeof piece !== 'string';
}

/** Whether a part always takes exactly one segment. */
export function isFixed({ optional, catchAll }: PathPart): boolean {
  return !optional && !catchAll;
}

/** The text of a part that is always the same: it has no value, and no translation. */
export function literalOf({ pieces, fields, wording }: PathPart): string | undefined {
  return fields.length === 0 && !wording ? (pieces[0] as string) : undefined;
}

/** The value of a part that has nothing else. */
export function loneValueOf({ pieces, fields }: PathPart): Field | undefined {
  return pieces.length === 1 ? fields[0] : undefined;
}

/** The values of a path, in their order. */
export function fieldsOf(parts: readonly PathPart[]): Field[] {
  return parts.flatMap(({ fields }) => fields);
}

/** The decoded segment in which a part's values have these texts. */
export function joinSegment({ pieces }: PathPart, texts: readonly string[]): string {
  let segment = '';
  let used = 0;
  for (const piece of pieces) segment += isField(piece) ? texts[used++] : piece;
  return segment;
}

/** The segment that spells a part's defaults out, if each of its values has one. */
export function defaultSegment(part: PathPart): string | undefined {
  const defaults = part.fields.map(({ node }) => node.default ?? '');
  return defaults.length > 0 && !defaults.includes('') ? joinSegment(part, defaults) : undefined;
}
