import type { Kind } from '../app/types';
import { Skip } from '../skip';

/** A segment that the source spells out. It has code of its own if it is a whole command. */
export interface Constant {
  readonly value: string | number;
  readonly code?: string;
}

/** A segment that only the running app knows. */
export interface Variable {
  readonly code: string;
  readonly kind: () => Kind;
  /** Whether it is a part of the first command, which the router splits at its slashes. */
  readonly isSplit?: boolean;
}

/** One segment of a link. */
export type Segment = Constant | Variable;

/** Whether the source spells a segment out. */
export function isConstant(segment: Segment): segment is Constant {
  return 'value' in segment;
}

const VARIABLE = '\0';

/** The segments of a first command that is made of texts and values. The router drops the empty ones. */
export function splitFirstCommand(pieces: readonly (string | Variable)[]): Segment[] | Skip {
  const text = pieces.map((piece) => (typeof piece === 'string' ? piece : VARIABLE)).join('');
  if (text.startsWith(VARIABLE)) return new Skip('notInPlace');
  const words = text.split('/');
  if (words[0] !== '' || words.includes('..')) return new Skip('relative');
  if (words.some((word) => word !== VARIABLE && word.includes(VARIABLE))) return new Skip('partOfSegment');

  const variables = pieces.filter((piece) => typeof piece !== 'string');
  return words
    .filter((word) => word !== '')
    .map((word) => (word === VARIABLE ? { ...(variables.shift() as Variable), isSplit: true } : { value: word }));
}
