import { explainField } from '../core';
import { follow, type End, type Journey } from '../routes/follow';
import { pathOf, type AppRoute } from '../routes/route';
import { refusalOf } from '../routes/take';
import { isKnown, memberOf, textOf } from '../values/operators';
import { hole, isPrefixed, untagged } from '../values/text';
import { List, type Value } from '../values/value';
import { ANY_SEGMENTS, spellPath, widened, type TargetParts } from '../targets/target';

/** A route serves it. */
export interface Served {
  readonly kind: 'served';
  readonly url?: string;
  /** For each way in which it may be served, the routes that it goes through. */
  readonly trails?: readonly (readonly AppRoute[])[];
  /** A route whose path comes from `$localize`, where the link has that path as a literal. */
  readonly translatedRoute?: AppRoute | undefined;
}

/** No route serves it. */
export interface Dead {
  readonly kind: 'dead';
  readonly url: string;
  readonly reachesWildcard: boolean;
  readonly refusal?: { readonly route: AppRoute; readonly message: string } | undefined;
  /** The redirects that it goes through. */
  readonly redirects: ReadonlySet<AppRoute>;
  /** Whether it is the target of a relative redirect, and only another redirect of the same table serves it. */
  readonly isSecondRedirect?: boolean;
}

/** It cannot be checked. */
export interface Unchecked {
  readonly kind: 'unchecked';
  readonly url?: string;
  readonly reason: string;
  /** The route that might serve it. */
  readonly route?: AppRoute | undefined;
}

/** What is known of where a link leads. */
export type Verdict = Served | Dead | Unchecked;

/** The verdict on a whole path. `parts` tell what else it may turn out to be. */
export function judgePath(
  segments: readonly string[],
  parts: Pick<TargetParts, 'query' | 'mayEndEarlier'>,
  travel: (path: readonly string[]) => Journey,
): Verdict {
  const url = spellPath(segments);
  const journey = travel(segments);
  const ends = journey.ends.map((end) => withQueryJudged(end, parts.query));
  // A pipe may put a language before the path, and the routes may have none without one.
  const behindPrefix = segments.some(isPrefixed) ? travel([hole('prefix', 'word'), ...segments]).ends : [];
  const pages = [ends, behindPrefix].map((some) => some.filter(isLikelyPage)).find((some) => some.length > 0);
  if (pages)
    return {
      kind: 'served',
      url,
      trails: pages.map(({ trail }) => trail.routes),
      translatedRoute: translatedRouteOf(pages),
    };

  const others = [widened(segments), ...(parts.mayEndEarlier ? [widened(segments.slice(0, -1))] : [])];
  const otherEnds = others.filter((path) => path.join('/') !== segments.join('/')).flatMap((path) => travel(path).ends);
  const hope = [...ends, ...otherEnds].find(({ kind }) => kind === 'page' || kind === 'unknown');
  if (hope) return uncheckedFor(hope, url);

  const refused = ends.find(({ kind }) => kind === 'refused');
  return {
    kind: 'dead',
    url,
    reachesWildcard: ends.some(({ kind }) => kind === 'wildcard'),
    refusal: refused && { route: refused.trail.routes.at(-1) as AppRoute, message: refused.reason ?? '' },
    redirects: journey.redirects,
  };
}

/** Follows a path from the root. */
export function fromRoot(root: readonly AppRoute[]): (path: readonly string[]) => Journey {
  return (path) => follow(root, path);
}

/** A path that may go on with any segments. */
export function openEnded(segments: readonly string[]): string[] {
  return [...segments, ANY_SEGMENTS];
}

function isLikelyPage({ kind, trail }: End): boolean {
  return kind === 'page' && trail.isLikely;
}

function translatedRouteOf(pages: readonly End[]): AppRoute | undefined {
  if (!pages.every(({ trail }) => trail.isUntranslated)) return undefined;
  return pages[0]?.trail.routes.find(({ path }) => path.steps.some(({ word }) => word !== untagged(word)));
}

function uncheckedFor({ kind, trail, reason }: End, url: string): Unchecked {
  const route = trail.routes.at(-1);
  if (kind === 'unknown') return { kind: 'unchecked', url, route, reason: `a route may serve ${url}, but ${reason}` };
  const path = route ? pathOf(route) : '/';
  return { kind: 'unchecked', url, reason: `${url} has a route only for some of its values, such as ${path}` };
}

/** A route with a fallback also refuses a bad query value. */
function withQueryJudged(end: End, query: Value): End {
  const { routes } = end.trail;
  if (end.kind !== 'page' || routes.some(({ redirect }) => redirect)) return end;
  for (const [index, { path }] of routes.entries()) {
    const { fields = [], parent } = (path.isGuarded && path.template?.pattern) || {};
    const own = fields.filter(
      ({ where, name }) => where === 'query' && !parent?.fields.some((field) => field.name === name),
    );
    const issue = own.map((field) => explainField(field, textsOf(memberOf(query, field.keys[0])))).find(Boolean);
    if (issue)
      return { kind: 'refused', reason: refusalOf(issue), trail: { ...end.trail, routes: routes.slice(0, index + 1) } };
  }
  return end;
}

function textsOf(value: Value): string[] | undefined {
  const values = value instanceof List ? value.values : [value];
  const isLiteral = values?.every((one) => isKnown(one) && one !== null && one !== undefined);
  return isLiteral ? values?.map((one) => untagged(textOf(one))) : undefined;
}
