// Everything that differs between Angular 19, 20, 21 and 22.
import { ViewportScroller } from '@angular/common';
import { DestroyRef, untracked, VERSION, type Injector } from '@angular/core';
import {
  NavigationEnd,
  Router,
  Scroll,
  type Navigation,
  type NavigationBehaviorOptions,
  type UrlSegment,
  type UrlSegmentGroup,
  type UrlTree,
} from '@angular/router';
import { indexOfRun } from './url-tree';

// `@angular/core` has it only since 20.0.
export { DOCUMENT } from '@angular/common';

/** The query and the fragment of a URL, as a `UrlTree` and a snapshot both hold them. */
export type UrlTail = Pick<UrlTree, 'queryParams' | 'fragment'>;

/** What a write asks of the router. `scroll` counts since 21.1, and `focusReset` since 22.3. */
export const STAY_PUT: object = { scroll: 'manual', focusReset: 'manual' };

const HIDDEN_URL = 'urlAstHiddenUrl';

function isAtLeast(major: number, minor: number): boolean {
  const own = Number(VERSION.major);
  return own > major || (own === major && Number(VERSION.minor) >= minor);
}

/** The navigation in flight. It is a signal since 20.2. */
export function currentNavigation(router: Router): Navigation | null {
  return router.currentNavigation ? untracked(router.currentNavigation) : router.getCurrentNavigation();
}

/** The last navigation that succeeded. It is a signal since 21.0. */
export function lastNavigation(router: Router): Navigation | null {
  const last = router.lastSuccessfulNavigation as Navigation | null | (() => Navigation | null);
  return typeof last === 'function' ? untracked(last) : last;
}

/** The tree that the router merges each new target with. No version has a public member for it. */
export function rawUrlOf(router: Router): UrlTree | undefined {
  return (router as unknown as { readonly rawUrlTree?: UrlTree }).rawUrlTree;
}

/** A test of whether an injector is destroyed. `DestroyRef` can say so itself since 20.1. */
export function watchDestruction(injector: Injector): () => boolean {
  let isDestroyed = false;
  injector.get(DestroyRef).onDestroy(() => {
    isDestroyed = true;
  });
  return () => isDestroyed;
}

/** Before 21.1 the router scrolls after every navigation. This mutes its scroller for the `Scroll` events of some. */
export function muteScrolling(injector: Injector, isMuted: (navigation: Navigation | null) => boolean): void {
  if (isAtLeast(21, 1)) return;
  const scroller = injector.get(ViewportScroller);
  const router = injector.get(Router);
  const muted = new WeakSet<object>();
  // The router tells its own subscribers of an event just before it tells its scroller.
  router.events.subscribe((event) => {
    if (event instanceof NavigationEnd && isMuted(currentNavigation(router))) muted.add(event);
    if (!(event instanceof Scroll && muted.has(event.routerEvent))) return;
    // eslint-disable-next-line @typescript-eslint/unbound-method -- They go back on the same object.
    const { scrollToPosition, scrollToAnchor } = scroller;
    const unmute = (): void => void Object.assign(scroller, { scrollToPosition, scrollToAnchor });
    Object.assign(scroller, { scrollToPosition: unmute, scrollToAnchor: unmute });
    void Promise.resolve().then(unmute);
  });
}

/** What `history.state` needs so that Back finds the URL behind a `browserUrl`. The router sees to that since 21.2. */
export function hiddenUrlState(url: string): NavigationBehaviorOptions['state'] {
  return isAtLeast(21, 2) ? undefined : { [HIDDEN_URL]: url };
}

/** The URL that `hiddenUrlState` put in the history entry that a navigation restores. */
export function restoredHiddenUrl(navigation: Navigation | null): string | undefined {
  return navigation?.extras.state?.[HIDDEN_URL] as string | undefined;
}

/**
 * The query and the fragment that `canMatch` is asked about. It is given them since 21.2. Before that, only the
 * navigation has them, and those are stale once a redirect has brought other segments.
 */
export function tailInCanMatch(
  router: Router,
  segments: UrlSegment[],
  given: UrlTail | undefined,
): UrlTail | undefined {
  if (given) return given;
  const requested = currentNavigation(router)?.extractedUrl;
  if (!requested) return undefined;
  const holdsSegments = (group: UrlSegmentGroup): boolean =>
    indexOfRun(group.segments, segments) >= 0 || Object.values(group.children).some(holdsSegments);
  const isAsRequested = segments.length > 0 ? holdsSegments(requested.root) : !requested.root.hasChildren();
  return isAsRequested ? requested : undefined;
}
