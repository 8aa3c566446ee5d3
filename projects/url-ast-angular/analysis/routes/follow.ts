import { Target } from '../targets/target';
import { hole } from '../values/text';
import { isWildcard, PRIMARY, stepsTo, type AppRoute } from './route';
import { candidatesIn } from './table';
import { isEmpty, takingsOf, type Taking } from './take';

/** The routes that a URL went through, and how it fitted them. */
export interface Trail extends Pick<Taking, 'isLikely' | 'isSure' | 'isUntranslated'> {
  /** From the root down, with each redirect where it was followed. */
  readonly routes: readonly AppRoute[];
  readonly isThroughWildcard: boolean;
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

const START: Trail = { routes: [], isLikely: true, isSure: true, isUntranslated: false, isThroughWildcard: false };
const NOT_FOUND_NAME = /not.?found|404|error|missing|unknown/i;

/**
 * Follows a path through the routes as the router does, in every way that holes, flags and guards leave open. With an
 * `outlet`, it starts in a table that has routes for it.
 */
export function follow(
  root: readonly AppRoute[],
  segments: readonly string[],
  start?: Omit<Place, 'mayRedirect'>,
): Journey {
  const journey: Journey = { ends: [], redirects: new Set() };
  const top: Place = { table: root, outlet: PRIMARY, mayRedirect: true };

  // Each of these tells whether the router is sure to stop, and so tries no later route.
  function tryTable(place: Place, rest: readonly string[], trail: Trail): boolean {
    for (const route of candidatesIn(place.table, rest[0], place.outlet)) {
      if (route.redirect && !place.mayRedirect) continue;
      const stops = takingsOf(route, rest).map((taking) => {
        const isSure = route.isSure && taking.isSure;
        return tryRoute(route, taking, place, extended(trail, route, taking, rest)) && isSure;
      });
      if (stops.includes(true)) return true;
    }
    // With nothing left over, the router is content with the routes above.
    return isEmpty(rest) && endAt('page', trail) && rest.length === 0;
  }

  function tryRoute(route: AppRoute, taking: Taking, place: Place, trail: Trail): boolean {
    const { doubt, isGuarded } = route.path;
    if (doubt) return !endAt('unknown', trail, doubt);
    if (taking.refusal !== undefined) {
      const isWhole = isEmpty(taking.rest);
      return (
        (isWhole || route.children.length > 0) &&
        endAt('refused', trail, taking.refusal) &&
        isWhole &&
        Boolean(isGuarded)
      );
    }
    if (isWildcard(route) && route.hasCanMatch) return !endAt('unknown', trail, 'a guard decides what its "**" serves');
    if (route.redirect) return tryRedirect(route, taking, place, trail);
    return tryTable({ table: route.children, outlet: PRIMARY, mayRedirect: true }, taking.rest, trail);
  }

  function tryRedirect(route: AppRoute, taking: Taking, place: Place, trail: Trail): boolean {
    const { targets, kind } = route.redirect ?? {};
    journey.redirects.add(route);
    const isFollowed = kind === 'text' && targets instanceof Target && !targets.parts.outlets?.size;
    // Where it leads is checked as a link of its own.
    if (!isFollowed) return endAt('page', trail) && kind === 'template';
    if (trail.routes.indexOf(route) < trail.routes.length - 1) {
      return trail.isThroughWildcard
        ? endAt('page', trail)
        : endAt('unknown', trail, 'its redirects go round in a circle');
    }
    const target = withParams(targets.parts.segments, taking.params);
    if (targets.parts.isRelativeText)
      return tryTable({ ...place, mayRedirect: false }, [...target, ...taking.rest], trail);
    if (trail.isThroughWildcard) return endAt('page', trail);
    tryTable(top, target, trail);
    return true;
  }

  function endAt(kind: End['kind'], trail: Trail, reason?: string): true {
    const isOnlyWildcard =
      trail.isThroughWildcard && (kind === 'page' || trail.routes.some(({ redirect }) => redirect));
    journey.ends.push({ kind: isOnlyWildcard ? 'wildcard' : kind, trail, reason });
    return true;
  }

  tryTable({ ...top, ...start }, segments, START);
  return journey;
}

/** The segments of a redirect, with what the route took for each `:name`, or else a hole. */
export function withParams(segments: readonly string[], params: ReadonlyMap<string, string> = new Map()): string[] {
  return segments.map((word) => (word.startsWith(':') ? (params.get(word.slice(1)) ?? hole(word, 'word')) : word));
}

function extended(trail: Trail, route: AppRoute, taking: Taking, segments: readonly string[]): Trail {
  const wasRedirected = trail.routes.some(({ redirect }) => redirect);
  return {
    routes: [...trail.routes, route],
    isLikely: trail.isLikely && taking.isLikely,
    isSure: trail.isSure && taking.isSure && route.isSure,
    isUntranslated: trail.isUntranslated || (taking.isUntranslated && !wasRedirected),
    isThroughWildcard: trail.isThroughWildcard || (isCatchingStrays(route) && !isEmpty(segments)),
  };
}

/** A `**` that is the only page of a section, as of a wiki, is how that section serves its URLs. */
function isCatchingStrays(route: AppRoute): boolean {
  if (!isWildcard(route)) return false;
  const { parent, redirect, componentName = '' } = route;
  const isInSection = stepsTo(parent)?.length !== 0;
  const isOnlyPage = parent?.children.every(
    (other) => other === route || (other.path.steps.length === 0 && other.children.length === 0),
  );
  return !isInSection || !isOnlyPage || redirect !== undefined || NOT_FOUND_NAME.test(componentName);
}
