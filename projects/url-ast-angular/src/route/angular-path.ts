import { isFixed, literalOf, loneValueOf, type PathPart } from '../core';

/** Angular's spelling of a path. It has none for an optional segment, a catch-all, or text around a value. */
export function angularPath(parts: readonly PathPart[]): string | undefined {
  const words = parts.map(angularWord);
  return words.includes(undefined) ? undefined : words.join('/');
}

function angularWord(part: PathPart): string | undefined {
  const value = loneValueOf(part);
  return value && isFixed(part) ? `:${value.name}` : literalOf(part);
}
