import { BrowserPlatformLocation, isPlatformServer, Location, PlatformLocation } from '@angular/common';
import {
  DestroyRef,
  inject,
  InjectionToken,
  Injector,
  PendingTasks,
  PLATFORM_ID,
  untracked,
  type Signal,
} from '@angular/core';
import {
  NavigationEnd,
  NavigationError,
  NavigationSkipped,
  NavigationStart,
  UrlTree,
  type Event,
  type Navigation,
} from '@angular/router';
import { Subject, type Subscription } from 'rxjs';
import { MAX_URL_LENGTH } from '../core';
import { firstNavigationOf } from '../platform/first-navigation';
import { isFinal, isRedirect } from '../platform/navigation-events';
import { isSuperseded } from '../platform/navigation-outcomes';
import type { QueryAndFragment } from '../platform/url-tree';
import { currentNavigation } from '../platform/versions/current-navigation';
import { watchDestruction } from '../platform/versions/destruction';
import { lastNavigation } from '../platform/versions/last-navigation';
import { ACTIVE_TEMPLATES } from '../query/active-templates';
import { applyChanges, mostLengthOf, type Change } from '../query/change';
import {
  checkChanges,
  checkersOf,
  refusalsIn,
  withoutUrlKeys,
  type CheckedChanges,
  type Checker,
} from '../query/checker';
import { PENDING_CHANGES } from '../query/pending';
import { owns, type UrlKey } from '../query/url-key';
import { RETAINED_KEYS } from '../retained/retained-text';
import { ROUTE_STATE } from '../state/route-state';
import { isUrlWrite } from './is-url-write';
import { WriteNavigator } from './navigation';
import { decides } from './overtaking';
import { intervalFor, Pace } from './pace';
import { warnIfWaiting } from './warn-if-waiting';
import { changesOfRequest, isWrittenBy, type NavigationResult, type WriteHost, type WriteRequest } from './write';
import { WriteQueue } from './write-queue';

declare const ngDevMode: boolean | undefined;

