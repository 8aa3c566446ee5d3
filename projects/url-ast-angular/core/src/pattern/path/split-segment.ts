import { fold } from '../../codec/spelling/words';
import { MAX_SHARED_SEGMENT_LENGTH } from '../../url/limits';
import type { Field } from '../field/field';
import { castText } from '../field/read-field';
import { isField, type PathPart } from './part';

/** Which texts a value may take: those that it reads, or any at all. */
export type Strictness = 'byType' | 'anyText';

/** Whether a value may take a text. */
type Accepts = (field: Field, text: string) => boolean;

const ACCEPTS: Readonly<Record<Strictness, Accepts>> = {
  byType: (field, text) => castText(field, field.item, text) !== undefined,
  anyText: () => true,
};

/** No segment that a person wrote has this many texts to try. */
const MANY_TRIES = 1_000;

/** The last segment that was costly for a part, since one navigation fits a URL many times. */
const costlySegments = /* @__PURE__ */ new WeakMap<PathPart, SharedSegment>();

/**
 * The text that a decoded segment gives each value of a part. Each takes the longest that lets the rest fit.
 * A translated literal gives its word. That may be of any language, since only the whole path says which is right.
 */
export function splitSegment(part: PathPart, segment: string, strictness: Strictness): string[] | undefined {
  const word = part.wording?.find(segment, part.strict !== undefined);
  if (part.wording) return word === undefined ? undefined : [word];
  if (part.fields.length <= 1) return split(part, segment, ACCEPTS[strictness]);
  if (segment.length > MAX_SHARED_SEGMENT_LENGTH) return undefined;
  // Another spelling never changes a split that fits as it stands.
  const asItStands = part.strict && splitSegment(part.strict, segment, 'byType');
  if (asItStands) return asItStands;

  const costly = costlySegments.get(part);
  const shared = costly?.text === segment ? costly : new SharedSegment(part, segment);
  const texts = shared.split(strictness);
  if (shared.isCostly()) costlySegments.set(part, shared);
  return texts;
}

/** A segment for a part with several values. It looks for each split once, and casts each text once. */
class SharedSegment {
  #tries = 0;
  readonly #splits = new Map<Strictness, string[] | undefined>();
  readonly #takes = this.#remembering(ACCEPTS.byType);

  constructor(
    private readonly part: PathPart,
    readonly text: string,
  ) {}

  split(strictness: Strictness): string[] | undefined {
    if (!this.#splits.has(strictness)) this.#splits.set(strictness, this.#search(strictness));
    return this.#splits.get(strictness);
  }

  isCostly(): boolean {
    return this.#tries > MANY_TRIES;
  }

  #search(strictness: Strictness): string[] | undefined {
    const { part, text } = this;
    if (strictness === 'byType') return split(part, text, this.#takes);
    return this.split('byType') ?? splitToBlame(part, text, this.isCostly() ? ACCEPTS.anyText : this.#takes);
  }

  #remembering(accepts: Accepts): Accepts {
    const answers = new Map<Field, Map<string, boolean>>();
    return (field, text) => {
      this.#tries++;
      const known = answers.get(field)?.get(text);
      if (known !== undefined) return known;
      const isAccepted = accepts(field, text);
      answers.set(field, (answers.get(field) ?? new Map<string, boolean>()).set(text, isAccepted));
      return isAccepted;
    };
  }
}

/** A split with one bad value if there is any, so that no issue names a value which is good. */
function splitToBlame(part: PathPart, segment: string, takes: Accepts): string[] | undefined {
  for (const blamed of [...part.fields].reverse()) {
    const texts = split(part, segment, (field, text) => field === blamed || takes(field, text));
    if (texts) return texts;
  }
  return split(part, segment, ACCEPTS.anyText);
}

function split({ pieces, strict }: PathPart, segment: string, accepts: Accepts): string[] | undefined {
  const hasAt = (literal: string, index: number): boolean =>
    strict ? fold(segment.slice(index, index + literal.length)) === fold(literal) : segment.startsWith(literal, index);
  /** For each value, the places at which it was seen not to be able to end. */
  const deadEnds: boolean[][] = [];

  function splitFrom(index: number, start: number): string[] | undefined {
    const piece = pieces[index];
    if (piece === undefined) return start === segment.length ? [] : undefined;
    if (!isField(piece)) {
      return hasAt(piece, start) ? splitFrom(index + 1, start + piece.length) : undefined;
    }

    const dead = deadEnds[index] ?? [];
    deadEnds[index] = dead;
    for (const end of endsOf(index, start)) {
      if (dead[end]) continue;
      const text = segment.slice(start, end);
      if (!accepts(piece, text)) continue;
      const rest = splitFrom(index + 1, end);
      if (rest) return [text, ...rest];
      dead[end] = true;
    }
    return undefined;
  }

  /** Where a value may end, the latest first: where the literal after it starts, or else with the segment. */
  function endsOf(index: number, start: number): number[] {
    const next = (pieces[index + 1] ?? '') as string;
    const latest = segment.length - next.length;
    const isLastValue = index + 2 >= pieces.length;
    const ends: number[] = [];
    for (let end = latest; end > start; end--) {
      if (hasAt(next, end)) ends.push(end);
      if (isLastValue) break;
    }
    return ends;
  }

  return splitFrom(0, 0);
}
