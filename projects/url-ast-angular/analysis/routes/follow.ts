import { loneValueOf } from '../core';
import { Target } from '../targets/target';
import { hasHole, hole, untagged } from '../values/text';
import { PRIMARY, type AppRoute } from './route';
import { candidatesIn, outletsOpenedIn } from './table';
import { isEmpty, mayPassOver, takingsOf, type Taking } from './take';
import { doubtAbout, isCatchingStrays, isNotFoundAtRoot } from './wildcards';

/** The routes that a URL went through, and how it fitted them. */
export interface Trail extends Pick<Taking, 'isLikely' | 'isSure' | 'isUntranslated'> {
  /** From the root down, with each redirect where it was followed. */
  readonly routes: readonly AppRoute[];
  readonly isThroughWildcard: boolean;
  /** The segment of each typed value that has one to itself, or `undefined` where it was left out. */
  readonly segments: ReadonlyMap<string, string | undefined>;
}

/** Where the router may stop with a URL. */
export interface End {
  readonly kind: 'page' | 'wildcard' | 'refused' | 'unknown';
  readonly trail: Trail;
  /** Why the last route refuses the URL, or why it is unknown whether it serves it. */
  readonly reason?: string | undefined;
}

/** All that may become of a URL. With no end, no route takes it. */
export interface Journey {
  readonly ends: End[];
  /** The redirects that were followed, whether or not they led anywhere. */
  readonly redirects: Set<AppRoute>;
}

/** A table that the router tries, for one outlet. After a relative redirect, it passes over the table's redirects. */
interface Place {
  readonly table: readonly AppRoute[];
  readonly outlet: string;
  readonly mayRedirect: boolean;
}

/** Whether the router is sure to stop where it is, or may go on to later routes. */
type Next = 'stops' | 'goes on';

const START: Trail = {
  routes: [],
  isLikely: true,
  isSure: true,
  isUntranslated: false,
  isThroughWildcard: false,
  segments: new Map(),
};

/**
 * Follows a path through the routes as the router does, in every way that holes, flags and guards leave open. With a
 * `start`, it begins in a table that has routes for an outlet.
 */
export function follow(
  root: readonly AppRoute[],
  segments: readonly string[],
  start?: Omit<Place, 'mayRedirect'>,
): Journey {
  const journey = new Traveller(root);
  journey.enter({ ...primaryOf(root), ...start }, segments, START);
  return journey;
}

class Traveller implements Journey {
  readonly ends: End[] = [];
  readonly redirects = new Set<AppRoute>();

  constructor(private readonly root: readonly AppRoute[]) {}

  /** With no segment left, the router tries only the outlets that have a route with an empty path, if any has. */
  enter(place: Place, rest: readonly string[], trail: Trail): Next {
    const opened = rest.length === 0 ? outletsOpenedIn(place.table) : [];
    if (opened.length === 0 || opened.includes(place.outlet)) return this.tryTable(place, rest, trail);
    this.endAt('page', trail);
    return 'stops';
  }

  private tryTable(place: Place, rest: readonly string[], trail: Trail): Next {
    for (const route of candidatesIn(place.table, rest, place.outlet)) {
      if (route.redirect && !place.mayRedirect) continue;
      for (const found of takingsOf(route, rest)) {
        const taking = mayPassOver(route, rest) ? { ...found, isSure: false } : found;
        const longer = extended(trail, route, taking, rest);
        const isRead = readsWords(longer, taking);
        if (isRead === false) continue;
        const next = this.tryRoute(route, taking, place, isRead ? longer : { ...longer, isSure: false });
        if (next === 'stops' && route.isSure && taking.isSure && isRead) return 'stops';
      }
    }
    // With nothing left over, the router is content with the routes above.
    if (isEmpty(rest)) this.endAt('page', trail);
    return rest.length === 0 ? 'stops' : 'goes on';
  }

