import { TYPE_WORDS } from './type-words';

/** Other languages' names for a type, which hardly ever end a real key. */
const FOREIGN_TYPES: Readonly<Record<string, readonly string[]>> = {
  int: ['integer', 'uint', 'int32', 'int64'],
  number: ['float', 'double', 'decimal'],
  boolean: ['bool'],
  string: ['str'],
};

/** Words that may mean a type, but that also end real keys, such as `filter.text` and `geo.long`. */
const EVERYDAY_TYPES: Readonly<Record<string, readonly string[]>> = {
  int: ['long', 'digits'],
  number: ['num', 'numeric', 'real'],
  boolean: ['flag'],
  string: ['text', 'slug'],
  array: ['list', 'arr'],
  uuid: ['guid'],
  date: ['day'],
  datetime: ['time', 'timestamp', 'instant'],
};

/** Long enough that a typo of one is no other word, as `data` is of `date`. */
const LONG_WORDS: readonly string[] = ['integer', 'number', 'boolean', 'string', 'array', 'bigint', 'datetime'];

/** The type that a word almost surely means, even at the end of a key, where any word is allowed. */
export function surelyMeantType(word: string): string | undefined {
  const lower = word.toLowerCase();
  // A plural, as in `phone.numbers`, is no typo.
  const spelled = LONG_WORDS.find((long) => lower !== `${long}s` && isTypoOf(lower, long)) ?? lower;
  return TYPE_WORDS.includes(spelled) ? spelled : typeNamedBy(spelled, FOREIGN_TYPES);
}

/** The best guess at a type, for a word in a place where only a type can stand. */
export function nearestType(word: string): string | undefined {
  const lower = word.toLowerCase();
  return (
    surelyMeantType(word) ??
    typeNamedBy(lower, EVERYDAY_TYPES) ??
    TYPE_WORDS.find((type) => isTypoOf(lower, type) || differsInOneLetter(lower, type))
  );
}

function typeNamedBy(word: string, namesByType: Readonly<Record<string, readonly string[]>>): string | undefined {
  return Object.keys(namesByType).find((type) => namesByType[type]?.includes(word));
}

/** Whether one letter was dropped, added, or swapped with the next. */
function isTypoOf(typed: string, word: string): boolean {
  const [typedRest, wordRest] = fromFirstDifference(typed, word);
  if (typedRest === wordRest) return false;
  const swapped = typedRest.charAt(1) + typedRest.charAt(0) + typedRest.slice(2);
  return typedRest === wordRest.slice(1) || typedRest.slice(1) === wordRest || swapped === wordRest;
}

function differsInOneLetter(typed: string, word: string): boolean {
  const [typedRest, wordRest] = fromFirstDifference(typed, word);
  return typedRest.slice(1) === wordRest.slice(1);
}

function fromFirstDifference(one: string, other: string): [string, string] {
  let same = 0;
  while (same < one.length && one[same] === other[same]) same++;
  return [one.slice(same), other.slice(same)];
}
