import { isFixed, type PathPart } from '../core';
import { isNullish, memberOf, truthOf } from '../values/operators';
import { Packaged, type Template } from '../values/router-values';
import { hasHole, hole, translated, untagged } from '../values/text';
import { HIDDEN, TemplateValue } from '../values/typed-urls';
import { itemsOf, MISSING_IMPORT, optionsOf, Unknown, type Shape, type Value } from '../values/value';
import type { RoutePath, Step } from './route';

const MAX_VARIANTS = 64;

/** The paths that a route object may have. */
export function pathsOf(route: Shape): RoutePath[] {
  const matcher = route.members.get('matcher')?.();
  if (!isNullish(matcher)) return optionsOf(matcher).map((option) => pathOfMatcher(option, route));
  return optionsOf(route.member('path')).map((option) => {
    if (option instanceof Unknown && option.reason === MISSING_IMPORT) return { steps: [], doubt: MISSING_IMPORT };
    if (typeof option !== 'string') return { steps: [], doubt: 'its path is made at run time' };
    return guardedBy(route, plainPath(option));
  });
}

function plainPath(text: string): RoutePath {
  const words = untagged(text) === '' ? [] : text.split('/');
  const firstUnknown = words.findIndex(hasHole);
  const steps = words.slice(0, firstUnknown < 0 ? undefined : firstUnknown).map(plainStep);
  return firstUnknown < 0 ? { steps } : { steps, doubt: 'its path is made at run time' };
}

function plainStep(tagged: string): Step {
  const word = untagged(tagged);
  const isAny = word === '**';
  const names = word.startsWith(':') ? [word.slice(1)] : [];
  const isLiteral = !isAny && names.length === 0;
  return { word: isLiteral ? tagged : word, isLiteral, isOptional: isAny, isCatchAll: isAny, names };
}

function pathOfMatcher(matcher: Value, route: Shape): RoutePath {
  if (!(matcher instanceof TemplateValue)) {
    const isTyped =
      (route.members.has(HIDDEN.options) || route.members.has(HIDDEN.target)) && matcher instanceof Unknown;
    return { steps: [], doubt: isTyped ? matcher.reason : "it has a matcher of the app's own" };
  }
  const options = route.members.get(HIDDEN.options)?.();
  const hasFallback = memberOf(options, 'fallback') !== undefined || truthOf(memberOf(options, 'keepUrl')) === true;
  const isGuarded = hasFallback && !(options instanceof Unknown);
  return { steps: stepsOf(matcher.template), template: matcher.template, isGuarded };
}

/** A plain route with `validateUrl` among its guards is a typed one, where the two spell the same path. */
function guardedBy(route: Shape, path: RoutePath): RoutePath {
  const guards = itemsOf(route.members.get('canActivate')?.()).map(({ value }) => value);
  const guard = guards.filter((one) => one instanceof Packaged).find((one) => one.path === 'validateUrl');
  const [url] = guard?.args ?? [];
  if (!(url instanceof TemplateValue) || path.doubt) return path;
  const steps = stepsOf(url.template);
  const spell = (some: readonly Step[]): string => some.map(({ word }) => word).join('/');
  const isSame = spell(steps) === spell(path.steps) && url.template.pattern.ownParts.every(isFixed);
  return isSame ? { steps, template: url.template, isGuarded: true } : path;
}

function stepsOf(template: Template): Step[] {
  return allStepsOf(template).slice(template.pattern.parent?.parts.length);
}

/** The steps of a template and of its parents. */
export function allStepsOf({ pattern, translatedParts, hasUnknownWords }: Template): Step[] {
  return pattern.parts.map((part, index) => {
    const step = typedStep(part, translatedParts.has(index));
    if (step.isLiteral && hasUnknownWords) return { ...step, otherWords: 'unknown' };
    return part.wording ? { ...step, otherWords: 'known' } : step;
  });
}

function typedStep(part: PathPart, isTranslated: boolean): Step {
  const isLiteral = part.fields.length === 0;
  const spelled = part.pieces.map((piece) => (typeof piece === 'string' ? piece : `:${piece.name}`)).join('');
  const word = isLiteral && isTranslated ? translated(spelled) : spelled;
  const names = part.fields.map(({ name }) => name);
  return {
    word: part.catchAll ? '**' : word,
    isLiteral,
    isOptional: part.optional,
    isCatchAll: part.catchAll,
    names,
    part,
  };
}

/** The paths that some steps take, with a hole for each value: one with each optional step, and one without. */
export function examplesOf(steps: readonly Step[]): string[][] {
  return steps.reduce<string[][]>(
    (paths, step) => {
      const longer = paths.map((path) => [...path, step.isLiteral ? step.word : hole(step.names[0], 'word')]);
      return step.isOptional ? [...longer, ...paths].slice(0, MAX_VARIANTS) : longer;
    },
    [[]],
  );
}