/** The only code that changes the query and the fragment. It joins the queue to the router. */
export class Writer {
  readonly #injector = inject(Injector);
  readonly #state = inject(ROUTE_STATE);
  readonly #isDestroyed = watchDestruction(this.#injector);
  readonly #isOnServer = isPlatformServer(inject(PLATFORM_ID));
  readonly #pending = inject(PENDING_CHANGES);
  readonly #navigator = new WriteNavigator();
  readonly #retainedKeys = inject(RETAINED_KEYS);
  readonly #templates = inject(ACTIVE_TEMPLATES);
  /** The checkers of the active templates. It is reactive. */
  readonly checkers = (): Checker[] => checkersOf(this.#templates.all());
  readonly #queue = new WriteQueue(this.#createHost(), createPace());
  /** It exists only while a write is pending. */
  #subscription: Subscription | undefined;
  #wasRedirected = false;
  #ownNavigation: Promise<boolean> | undefined;

  /** Every request, as it is made. */
  readonly requests = new Subject<WriteRequest>();

  /** The query and the fragment as they will be once the pending writes have landed. */
  readonly preview: Signal<QueryAndFragment> = this.#pending.preview;

  constructor() {
    inject(DestroyRef).onDestroy(() => this.#queue.onLeave());
  }

  /** Whether a request would leave the URL within its length limit, or at least make it no longer. */
  hasRoomFor(request: WriteRequest): boolean {
    // To build the whole URL for each of many writes would be slow, and few come near the limit.
    if (this.#state.url().length + mostLengthOf([...this.#queue.all(), ...request.writes]) <= MAX_URL_LENGTH)
      return true;
    const before = this.preview();
    const length = this.#lengthWith(applyChanges(before, changesOfRequest(request, before)));
    return length <= MAX_URL_LENGTH || length <= this.#lengthWith(before);
  }

  /** What the checks would make of a request, beside the pending writes. */
  check(request: WriteRequest): CheckedChanges {
    const checkers = [request.checker() ?? [], this.checkers()].flat();
    const before = this.preview();
    const changes = changesOfRequest(request, before);
    return checkChanges(
      checkers,
      applyChanges(before, changes),
      withoutUrlKeys(refusalsIn(before, checkers), changes),
      {
        resetsOf: (urlKey) => request.resetsOf(urlKey).filter((reset) => !isWrittenBy(request, reset)),
      },
    );
  }

  /** Whether a navigation says what a URL key is to hold, even where it leaves it empty. */
  isDecidedBy(navigation: Navigation, urlKey: UrlKey): boolean {
    return decides(navigation, urlKey, untracked(this.#retainedKeys));
  }

  /** Whether `provideRetainedKeys` keeps a URL key. */
  isRetained(urlKey: UrlKey): boolean {
    return untracked(this.#retainedKeys).some((key) => owns(urlKey, key));
  }

  /** Queues a request. Once it is settled, resolves to whether nothing went wrong and its page is still shown. */
  async submit(request: WriteRequest): Promise<boolean> {
    if (this.#isDestroyed() || this.#hasFailedToStart()) return false;
    const settled = this.#queue.onRequest(request);
    this.requests.next(request);
    // On the server a navigation would become a redirect, so the write stays readable and goes no further.
    if (this.#isOnServer) return true;
    const outcomes = await settled;
    const takenAlong = outcomes.slice(request.writes.length);
    const isAnyLost = takenAlong.includes('blocked') || takenAlong.includes('abandoned');
    if (!outcomes.includes('failed')) return !isAnyLost && !this.#isDestroyed() && request.isLive();
    // The `ErrorHandler` hears of the error before the caller hears of the result.
    await this.#ownNavigation;
    return false;
  }

  #createHost(): WriteHost {
    const { router } = this.#state;
    return {
      url: () => this.#state.tree(),
      visibleUrl: () => this.#navigator.addressBar.read(),
      checkers: this.checkers,
      lastNavigationId: () => lastNavigation(router)?.id,
      page: () => this.#state.page(),
      isIdle: () => currentNavigation(router) === null && lastNavigation(router) !== null,
      hasFailedToStart: () => this.#hasFailedToStart(),
      fits: (changes) => this.#fits(changes),
      navigate: (changes, history) => {
        this.#ownNavigation = this.#navigator.navigate(changes, history);
        return this.#ownNavigation;
      },
      setTimer: (ms, callback) => this.#setTimer(ms, callback),
      onChange: () => this.#onQueueChange(),
    };
  }

  #onQueueChange(): void {
    this.#pending.replace(() => this.#queue.changes());
    if (this.#queue.isEmpty()) {
      this.#subscription?.unsubscribe();
      this.#subscription = undefined;
    } else if (!this.#subscription && !this.#isOnServer) {
      this.#wasRedirected = false;
      this.#subscription = this.#state.router.events.subscribe((event) => untracked(() => this.#onRouterEvent(event)));
      // The router hears of Back a timer later, and a flush in between would overwrite the entry that Back went to.
      this.#subscription.add(this.#injector.get(Location).subscribe(() => this.#queue.onLeave()));
      if (typeof ngDevMode === 'undefined' || ngDevMode) this.#subscription.add(warnIfWaiting(this.#injector));
    }
  }

  #onRouterEvent(event: Event): void {
    const isContinued = this.#wasRedirected;
    this.#wasRedirected = isRedirect(event);
    const navigation = currentNavigation(this.#state.router);
    // A link to the URL that is shown ends at once, with no start.
    const isNew = !isContinued && (event instanceof NavigationStart || event instanceof NavigationSkipped);
    if (event instanceof NavigationStart && event.navigationTrigger === 'popstate') this.#queue.onLeave();
    else if (isNew && navigation) this.#onNavigationStart(navigation);

    if (isSuperseded(event)) this.#queue.onNavigationSuperseded();
    else if (isFinal(event)) this.#onNavigationOver(resultOf(event, isContinued));
  }

  #onNavigationStart(navigation: Navigation): void {
    if (isUrlWrite(navigation)) return;
    this.#queue.onNavigationStart({
      isToShownUrl: this.#state.router.serializeUrl(navigation.extractedUrl) === this.#state.url(),
      decides: (urlKey) => this.isDecidedBy(navigation, urlKey),
    });
  }

  #onNavigationOver(result: NavigationResult): void {
    const hasPage = lastNavigation(this.#state.router) !== null;
    if (hasPage) this.#queue.onNavigationOver(result);
    else this.#queue.onLeave();
  }

  #hasFailedToStart(): boolean {
    return firstNavigationOf(this.#state.router) === 'failed';
  }

  /** A timer that `whenStable` waits for. */
  #setTimer(ms: number, callback: () => void): () => void {
    if (this.#isOnServer) return () => undefined;
    const release = this.#injector.get(PendingTasks).add();
    let hasFired = false;
    const timer = setTimeout(() => {
      hasFired = true;
      // The task outlasts the callback, so that the app is not stable between it and the navigation.
      try {
        callback();
      } finally {
        release();
      }
    }, ms);
    return () => {
      if (hasFired) return;
      clearTimeout(timer);
      release();
    };
  }

  #fits(changes: readonly Change[]): boolean {
    const { length } = this.#state.url();
    if (length + mostLengthOf(changes) <= MAX_URL_LENGTH) return true;
    return this.#lengthWith(applyChanges(this.#state.tree(), changes)) <= Math.max(MAX_URL_LENGTH, length);
  }

  #lengthWith({ queryParams, fragment }: QueryAndFragment): number {
    return this.#state.router.serializeUrl(new UrlTree(this.#state.tree().root, queryParams, fragment)).length;
  }
}

/** The writer of the app's router. */
export const WRITER = /* @__PURE__ */ new InjectionToken<Writer>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'UrlWriter' : '',
  { factory: () => new Writer() },
);

/** Only a real browser has a limit. Under `TestBed` a wait would stall a test with fake timers. */
function createPace(): Pace {
  if (!(inject(PlatformLocation) instanceof BrowserPlatformLocation)) return new Pace(0);
  // Node 20 has no `navigator`, even where a test has given it a DOM.
  return new Pace(intervalFor(typeof navigator === 'undefined' ? '' : navigator.userAgent));
}

function resultOf(event: Event, wasRedirected: boolean): NavigationResult {
  if (event instanceof NavigationError) return 'failed';
  const isThereAlready = event instanceof NavigationSkipped && !wasRedirected;
  return event instanceof NavigationEnd || isThereAlready ? 'arrived' : 'refused';
}
