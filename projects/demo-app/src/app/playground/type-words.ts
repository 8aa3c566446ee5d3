/** Each type word, with the words that people bring from other languages for it. */
const OTHER_NAMES: Readonly<Record<string, readonly string[]>> = {
  string: ['str', 'text', 'slug', 'char'],
  int: ['integer', 'uint', 'long', 'digits'],
  number: ['float', 'double', 'decimal', 'num', 'numeric', 'real'],
  bigint: [],
  boolean: ['bool', 'flag'],
  enum: [],
  enums: [],
  array: ['list'],
  uuid: ['guid'],
  date: ['day'],
  datetime: ['time', 'timestamp', 'instant'],
};

/** The words that give a value its type. */
export const TYPE_WORDS = Object.keys(OTHER_NAMES);

/** The type word that an unknown one most likely means, if any is close. */
export function nearestTypeWord(word: string): string | undefined {
  const typed = word.toLowerCase().replace(/\d+$/, '');
  const [nearest] = Object.entries(OTHER_NAMES)
    .flatMap(([type, others]) => [type, ...others].map((name) => ({ type, slips: countSlips(typed, name) })))
    .sort((a, b) => a.slips - b.slips);
  const mostSlips = typed.length > 5 ? 2 : 1;
  return nearest && nearest.slips <= mostSlips ? nearest.type : undefined;
}

/** How many letters must be added, dropped, changed or swapped. It stops counting at `limit`. */
function countSlips(typed: string, word: string, limit = 3): number {
  if (typed === word || limit === 0) return 0;
  if (typed[0] === word[0]) return countSlips(typed.slice(1), word.slice(1), limit);
  const after = (inTyped: number, inWord: number): number =>
    1 + countSlips(typed.slice(inTyped), word.slice(inWord), limit - 1);
  const isSwap = typed[0] === word[1] && typed[1] === word[0];
  return Math.min(after(1, 0), after(0, 1), after(1, 1), isSwap ? after(2, 2) : limit);
}
