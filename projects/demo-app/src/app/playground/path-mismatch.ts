import type { Span } from 'url-ast-angular';
import { Analyze, parseTemplate, urlTemplate } from './core-in-development';
import { toProblem, type Problem } from './problem';

interface Segment extends Span {
  readonly text: string;
}

/** One segment of a template. */
interface Slot {
  readonly text: string;
  readonly isOptional: boolean;
  readonly isCatchAll: boolean;
}

/** Why a URL's path has another shape than the template's. The library says only that it has. */
export function explainMismatch(template: string, url: string): Problem {
  const [slots, segments] = [slotsOf(template), segmentsOf(url)];
  const problem = (message: string, span: Span): Problem => toProblem({ code: 'E_NO_MATCH', message }, url, span);
  const last = segments.at(-1) ?? { text: '', start: 0, end: url.search(/[?#]|$/) };
  const required = slots.filter(({ isOptional }) => !isOptional);

  // Optional segments and a catch-all leave a choice, so this follows every slot that could come next.
  let places = placesFrom(0, slots);
  for (const [index, segment] of segments.entries()) {
    const candidates = places.flatMap((place) => slots[place] ?? []);
    if (candidates.length === 0) {
      const extra = url.slice(segment.start, last.end);
      const message = `The path has too many segments: the template ends before "${extra}".`;
      return problem(message, { start: segment.start, end: last.end });
    }
    places = [...new Set(places.flatMap((place) => placesAfter(segment, place, slots)))];
    if (places.length === 0) {
      const shortage = segments.length < required.length ? ' The path also has too few segments.' : '';
      return problem(difference(index, segment, candidates) + shortage, segment);
    }
  }

  const missing = slots.slice(Math.max(...places)).filter(({ isOptional }) => !isOptional);
  const [firstMissing] = missing;
  if (!firstMissing) return problem('The path does not fit the template.', last);
  // With enough segments, a catch-all or an optional value has taken the one that was meant for this slot.
  const index = segments.length - missing.length;
  const meant = segments.length >= required.length ? segments[index] : undefined;
  if (meant) return problem(difference(index, meant, [firstMissing]), meant);
  return problem(`The path has too few segments: nothing is there for "${missing.map(textOf).join('/')}".`, last);
}

function difference(index: number, { text }: Segment, slots: readonly Slot[]): string {
  if (text === '') return `Segment ${index + 1} is empty: remove one slash.`;
  const wanted = slots.map(textOf);
  const hint = wanted.some((one) => one.toLowerCase() === text.toLowerCase()) ? ' Only the case differs.' : '';
  return `Segment ${index + 1} is "${text}", where the template has "${wanted.join('" or "')}".${hint}`;
}

/** A place among the slots, and those that skipping optional ones leads to. */
function placesFrom(place: number, slots: readonly Slot[]): number[] {
  return slots[place]?.isOptional ? [place, ...placesFrom(place + 1, slots)] : [place];
}

/** The places that can come next, if the slot at this one takes the segment. */
function placesAfter(segment: Segment, place: number, slots: readonly Slot[]): number[] {
  const slot = slots[place];
  if (!slot || !fits(segment, slot)) return [];
  return [...(slot.isCatchAll ? [place] : []), ...placesFrom(place + 1, slots)];
}

/** A required slot goes by its shape alone, since the library reports a bad value by itself. */
function fits(segment: Segment, slot: Slot): boolean {
  if (segment.text === '') return false;
  const issues = urlTemplate(`/${slot.text}`).explain(`/${segment.text}`);
  return issues.every(({ code }) => !slot.isOptional && code !== 'E_NO_MATCH');
}

function slotsOf(template: string): Slot[] {
  const slots: Slot[] = [];
  for (const { where, text, start, optional = false, catchAll = false } of parseTemplate(template).nodes) {
    if (where !== 'path') continue;
    // Each of several values in a segment has a node of its own.
    const begun = template[start - 1] === '/' ? undefined : slots.pop();
    slots.push({ text: (begun?.text ?? '') + text, isOptional: optional, isCatchAll: catchAll });
  }
  return slots;
}

/** The segments of a URL's path, without the empty ones that a first and a last slash would make. */
function segmentsOf(url: string): Segment[] {
  const { tokens } = new Analyze(url, new Analyze('/')).ast;
  const tailAt = tokens.findIndex(({ kind }) => kind === 'Query' || kind === 'Hash');
  return tokens.slice(0, tailAt < 0 ? undefined : tailAt).flatMap((token, index): Segment[] => {
    if (token.kind === 'Path') return [token];
    const isSecondSlash = token.kind === 'Slash' && tokens[index - 1]?.kind === 'Slash';
    return isSecondSlash ? [{ ...token, text: '' }] : [];
  });
}

function textOf({ text }: Slot): string {
  return text;
}
