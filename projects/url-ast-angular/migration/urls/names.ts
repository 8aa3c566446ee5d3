import { stepsTo, type AppRoute, type Step } from '../../analysis/routes/route';
import { numbered } from '../editing/imports';

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof undefined var void while with yield exports require typedUrl toRoute toCommands
  document window location history`.split(/\s+/),
);

/** Names the templates of some routes after their paths: `owners`, `owner` and `ownerEdit`. */
export function nameRoutes(routes: readonly AppRoute[], taken: Iterable<string>): Map<AppRoute, string> {
  const used = new Set([...RESERVED, ...taken]);
  const isFree = (name: string): boolean => /^[a-z]/.test(name) && !used.has(name);
  const names = new Map<AppRoute, string>();
  for (const route of [...routes].sort((one, other) => rankOf(one) - rankOf(other))) {
    const wishes = wishesOf(route);
    const name = wishes.find(isFree) ?? numbered(wishes.find((wish) => /^[a-z]/.test(wish)) ?? 'page', isFree);
    used.add(name);
    names.set(route, name);
  }
  return names;
}

/** Pages choose first, as links name them. Of `editor` and `editor/:slug`, the first has no other name to take. */
function rankOf(route: AppRoute): number {
  if (route.redirect) return 3;
  if (route.children.length > 0) return 2;
  return stepsTo(route)?.at(-1)?.isLiteral === false ? 1 : 0;
}

/** The names that would suit a route, the best first. */
function wishesOf(route: AppRoute): string[] {
  const steps = stepsTo(route) ?? [];
  const path = steps.flatMap(wordsOfStep);
  const component = route.components.length > 0 ? (route.componentName ?? '').replace(/(Component|Page)$/, '') : '';
  const parameter = steps.at(-1)?.names[0];
  const byParameter = parameter ? [...path, path.length > 0 ? 'by' : '', parameter] : [];
  if (route.children.length === 0) {
    const page = steps.length === 0 ? ['home'] : path;
    const kind = route.redirect ? 'redirect' : 'page';
    return [page, byParameter, [component], [...page, kind], [kind, ...page]].map(camelCase);
  }
  const section = steps.length === 0 ? ['root'] : path;
  const hasOwnPath = route.path.steps.length > 0;
  const wishes = hasOwnPath
    ? [section, byParameter, [...section, 'section']]
    : [[component], steps.length > 0 ? [] : section];
  return [...wishes, [...section, 'routes'], ['section', ...section]].map(camelCase);
}

/** A word before a parameter names one of many, as in `owners/:id`. */
function wordsOfStep({ word, isLiteral }: Step, index: number, steps: readonly Step[]): string[] {
  if (!isLiteral) return [];
  return [steps[index + 1]?.isLiteral === false ? singular(word) : word];
}

function singular(word: string): string {
  if (/(ss|us|is|news|series)$/.test(word)) return word;
  if (/[^aeiou]ies$/.test(word) && !/(movies|cookies)$/.test(word)) return word.replace(/ies$/, 'y');
  return word.replace(/(?<=ss|sh|x|tch|nch|tus|bus|ias)es$|(?<=..)s$/, '');
}

/** Angular's templates take only ASCII in a name. */
function camelCase(texts: readonly string[]): string {
  const ascii = texts.join(' ').normalize('NFD').replace(/\p{M}/gu, '');
  const words = ascii.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g) ?? [];
  const capitalized = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase()).join('');
  return capitalized.charAt(0).toLowerCase() + capitalized.slice(1);
}
