import type { ActivatedRouteSnapshot, Route } from '@angular/router';
import { isFixed, literalOf, type Fit, type PathPart } from '../core';
import { startOf, type Search } from './route-template';
import { indexesBetween } from './routed-path';

/** The word of a route's `path` that took a segment. A matcher's segments have none. */
type Word = string | undefined;

/** The word of a route's `path` that takes any segments. */
export const WILDCARD = '**';

/** The word of each of a route's segments. */
export function wordsOf({ routeConfig, url }: Pick<ActivatedRouteSnapshot, 'routeConfig' | 'url'>): Word[] {
  const words = routeConfig?.path?.split('/') ?? [];
  const wildcard = words.indexOf(WILDCARD);
  return url.map((_, index) => {
    if (wildcard < 0 || index < wildcard) return words[index];
    const fromEnd = words.length - (url.length - index);
    return words[Math.max(fromEnd, wildcard)];
  });
}

/** Where some parts may be on hand-written routes, which may spread them over several levels, or put literals first. */
export function searchByWords(parts: readonly PathPart[], route: ActivatedRouteSnapshot): Search {
  const words = route.pathFromRoot.flatMap(wordsOf);
  const ownStart = startOf(route);
  const firstValue = words.findIndex((word, index) => index >= ownStart && isValueWord(word));
  const starts = parts.every(isFixed)
    ? indexesBetween(words.length - parts.length, words.length - parts.length)
    : indexesBetween(ownStart - parts.length, firstValue < 0 ? words.length : firstValue);
  return { starts, agreement: (fit, start) => agreementOf(parts, fit, words.slice(start)) };
}

/** Whether a word takes more than one text. */
function isValueWord(word: Word): boolean {
  return word === undefined || word === WILDCARD || word.startsWith(':');
}

/** The name of each `:name` in a route's own `path`. */
export function namesInPath({ path = '' }: Route): string[] {
  return path.split('/').flatMap((word) => (word.startsWith(':') ? word.slice(1) : []));
}

/** One for each segment that the routes spell as the template does, less one for each that they spell otherwise. */
function agreementOf(parts: readonly PathPart[], fit: Fit, words: readonly Word[]): number {
  const takers = parts.flatMap((part, index) => fit[index]?.map(() => part) ?? []);
  return takers.reduce((sum, part, index) => sum + agreementOfWord(part, words[index]), 0);
}

function agreementOfWord(part: PathPart, word: Word): number {
  if (word === undefined) return 0;
  if (part.fields.length === 0) return word === literalOf(part) ? 1 : 0;
  if (part.catchAll) return word === WILDCARD ? 1 : -1;
  if (part.fields.some(({ name }) => word === `:${name}`)) return 1;
  return word.startsWith(':') ? 0 : -1;
}
