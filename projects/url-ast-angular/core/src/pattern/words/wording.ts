import { fold } from '../../codec/spelling/words';
import { ownValue } from '../../own-value';
import { explainField } from '../field/read-field';
import { Unwritable } from '../field/unwritable';
import { writeField } from '../field/write-field';
import type { Fit } from '../path/assign';
import { valueTexts } from '../path/fit';
import { fieldsOf, type PathPart, type Wording } from '../path/part';
import type { Translation } from './table';

/** The words of a literal, if any language has another for it. Of two translations into one language, the first counts. */
export function wordingOf(literal: string, all: readonly Translation[]): Wording | undefined {
  const field = all.find((one) => one.literal === literal)?.field;
  const translations = all.filter((one) => one.literal === literal && one.field.name === field?.name);
  const byLanguage = new Map([...translations].reverse().map(({ language, words }) => [language, words]));
  const known = new Set([literal, ...[...byLanguage.values()].flat()]);
  if (!field || known.size === 1) return undefined;

  const wordsIn: Wording['wordsIn'] = (text = field.default?.declared) => {
    const words = text === undefined ? undefined : byLanguage.get(text);
    return words ? [...words, literal] : [literal];
  };
  return {
    language: field.name,
    find(segment, inAnyCase) {
      if (known.has(segment)) return segment;
      return inAnyCase ? [...known].find((word) => fold(word) === fold(segment)) : undefined;
    },
    wordsIn,
    write(values) {
      // A bad language is told of where its own segment is written.
      const texts = writeField(field, ownValue(values, field.name));
      return wordsIn(texts instanceof Unwritable ? undefined : texts[0])[0];
    },
  };
}

/** A translated segment that is not as its language writes it. */
export interface OtherWord {
  /** The index of its part. */
  readonly at: number;
  /** What the language writes there. */
  readonly written: string;
  /** Whether the language does not read it either. */
  readonly isForeign: boolean;
}

/** Those of a whole path's fit. Beside a bad language there are none, since that is the issue. */
export function otherWordsIn(parts: readonly PathPart[], fit: Fit): OtherWord[] {
  const [fields, texts] = [fieldsOf(parts), valueTexts(parts, fit)];
  return parts.flatMap(({ wording }, at) => {
    const word = fit[at]?.[0]?.[0];
    const index = fields.findIndex(({ name }) => name === wording?.language);
    const field = fields[index];
    if (!wording || !field || word === undefined || explainField(field, texts[index])) return [];
    const words = wording.wordsIn(texts[index]?.[0]);
    return word === words[0] ? [] : { at, written: words[0], isForeign: !words.includes(word) };
  });
}
