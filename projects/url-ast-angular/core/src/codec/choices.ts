import { mistake } from '../mistake';
import type { FieldCodec, Respelling } from './codec';
import { formatNumber } from './numbers';
import { respellDecimal } from './spelling/numbers';
import { respellBoolean, respellWord } from './spelling/words';
import { wordCodec } from './words';

declare const ngDevMode: boolean | undefined;

/** One of the values in a list that serves as a type. */
export type Choice = string | number | boolean;

/**
 * The codec of a list such as `[10, 25, 'all']`. Unless all its choices are words, a form's blank is `null`.
 * @throws `E_INVALID_TYPE` for a choice that has no text, or the text of another.
 */
export function choiceCodec(choices: readonly Choice[]): FieldCodec {
  if (choices.every(isWord)) return wordCodec('enum', choices);
  const byText = new Map(choices.map((choice) => [textOf(choice), choice]));
  const misfit = choices.findIndex((choice) => !isChoice(choice) || byText.get(textOf(choice)) !== choice);
  if (misfit >= 0) {
    const advice =
      (typeof ngDevMode === 'undefined' || ngDevMode) &&
      'cannot be a choice. List words, numbers and booleans, no two of which have the same text.';
    throw mistake('E_INVALID_TYPE', String(choices[misfit]), advice);
  }
  return {
    family: 'enum',
    expected: `one of ${[...byText.keys()].join(', ')}`,
    parse: (text: string) => byText.get(text),
    format: textOf,
    respell: (text: string) => respellChoice(text, byText),
  };
}

function isWord(choice: Choice): choice is string {
  return typeof choice === 'string';
}

function isChoice(choice: Choice): boolean {
  return isWord(choice) || typeof choice === 'boolean' || Number.isFinite(choice);
}

function textOf(choice: unknown): string {
  return typeof choice === 'number' ? formatNumber(choice) : String(choice);
}

/** Each kind of choice has the other spellings of its own type. */
function respellChoice(text: string, byText: ReadonlyMap<string, Choice>): Respelling {
  const byKind = {
    string: respellWord(text, [...byText.values()].filter(isWord)),
    number: respellDecimal(text),
    boolean: respellBoolean(text),
  };
  const found = Object.entries(byKind).flatMap(([kind, { clean }]) =>
    typeof clean === 'string' && typeof byText.get(clean) === kind ? clean : [],
  );
  if (found.length > 1) return { ambiguity: `It may be ${found.join(' or ')}.` };
  return found[0] ? { clean: found[0] } : { ambiguity: byKind.string.ambiguity ?? byKind.number.ambiguity };
}
