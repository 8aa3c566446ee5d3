import type { UrlIssue } from 'url-ast-angular/core';
import { explainField, fitByType, fitPath, lengthOf, valueTexts, type PathPart } from '../core';
import { ANY_SEGMENTS } from '../targets/target';
import { hasHole, isTranslated, mayEqual, untagged } from '../values/text';
import type { AppRoute, Step } from './route';
import { allStepsOf, examplesOf } from './route-path';

/** One way in which a route's own path may take the start of some segments. */
export interface Taking {
  readonly rest: readonly string[];
  readonly params: ReadonlyMap<string, string>;
  /** False if it needs a hole to hold just the right text. */
  readonly isLikely: boolean;
  /** Whether the router takes the segments this way, whatever their holes hold. */
  readonly isSure: boolean;
  /** Whether a literal segment met a step that comes from `$localize`. */
  readonly isUntranslated: boolean;
  /** Each segment that is some language's word for a literal. */
  readonly words?: readonly (readonly [NonNullable<PathPart['wording']>, string])[];
  /** What is wrong with a value, where only the shape fits. */
  readonly refusal?: string | undefined;
}

type Fit = Omit<Taking, 'rest' | 'params'>;

const FITS: Fit = { isLikely: true, isSure: true, isUntranslated: false };
const MAY_FIT: Fit = { ...FITS, isLikely: false, isSure: false };

/** Whether no segment need be left. */
export function isEmpty(segments: readonly string[]): boolean {
  return segments.every((segment) => segment === ANY_SEGMENTS);
}

/** The ways in which a route may take some segments. */
export function takingsOf(route: AppRoute, segments: readonly string[]): Taking[] {
  const { steps, template, doubt } = route.path;
  // A plain path with `**` in it takes all that is left.
  const takesAll = !doubt && (route.isFull || (!template && steps.some(({ isCatchAll }) => isCatchAll)));
  const takings = allTakings(route, segments).filter(({ rest }) => !takesAll || isEmpty(rest));
  if (!template || steps.every(({ isOptional, isCatchAll }) => !isOptional && !isCatchAll)) return takings;

  const isAllKnown =
    template.opaqueNames.size === 0 &&
    !template.hasUnknownWords &&
    segments.every((one) => one !== ANY_SEGMENTS && !hasHole(one));
  if (!isAllKnown) return takings.map((taking) => ({ ...taking, isSure: false }));
  const count = countTaken(route, template.pattern.ownParts, segments.map(untagged));
  const isTheLibrarys = ({ rest, refusal }: Taking): boolean =>
    count === undefined ? refusal !== undefined : !refusal && rest.length === segments.length - count;
  return takings.filter(isTheLibrarys).slice(0, 1);
}

/** Whether a `toRedirect` may pass over some segments, since they may fit its target too. */
export function mayPassOver(route: AppRoute, segments: readonly string[]): boolean {
  const [source, target] = [route.path.template, route.redirect?.template];
  if (!source || !target) return false;
  const asTarget = { ...route, path: { steps: allStepsOf(target) } };
  const starts = examplesOf(allStepsOf(source).slice(0, source.pattern.parent?.parts.length ?? 0));
  return starts.some((start) => takingsOf(asTarget, [...start, ...segments]).some(({ refusal }) => !refusal));
}

/** How many segments the library's own matcher takes. */
function countTaken(
  { isFull, children }: AppRoute,
  parts: readonly PathPart[],
  segments: string[],
): number | undefined {
  const fit = fitByType(parts, segments, !isFull && children.length > 0 ? 'prefix' : 'whole');
  return fit && lengthOf(fit);
}

function allTakings({ path }: AppRoute, segments: readonly string[]): Taking[] {
  const found: Taking[] = [];
  const tried = new Set<string>();

  function goOn(stepIndex: number, at: number, soFar: Omit<Taking, 'rest'>): void {
    const state = `${stepIndex} ${at} ${soFar.isLikely} ${soFar.refusal !== undefined}`;
    if (tried.has(state)) return;
    tried.add(state);
    const step = path.steps[stepIndex];
    const segment = segments[at];
    if (!step) return void found.push({ ...soFar, rest: segments.slice(at) });

    if (segment === ANY_SEGMENTS) {
      goOn(stepIndex + 1, at, { ...soFar, isSure: false, isLikely: soFar.isLikely && !step.isLiteral });
      goOn(stepIndex, at + 1, { ...soFar, isSure: false });
      return;
    }
    const fit = segment === undefined ? undefined : fitOf(step, segment, path.template?.opaqueNames);
    if (fit && segment !== undefined) {
      const params = new Map([...soFar.params, ...step.names.map((name) => [name, segment] as const)]);
      const next = { ...both(soFar, fit), params };
      if (step.isCatchAll) goOn(stepIndex, at + 1, next);
      goOn(stepIndex + 1, at + 1, next);
    }
    if (step.isOptional) goOn(stepIndex + 1, at, soFar);
  }

  goOn(0, 0, { ...FITS, params: new Map() });
  return found;
}

function both(one: Fit, other: Fit): Fit {
  return {
    isLikely: one.isLikely && other.isLikely,
    isSure: one.isSure && other.isSure,
    isUntranslated: one.isUntranslated || other.isUntranslated,
    words: [...(one.words ?? []), ...(other.words ?? [])],
    refusal: one.refusal ?? other.refusal,
  };
}

function fitOf(step: Step, segment: string, opaqueNames?: ReadonlySet<string>): Fit | undefined {
  const { part } = step;
  if (step.isLiteral) return fitOfLiteral(step, segment);
  if (!part) return FITS;
  if (hasHole(segment)) {
    return { ...FITS, isSure: part.pieces.every((piece) => typeof piece !== 'string' && piece.codec.takesAnyText) };
  }

  const text = untagged(segment);
  if (fitByType([part], [text], 'whole'))
    return { ...FITS, isSure: !part.fields.some(({ name }) => opaqueNames?.has(name)) };
  const byShape = fitPath([[part]], [text]);
  const texts = byShape && valueTexts([part], byShape);
  const issue = texts && part.fields.map((field, index) => explainField(field, texts[index])).find(Boolean);
  return issue && { ...FITS, refusal: refusalOf(issue) };
}

function fitOfLiteral({ word, otherWords, part }: Step, segment: string): Fit | undefined {
  if (hasHole(segment)) return otherWords || mayEqual(segment, untagged(word)) ? MAY_FIT : undefined;
  if (untagged(segment) === untagged(word))
    return { ...FITS, isUntranslated: isTranslated(word) && !isTranslated(segment) };
  if (otherWords === 'unknown') return MAY_FIT;
  const wording = part?.wording;
  return wording?.find(untagged(segment), false) === undefined
    ? undefined
    : { ...FITS, words: [[wording, untagged(segment)]] };
}

/** What is wrong with a value, as a sentence. */
export function refusalOf({ name, text, expected }: UrlIssue): string {
  return expected ? `Its ${name} takes ${expected}, and not "${text}".` : `Its ${name} does not take "${text}".`;
}
