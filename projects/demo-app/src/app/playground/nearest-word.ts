/** The word that a mistyped one most likely means, if any is close. */
export function nearestWord(typed: string, words: readonly string[]): string | undefined {
  const [nearest] = words
    .map((word) => ({ word, slips: countSlips(typed.toLowerCase(), word.toLowerCase()) }))
    .sort((a, b) => a.slips - b.slips);
  // One slip would turn any letter into any other.
  const mostSlips = Math.min(2, Math.floor(typed.length / 3));
  return nearest && nearest.slips <= mostSlips ? nearest.word : undefined;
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
