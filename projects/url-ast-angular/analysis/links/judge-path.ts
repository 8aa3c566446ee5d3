import type { End, Journey } from '../routes/follow';
import { isWildcard, pathOf, type AppRoute } from '../routes/route';
import { spellPath, widened, type TargetParts } from '../targets/target';
import { hole, isPrefixed, isTranslated } from '../values/text';
import { badQueryOn, withQueryJudged } from './judge-query';
import type { Unchecked, Verdict } from './verdict';

const MAX_MATRIX_GUESSES = 4;

/** The verdict on a whole path. `parts` tell what else it may turn out to be. */
export function judgePath(
  segments: readonly string[],
  parts: Pick<TargetParts, 'query' | 'mayBeMatrix' | 'outlets'>,
  travel: (path: readonly string[]) => Journey,
): Verdict {
  const url = spellPath(segments);
  const journey = travel(segments);
  const ends = journey.ends.map((end) => withQueryJudged(end, parts.query));
  // A pipe may put a language before the path, and the routes may have none without one.
  const behindPrefix = segments.some(isPrefixed) ? travel([hole('prefix', 'word'), ...segments]).ends : [];
  const pages = [ends, behindPrefix].map((some) => some.filter(isLikelyPage)).find((some) => some.length > 0);
  if (pages) {
    const trails = pages.map(({ trail }) => trail.routes);
    // The query may be meant for an outlet's page, or for one that is not known.
    const hasOtherReader = Boolean(parts.outlets?.size) || ends.some(({ kind }) => kind === 'unknown');
    const badQuery = hasOtherReader ? undefined : badQueryOn(trails, parts.query);
    return { kind: 'served', url, trails, translatedRoute: translatedRouteOf(pages), badQuery };
  }

  const others = withoutSome(segments, parts.mayBeMatrix ?? []).map(widened);
  const otherEnds = others.filter((path) => path.join('/') !== segments.join('/')).flatMap((path) => travel(path).ends);
  const hope = [...ends, ...otherEnds].find(({ kind }) => kind === 'page' || kind === 'unknown');
  if (hope) return uncheckedFor(hope, url);

  const refused = ends.find(({ kind }) => kind === 'refused');
  return {
    kind: 'dead',
    url,
    reachesWildcard: ends.some(({ kind }) => kind === 'wildcard') || [...journey.redirects].some(isWildcard),
    refusal: refused && { route: refused.trail.routes.at(-1) as AppRoute, message: refused.reason ?? '' },
    redirects: journey.redirects,
  };
}

/** A path with and without each of some segments, which are counted from its end. */
function withoutSome(segments: readonly string[], fromEnd: readonly number[]): string[][] {
  const choices = fromEnd
    .slice(-MAX_MATRIX_GUESSES)
    .reduce<number[][]>((sets, one) => sets.flatMap((set) => [set, [...set, one]]), [[]]);
  return choices.map((left) => segments.filter((_, index) => !left.includes(segments.length - 1 - index)));
}

function isLikelyPage({ kind, trail }: End): boolean {
  return kind === 'page' && trail.isLikely;
}

function translatedRouteOf(pages: readonly End[]): AppRoute | undefined {
  if (!pages.every(({ trail }) => trail.isUntranslated)) return undefined;
  return pages[0]?.trail.routes.find(({ path }) => path.steps.some(({ word }) => isTranslated(word)));
}

function uncheckedFor({ kind, trail, reason }: End, url: string): Unchecked {
  const route = trail.routes.at(-1);
  if (kind === 'unknown') return { kind: 'unchecked', url, route, reason: `a route may serve ${url}, but ${reason}` };
  const path = route ? pathOf(route) : '/';
  return {
    kind: 'unchecked',
    url,
    trails: [trail.routes],
    reason: `${url} has a route only for some of its values, such as ${path}`,
  };
}
