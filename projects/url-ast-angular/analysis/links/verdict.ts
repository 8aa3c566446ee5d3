import type { AppRoute } from '../routes/route';

/** A route serves it. */
export interface Served {
  readonly kind: 'served';
  readonly url?: string;
  /** For each way in which it may be served, the routes that it goes through. */
  readonly trails?: readonly (readonly AppRoute[])[];
  /** A route whose path comes from `$localize`, where the link has that path as a literal. */
  readonly translatedRoute?: AppRoute | undefined;
  /** The clean URL, where the link works only because its path is tidied. */
  readonly tidiedTo?: string | undefined;
  /** What is wrong with a query value that the page refuses, and shows its default for. */
  readonly badQuery?: string | undefined;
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
  /** The route that could not be read, where that is the reason. */
  readonly route?: AppRoute | undefined;
  /** The routes of a way in which it might be served. */
  readonly trails?: readonly (readonly AppRoute[])[];
}

/** What is known of where a link leads. */
export type Verdict = Served | Dead | Unchecked;

/** The verdict on a link that needs no more said of it. */
export const SERVED: Verdict = { kind: 'served' };

/** The verdict on a link that cannot be checked. */
export function unchecked(reason: string): Verdict {
  return { kind: 'unchecked', reason };
}

/** Of the verdicts on the places that a link may start from, the kindest. The app may show it in just that one. */
export function kindest(verdicts: readonly Verdict[]): Verdict {
  const ofKind = (kind: Verdict['kind']): Verdict | undefined => verdicts.find((verdict) => verdict.kind === kind);
  const best = verdicts.find(isWellServed) ?? ofKind('served') ?? ofKind('unchecked') ?? ofKind('dead') ?? SERVED;
  return best.kind === 'served' && ofKind('unchecked') ? { ...best, badQuery: undefined } : best;
}

/** Whether a link is served, with nothing wrong in its path or its query. */
export function isWellServed(verdict: Verdict | undefined): boolean {
  return verdict?.kind === 'served' && !verdict.tidiedTo && !verdict.badQuery;
}
