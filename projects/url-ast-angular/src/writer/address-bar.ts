import { Location, LocationStrategy } from '@angular/common';
import { inject } from '@angular/core';
import {
  NavigationEnd,
  NavigationSkipped,
  Router,
  UrlHandlingStrategy,
  UrlSerializer,
  UrlTree,
  type Event,
  type Navigation,
  NavigationStart,
} from '@angular/router';
import { attempt, same } from '../core';
import { addressOf } from '../platform/address';
import { keptUrls } from '../platform/kept-url';
import { isFinal, isRedirect } from '../platform/navigation-events';
import { pageOf, pathText } from '../platform/outlets';
import { readBack } from '../platform/read-back';
import { currentNavigation } from '../platform/versions/current-navigation';
import { lastNavigation } from '../platform/versions/last-navigation';
import { changesBetween, isSameUrl, withChanges, type Change } from '../query/change';
import { ROUTE_STATE } from '../state/route-state';
import { withoutClosedOutlets } from './closed-outlets';

/** What the address bar shows for the current page. */
export interface VisibleUrl {
  /** It lacks what the app has hidden, and has what others have put there. */
  readonly url: UrlTree;
  /** The changes of keys that others have made, and that the router does not know of. */
  readonly edits: readonly Change[];
  /** Whether the page was opened under another URL, by `browserUrl` or `notFound`. */
  readonly isMasked: boolean;
  /** Whether history is to know of that other URL alone, as after `notFound`. */
  readonly isKept?: boolean;
  /** The router's page that it is for. */
  readonly page: string;
}

/**
 * Follows the address bar, where that is not simply the router's URL. The app hides things from it, with `browserUrl` and
 * `skipLocationChange`, and other code changes it unseen, as a sign-in library does when it removes a spent code.
 */
export class AddressBar {
  readonly #router = inject(Router);
  readonly #location = inject(Location);
  readonly #strategy = inject(UrlHandlingStrategy);
  readonly #serializer = inject(UrlSerializer);
  readonly #history = inject(LocationStrategy);
  readonly #state = inject(ROUTE_STATE);
  /** The last address that was parsed, since each write asks for it many times. */
  #parsed: { readonly address: string; readonly tree: UrlTree } | undefined;
  private visible: VisibleUrl | undefined;
  /** What the bar held when it was last accounted for. Any difference from this is the doing of others. */
  private known: UrlTree | undefined;
  #atStart: UrlTree | undefined;
  /** Whether the bar differs from the router's last URL, and this was made too late to see why. */
  #isInDoubt = false;

