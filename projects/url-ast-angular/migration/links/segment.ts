import type TS from 'typescript';
import type { Kind } from '../app/types';
import { Skip } from '../skip';

/** A segment that the source spells out. It has code of its own if it is a whole command. */
export interface Constant {
  readonly value: string | number;
  readonly code?: string;
  readonly node?: TS.Node;
}

/** A segment that only the running app knows. */
export interface Variable {
  readonly code: string;
  readonly kind: () => Kind;
  /** Its expression, in code. */
  readonly node?: TS.Node;
  /** Whether it is a part of the first command, which the router splits at its slashes. */
  readonly isSplit?: boolean;
}

/** One segment of a link. */
export type Segment = Constant | Variable;

/** Whether the source spells a segment out. */
export function isConstant(segment: Segment): segment is Constant {
  return 'value' in segment;
}

/** The texts and values that an expression joins. */
export type Pieces = readonly (string | Variable)[];

const VARIABLE = '\0';

/**
 * The segments of a first command that is made of texts and values. The router drops the empty ones.
 * @param startsAtRoot - Whether a relative path would start at the root too.
 */
export function splitFirstCommand(pieces: Pieces, startsAtRoot: () => boolean): Segment[] | Skip {
  const text = textOf(pieces);
  if (text.startsWith(VARIABLE)) return new Skip('notInPlace');
  const words = text.split('/');
  if (words.includes('..') || (words[0] !== '' && !startsAtRoot())) return new Skip('relative');
  return segmentsOf(
    words.filter((word, index) => word !== '' && !(index === 0 && word === '.')),
    pieces,
  );
}

/** The segments of a URL that is made of texts and values, if it is a plain path. */
export function splitUrl(pieces: Pieces): Segment[] | Skip {
  const text = textOf(pieces);
  if (text.startsWith(VARIABLE)) return new Skip('notInPlace');
  const path = text.replace(/^\//, '');
  const words = path === '' ? [] : path.split('/');
  return words.some((word) => /^\.*$|[?#%();]/.test(word)) ? new Skip('oddUrl') : segmentsOf(words, pieces);
}

function textOf(pieces: Pieces): string {
  return pieces.map((piece) => (typeof piece === 'string' ? piece : VARIABLE)).join('');
}

function segmentsOf(words: readonly string[], pieces: Pieces): Segment[] | Skip {
  if (words.some((word) => word !== VARIABLE && word.includes(VARIABLE))) return new Skip('partOfSegment');
  const variables = pieces.filter((piece) => typeof piece !== 'string');
  return words.map((word) =>
    word === VARIABLE ? { ...(variables.shift() as Variable), isSplit: true } : { value: word },
  );
}