  private tryRoute(route: AppRoute, taking: Taking, place: Place, trail: Trail): Next {
    const doubt = doubtAbout(route, taking.rest);
    if (doubt) {
      // What `**` redirects to does not serve the link.
      const isPastWildcard = trail.routes.slice(0, -1).some(isCatchingStrays) && trail.isThroughWildcard;
      this.ends.push({ kind: isPastWildcard ? 'wildcard' : 'unknown', trail, reason: doubt });
      return 'goes on';
    }
    if (taking.refusal !== undefined) {
      const isWhole = isEmpty(taking.rest);
      if (isWhole || route.children.length > 0) this.endAt('refused', trail, taking.refusal);
      return isWhole && route.path.isGuarded ? 'stops' : 'goes on';
    }
    if (route.redirect) return this.tryRedirect(route, taking, place, trail);
    return this.enter(primaryOf(route.children), taking.rest, trail);
  }

  private tryRedirect(route: AppRoute, taking: Taking, place: Place, trail: Trail): Next {
    const { targets, kind } = route.redirect ?? {};
    this.redirects.add(route);
    if (kind !== 'text' || !(targets instanceof Target) || targets.parts.outlets?.size) {
      // Where it leads is checked as a link of its own.
      this.endAt('page', trail);
      return kind === 'template' ? 'stops' : 'goes on';
    }
    if (trail.routes.indexOf(route) < trail.routes.length - 1) {
      this.endAt('unknown', trail, 'its redirects go round in a circle');
      return 'stops';
    }
    const target = withParams(targets.parts.segments, taking.params);
    if (targets.parts.isRelativeText)
      return this.tryTable({ ...place, mayRedirect: false }, [...target, ...taking.rest], trail);
    if (trail.isThroughWildcard) this.endAt('page', trail);
    else this.tryTable(primaryOf(this.root), target, trail);
    return 'stops';
  }

  private endAt(kind: End['kind'], trail: Trail, reason?: string): void {
    this.ends.push({ kind: trail.isThroughWildcard ? 'wildcard' : kind, trail, reason });
  }
}

function primaryOf(table: readonly AppRoute[]): Place {
  return { table, outlet: PRIMARY, mayRedirect: true };
}

/** The segments of a redirect, with what the route took for each `:name`, or else a hole. */
export function withParams(segments: readonly string[], params: ReadonlyMap<string, string> = new Map()): string[] {
  return segments.map((word) => (word.startsWith(':') ? (params.get(word.slice(1)) ?? hole(word, 'word')) : word));
}

/** Whether the language of a trail reads each translated word that its last route took, if that language is known. */
function readsWords({ segments }: Trail, { words = [] }: Taking): boolean | undefined {
  const answers = words.map(([wording, word]) => {
    const language = segments.get(wording.language);
    const isKnown = segments.has(wording.language) && (language === undefined || !hasHole(language));
    return isKnown ? wording.wordsIn(language && untagged(language)).includes(word) : undefined;
  });
  if (answers.includes(false)) return false;
  return answers.includes(undefined) ? undefined : true;
}

function extended(trail: Trail, route: AppRoute, taking: Taking, segments: readonly string[]): Trail {
  const wasRedirected = trail.routes.some(({ redirect }) => redirect);
  const loneNames = route.path.steps.flatMap(({ part }) => (part && loneValueOf(part)?.name) ?? []);
  return {
    routes: [...trail.routes, route],
    segments: new Map([...trail.segments, ...loneNames.map((name) => [name, taking.params.get(name)] as const)]),
    isLikely: trail.isLikely && taking.isLikely,
    isSure: trail.isSure && taking.isSure && route.isSure,
    isUntranslated: trail.isUntranslated || (taking.isUntranslated && !wasRedirected),
    isThroughWildcard:
      trail.isThroughWildcard || (isEmpty(segments) ? isNotFoundAtRoot(route) : isCatchingStrays(route)),
  };
}