  /** @param shownInstead - What a write has had the bar show in place of its navigation's URL, if anything. */
  constructor(private readonly shownInstead: () => UrlTree | undefined) {
    const last = lastNavigation(this.#router);
    for (const navigation of [last?.previousNavigation, last]) if (navigation) this.#onArrival(navigation);
  }

  /** What it shows for the current page, or `undefined` where it has stayed on another. */
  read(): VisibleUrl | undefined {
    this.#takeEdits();
    const page = pageOf(this.#state.tree());
    if (this.visible?.page === page) return this.#isStuck() ? undefined : this.visible;
    const url = this.#actual();
    return pageOf(url) === page ? { url, edits: [], isMasked: false, page } : undefined;
  }

  /** Gives a function that undoes what the router does after a refusal: it puts its own URL in the bar. */
  save(): () => void {
    const [path, state] = [this.#address(), this.#location.getState()];
    return () => {
      if (this.#address() === path || this.#router.serializeUrl(this.#actual()) !== this.#router.url) return;
      this.#location.replaceState(path || '/', '', state);
      this.known = this.#actual();
    };
  }

  /** It must be told of each of the router's events. */
  onRouterEvent(event: Event): void {
    const navigation = currentNavigation(this.#router);
    if (event instanceof NavigationStart) {
      // Back and Forward have changed the bar themselves.
      if (navigation?.trigger === 'imperative') this.#takeEdits();
      this.#atStart = this.#actual();
    } else if (event instanceof NavigationEnd || event instanceof NavigationSkipped) {
      if (navigation) this.#onArrival(navigation);
    } else if (isFinal(event) || isRedirect(event)) {
      this.known = this.#actual();
    }
    if (isFinal(event)) this.#atStart = undefined;
  }

  #onArrival(navigation: Navigation): void {
    const { extras, finalUrl = navigation.extractedUrl } = navigation;
    if (extras.skipLocationChange) {
      const before = navigation.previousNavigation?.finalUrl ?? finalUrl;
      const visible = this.visible ?? this.#expect(this.#actual(), { page: pageOf(this.#actual()), isMasked: false });
      this.visible = afterHiddenNavigation(visible, before, finalUrl);
      return;
    }
    const mask = this.#maskOf(extras);
    // The bar is not read here, since a constructor may have changed it already.
    this.#expect(mask ?? this.shownInstead() ?? finalUrl, {
      page: pageOf(finalUrl),
      isMasked: Boolean(mask),
      isKept: !extras.browserUrl && keptUrls.has(extras),
    });
    // A browser that is past its limit ignores the router.
    if (this.#atStart && isSameUrl(this.#atStart, this.#actual())) this.known = this.#atStart;
    this.#isInDoubt = !this.#atStart && !(this.known && isSameUrl(this.known, this.#actual()));
  }

  #maskOf(extras: Navigation['extras']): UrlTree | undefined {
    const { browserUrl = keptUrls.get(extras) } = extras;
    return typeof browserUrl === 'string' ? this.#router.parseUrl(browserUrl) : browserUrl;
  }

  #expect(url: UrlTree, rest: Pick<VisibleUrl, 'page' | 'isMasked' | 'isKept'>): VisibleUrl {
    // By way of its text, since a tree may hold numbers, and a custom serializer may spell it otherwise.
    const text = this.#router.serializeUrl(url);
    this.known = text === this.#state.url() ? this.#state.tree() : readBack(this.#router, text);
    this.visible = { url: this.known, edits: [], ...rest };
    return this.visible;
  }

  #takeEdits(): void {
    const { known, visible } = this;
    if (!known || !visible) return;
    const actual = this.#actual();
    if (actual === known) return;
    const edits = changesBetween(known, actual);
    const { queryParams, fragment } = withChanges(visible.url, edits);
    const root = pathText(actual) === pathText(known) ? visible.url.root : actual.root;
    this.visible = { ...visible, url: new UrlTree(root, queryParams, fragment), edits: [...visible.edits, ...edits] };
    this.known = actual;
  }

  /** The strategy of some embedded apps ignores the router, which looks like an edit of every key. */
  #isStuck(): boolean {
    // Only a real browser throws, once it is past its limit.
    return this.#isInDoubt && attempt((path) => reachesHistory(this.#history, path), this.#address() || '/') === false;
  }

  #address(): string {
    return addressOf(this.#location, this.#history);
  }

  #actual(): UrlTree {
    try {
      const address = this.#address();
      if (this.#parsed?.address !== address) {
        this.#parsed = { address, tree: this.#strategy.extract(this.#serializer.parse(address)) };
      }
      return this.#parsed.tree;
    } catch {
      // A script has put a stray `%` there, and nothing can be told from that.
      return this.known ?? this.#state.tree();
    }
  }
}

/**
 * After `skipLocationChange`, forget outside edits of the keys that changed, and take closed outlets out of the visible URL.
 * An outlet that is opened again in the same way then stays out of the bar.
 */
function afterHiddenNavigation(visible: VisibleUrl, from: UrlTree, to: UrlTree): VisibleUrl {
  const changedKeys = new Set(changesBetween(from, to).map(({ urlKey }) => urlKey.key));
  const edits = visible.edits.filter(({ urlKey }) => !changedKeys.has(urlKey.key));
  return { ...visible, edits, url: visible.isMasked ? visible.url : withoutClosedOutlets(visible.url, to) };
}

/** Tries it out, and leaves the entry as it was. Unlike `Location`, a strategy tells no listener. */
function reachesHistory(strategy: LocationStrategy, path: string): boolean {
  const state = strategy.getState();
  const probe = { isProbe: true };
  strategy.replaceState(probe, '', path, '');
  const hasArrived = same(strategy.getState(), probe);
  strategy.replaceState(state, '', path, '');
  return hasArrived;
}
