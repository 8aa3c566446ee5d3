// Text that is known only in part is still a string, with marks in it, so that joining and splitting need no second
// implementation. The marks are Unicode's noncharacters, which no source has a use for.
const ANY_TEXT = '\uFDD0';
const ANY_WORD = '\uFDD1';
const ANY_NUMBER = '\uFDD2';
const HOLE_END = '\uFDD3';
const TRANSLATED = '\uFDD4';
const PREFIXED = '\uFDD5';

const HOLES = /[\uFDD0-\uFDD2]([^\uFDD3]*)\uFDD3/g;
const TAGS = /[\uFDD4\uFDD5]/g;
const STARTS = { text: ANY_TEXT, word: ANY_WORD, number: ANY_NUMBER };
const KINDS = ['text', 'word', 'number'] as const;

/** A stand-in for what only the running app knows. A `word` has no slash. The name is for messages. */
export function hole(name: string | undefined, kind: keyof typeof STARTS = 'text'): string {
  const start = kind === 'text' && isIdName(name) ? ANY_WORD : STARTS[kind];
  return start + (name?.replace(/\W/g, '') || 'value') + HOLE_END;
}

/** Whether a name says that its value is an id, which is taken to be one segment. */
export function isIdName(name = ''): boolean {
  return /(^id|^uuid|Id|ID|_id)$/.test(name);
}

/** A text that is one hole, under another name. Any other text stays as it is. */
export function renamed(text: string, name: string | undefined): string {
  const kind = KINDS.find((one) => text.startsWith(STARTS[one]));
  return kind && name && text.indexOf(HOLE_END) === text.length - 1 ? hole(name, kind) : text;
}

/** The name of a text's first hole. */
export function firstHoleName(text: string): string | undefined {
  return holesOf(text)[0]?.slice(1, -1);
}

/** The holes of a text. */
export function holesOf(text: string): string[] {
  return text.match(HOLES) ?? [];
}

/** Whether a part of a text is unknown. */
export function hasHole(text: string): boolean {
  return text.includes(HOLE_END);
}

/** Whether a text is one number that is unknown. */
export function isNumberHole(text: string): boolean {
  return text.startsWith(ANY_NUMBER) && text.indexOf(HOLE_END) === text.length - 1;
}

/** Whether a text starts with a hole that may hold anything, even a slash. */
export function startsWithAnyText(text: string): boolean {
  return untagged(text).startsWith(ANY_TEXT);
}

/** Whether some hole of a text may hold a slash. */
export function mayHoldSlash(text: string): boolean {
  return text.includes(ANY_TEXT);
}

/** The same text where it is known to be one segment, whatever its holes hold. */
export function asOneSegment(text: string): string {
  return text.replaceAll(ANY_TEXT, ANY_WORD);
}

/** The known stretches of a text, between its holes. */
export function knownPieces(text: string): string[] {
  return untagged(text).replace(HOLES, HOLE_END).split(HOLE_END);
}

/** Whether the holes of a text could be filled so that it is another. */
export function mayEqual(text: string, other: string): boolean {
  const [first = '', ...later] = knownPieces(text);
  const last = later.pop();
  if (last === undefined) return first === other;
  if (isNumberHole(text)) return !Number.isNaN(Number(other));
  const fits = other.length >= first.length + last.length && other.startsWith(first) && other.endsWith(last);
  return fits && later.every((piece) => other.includes(piece));
}

/** What some texts all start with, and a hole for the rest. */
export function commonStartOf([first = '', ...others]: readonly string[]): string {
  let start = first;
  for (const other of others) while (!other.startsWith(start)) start = start.slice(0, -1);
  return start.replace(/[\uFDD0-\uFDD2][^\uFDD3]*$/, '') + hole('rest');
}

/** Tags each segment of a text as coming from `$localize`. */
export function translated(text: string): string {
  return text.replace(/[^/]+/g, `${TRANSLATED}$&`);
}

/** Whether some of a text comes from `$localize`. */
export function isTranslated(text: string): boolean {
  return text.includes(TRANSLATED);
}

/** Tags a path that the app puts a language or a tenant before. */
export function prefixed(text: string): string {
  return text + PREFIXED;
}

/** Whether a text went through a prefix pipe. */
export function isPrefixed(text: string): boolean {
  return text.includes(PREFIXED);
}

/** A text without what says where it came from. Its holes stay. */
export function untagged(text: string): string {
  return text.replace(TAGS, '');
}

/** A text for people, with each hole spelled as a parameter. */
export function spelled(text: string): string {
  return untagged(text).replace(HOLES, ':$1');
}
