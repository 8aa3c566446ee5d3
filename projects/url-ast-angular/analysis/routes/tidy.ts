import { fold, tidySegments } from '../core';
import { ANY_SEGMENTS } from '../targets/target';
import { hasHole, untagged } from '../values/text';
import { isWildcard, lineageOf, PRIMARY, stepsTo, type AppRoute, type Step } from './route';

/** The clean spellings that `provideTypedUrls` may find for a path, by the shapes and types of some routes. */
export function cleanPathsOf(routes: readonly AppRoute[], segments: readonly string[]): string[][] {
  const paths = routes.flatMap((route) => {
    const lineage = lineageOf(route);
    const typed = lineage.findLast(({ path }) => path.template);
    const steps = typed && stepsTo(route);
    if (!steps || isWildcard(route) || lineage.some(({ outlet }) => outlet !== PRIMARY)) return [];
    // A plain word is tidied only on the way to a typed route.
    const clean = tidied(steps, segments, stepsTo(typed)?.length ?? 0);
    return clean?.some((segment, index) => segment !== segments[index]) ? [clean] : [];
  });
  return [...new Map(paths.map((path) => [path.join('/'), path])).values()];
}

/** @param mayChange - How many of the first steps may change their segment. */
function tidied(steps: readonly Step[], segments: readonly string[], mayChange: number): string[] | undefined {
  const [step, ...later] = steps;
  const [segment, ...rest] = segments;
  if (!step) return segment === undefined ? [] : undefined;
  const clean = segment === undefined ? undefined : cleanSegment(step, segment);
  if (clean !== undefined && (clean === segment || mayChange > 0)) {
    const after = tidied(later, rest, mayChange - 1) ?? (step.isCatchAll ? tidied(steps, rest, mayChange) : undefined);
    if (after) return [clean, ...after];
  }
  return step.isOptional ? tidied(later, segments, mayChange - 1) : undefined;
}

function cleanSegment({ word, isLiteral, otherWords, part }: Step, segment: string): string | undefined {
  if (segment === ANY_SEGMENTS || hasHole(segment)) return isLiteral ? undefined : segment;
  const text = untagged(segment);
  if (part && otherWords === 'known') return tidySegments([part], [text])?.[0];
  if (isLiteral && fold(text) !== fold(untagged(word))) return undefined;
  const asValue = part ? tidySegments([part], [text])?.[0] : text;
  const clean = isLiteral ? untagged(word) : asValue;
  return clean === text ? segment : clean;
}
