import type { Respelling } from '../codec';

const UUID = /^(?:urn:uuid:)?([\da-f]{8})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{12})$/;

/** Text without the differences that people do not mean: case, spaces around it, and how an accent is encoded. */
export function fold(text: string): string {
  return tidy(text).toLowerCase();
}

/** The listed word that the text spells. */
export function respellWord(text: string, words: readonly string[]): Respelling {
  const folded = fold(text);
  const candidates = words.filter((word) => fold(word) === folded);
  if (candidates.length <= 1) return { clean: candidates[0] };
  const inSameCase = candidates.find((word) => tidy(word) === tidy(text));
  return inSameCase ? { clean: inSameCase } : { ambiguity: `It may be ${candidates.join(' or ')}.` };
}

/** The clean spelling of a yes or a no. */
export function respellBoolean(text: string): Respelling {
  if (/^(true|1|yes|y|on)$/.test(fold(text))) return { clean: 'true' };
  if (/^(false|0|no|n|off)$/.test(fold(text))) return { clean: 'false' };
  return {};
}

/** The clean spelling of a UUID that is in braces, is a URN, or has no hyphens. */
export function respellUuid(text: string): Respelling {
  const bare = fold(text).replace(/^\{(.*)\}$/, '$1');
  return { clean: UUID.exec(bare)?.slice(1).join('-') };
}

function tidy(text: string): string {
  return text.normalize().trim();
}
