import { fitPath, loneValueOf, same, type PathPart, type Pattern } from '../core';
import { castPath } from '../reading/position';

/**
 * Whether a path fits one template more closely than another. The first segment that they take differently decides. If
 * there is none, the template that skips fewer of its parts is closer.
 */
export function fitsMoreClosely(one: Pattern, other: Pattern, paths: readonly string[]): boolean {
  const [own, others] = [looseness(one, paths), looseness(other, paths)];
  if (!own || !others) return false;
  const lead = own.map((rank, index) => rank - (others[index] as number)).find((difference) => difference !== 0);
  return lead === undefined ? haveOtherWords(one, other) : lead < 0;
}

/** Templates with other words fit one path alike only by a translation that they share, where nothing has moved. */
function haveOtherWords(one: Pattern, other: Pattern): boolean {
  const ownWords = ({ parts }: Pattern): unknown[] => parts.flatMap(({ wording, pieces }) => (wording ? pieces : []));
  return !same(ownWords(one), ownWords(other));
}

/** How loosely a template takes each segment, and then how many parts it skips, if it takes them all with good values. */
function looseness({ levels, parts, words }: Pattern, paths: readonly string[]): number[] | undefined {
  const fit = fitPath(levels, paths);
  if (!fit || castPath(parts, fit).hasBadPath || words?.isForeign(parts, fit)) return undefined;
  const ranks = parts.flatMap((part, index) => fit[index]?.map(() => rankOf(part)) ?? []);
  return [...ranks, fit.filter((taken) => taken.length === 0).length];
}

const RANKS = { literal: 0, typed: 1, anyText: 2, typedCatchAll: 3, catchAll: 4 };

/** Text around a value narrows a segment as a type does. */
function rankOf(part: PathPart): number {
  if (part.fields.length === 0) return RANKS.literal;
  const takesAnyText = loneValueOf(part)?.codec.takesAnyText;
  if (part.catchAll) return takesAnyText ? RANKS.catchAll : RANKS.typedCatchAll;
  return takesAnyText ? RANKS.anyText : RANKS.typed;
}
