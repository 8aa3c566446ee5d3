import { Location } from '@angular/common';
import { ErrorHandler, inject, Injector, untracked } from '@angular/core';
import {
  NavigationStart,
  Router,
  UrlHandlingStrategy,
  type Event,
  type NavigationBehaviorOptions,
  type UrlTree,
} from '@angular/router';
import { isObject, ownerOfKey } from '../core';
import { explicitKeysOf, withExplicitKeys } from '../reading/explicit-keys';
import { afterMerge, mergeUnheard } from '../platform/after-merge';
import { countFragment } from '../platform/count-fragment';
import { listen } from '../platform/injector';
import { keptUrls } from '../platform/kept-url';
import { isFinal, isRedirect } from '../platform/navigation-events';
import { hasArrived, isSuperseded } from '../platform/navigation-outcomes';
import { pageOf } from '../platform/outlets';
import { currentNavigation } from '../platform/versions/current-navigation';
import { HIDDEN_URL, hiddenUrlState } from '../platform/versions/hidden-url';
import { muteScrolling, STAY_PUT } from '../platform/versions/scrolling';
import { changesBetween, isSameUrl, withChanges, type Change } from '../query/change';
import { FRAGMENT } from '../query/url-key';
import { ROUTE_STATE } from '../state/route-state';
import { AddressBar, type VisibleUrl } from './address-bar';
import { withoutClosedOutlets } from './closed-outlets';
import { writeExtras } from './is-url-write';

/** What in `history.state` is not the app's. A copy of a hidden URL would send Back to the URL before the write. */
const NOT_THE_APPS = ['navigationId', 'ɵrouterPageId', 'ɵrouterUrl', HIDDEN_URL];

/** The extras that keep a page as it is. The router hands them on to a guard's redirect. */
const OF_THIS_PAGE = ['scroll', 'focusReset', 'browserUrl', 'skipLocationChange'];

/** A write's navigation, with the redirects that keep it on its page. */
interface Flight {
  /** The router's URL before it. */
  readonly from: UrlTree;
  readonly visible: VisibleUrl | undefined;
  readonly restoreBar: () => void;
  /** What the address bar is to show in place of the router's URL, where history need not know of the difference. */
  shownInstead?: UrlTree | undefined;
  isRedirecting: boolean;
}

/** Makes the navigation of a write: it changes the current page's query and fragment, and leaves all else as it is. */
export class WriteNavigator {
  readonly #injector = inject(Injector);
  readonly #router = inject(Router);
  readonly #strategy = inject(UrlHandlingStrategy);
  private flight: Flight | undefined;
  readonly #stayingPut = new WeakSet<NavigationBehaviorOptions>();

  readonly addressBar = new AddressBar(() => this.flight?.shownInstead);

  constructor() {
    afterMerge((merged, target, other) => this.#onMerge(merged, target, other));
    afterMerge((merged, target) => this.#withEditsOfRest(merged, target));
    muteScrolling(this.#injector, (navigation) => navigation !== null && this.#stayingPut.has(navigation.extras));
    listen(this.#injector, this.#router.events, (event) => untracked(() => this.#onRouterEvent(event)));
  }

  /** @returns Whether the navigation ended without an error. One that it ended in goes to the `ErrorHandler`. */
  async navigate(changes: readonly Change[], history: 'push' | 'replace'): Promise<boolean> {
    const from = this.#injector.get(ROUTE_STATE).tree();
    const visible = this.addressBar.read();
    const target = withChanges(from, [...(visible?.edits ?? []), ...changes]);
    const decidedKeys = [...Object.keys(from.queryParams), ...Object.keys(target.queryParams)];
    withExplicitKeys(target, { fields: [], given: [], decidedKeys });

    this.flight = { from, visible, restoreBar: this.addressBar.save(), isRedirecting: false };
    const extras: NavigationBehaviorOptions = { ...STAY_PUT, replaceUrl: history === 'replace' };
    showAs(this.flight, extras, { target, changes });
    const state = {
      ...appsOwnState(this.#injector.get(Location)),
      ...(extras.browserUrl && hiddenUrlState(this.#router.serializeUrl(target))),
    };
    if (Object.keys(state).length > 0) extras.state = state;
    writeExtras.add(extras);
    try {
      await this.#router.navigateByUrl(target, extras);
      return true;
    } catch (error) {
      // Injected only now, since the app's handler may itself depend on a signal of ours.
      this.#injector.get(ErrorHandler).handleError(error);
      return false;
    }
  }

  /** The router merges a guard's redirect just before it copies the extras, and the final URL for the address bar. */
  #onMerge(merged: UrlTree, target: UrlTree, other: UrlTree): UrlTree {
    const { flight } = this;
    const navigation = currentNavigation(this.#router);
    if (!flight || !navigation) return merged;
    const isForAddressBar = target === navigation.finalUrl;
    if (!isForAddressBar && !flight.isRedirecting) return merged;

    if (pageOf(target) !== pageOf(flight.from)) {
      for (const name of OF_THIS_PAGE) Reflect.deleteProperty(navigation.extras, name);
      this.#stayingPut.delete(navigation.extras);
      this.flight = undefined;
      return merged;
    }
    if (isForAddressBar && !navigation.extras.replaceUrl && !target.fragment)
      countFragment(this.#injector.get(Location));
    if (flight.visible?.isKept && flight.shownInstead) keptUrls.set(navigation.extras, flight.shownInstead);
    if (isForAddressBar) return flight.shownInstead ? mergeUnheard(this.#strategy, flight.shownInstead, other) : merged;
    showAs(flight, navigation.extras, { target: merged, changes: changesBetween(flight.from, merged) });
    return merged;
  }

  /** A link that keeps the rest of the query keeps what the address bar has of it, so that a spent code stays away. */
  #withEditsOfRest(merged: UrlTree, target: UrlTree): UrlTree {
    const explicitKeys = explicitKeysOf(target);
    if (!explicitKeys?.keepsRest || currentNavigation(this.#router)) return merged;
    const isOfRest = ({ urlKey }: Change): boolean =>
      urlKey.key !== FRAGMENT && !ownerOfKey(explicitKeys.fields, urlKey.key);
    const edits = this.addressBar.read()?.edits.filter(isOfRest) ?? [];
    return edits.length > 0 ? withExplicitKeys(withChanges(merged, edits), explicitKeys) : merged;
  }

  #onRouterEvent(event: Event): void {
    this.addressBar.onRouterEvent(event);
    const { flight } = this;
    if (!flight) return;
    flight.isRedirecting = isRedirect(event);
    const navigation = currentNavigation(this.#router);
    if (event instanceof NavigationStart && navigation) this.#stayingPut.add(navigation.extras);
    if (!isFinal(event)) return;
    this.flight = undefined;
    if (!hasArrived(event) && !isSuperseded(event)) flight.restoreBar();
  }
}

/** Decides what the address bar will show for a target: what it shows now, with the same changes. */
function showAs(
  flight: Flight,
  extras: NavigationBehaviorOptions,
  { target, changes }: { target: UrlTree; changes: readonly Change[] },
): void {
  const { visible } = flight;
  if (!visible) {
    Object.assign(extras, { skipLocationChange: true });
    return;
  }
  const url = withChanges(visible.isMasked ? visible.url : withoutClosedOutlets(visible.url, target), changes);
  // `browserUrl` keeps the router's URL in history. Back needs that, unless the bar's own is the one to ask for.
  if (!visible.isKept && (visible.isMasked || pageOf(url) !== visible.page)) Object.assign(extras, { browserUrl: url });
  else flight.shownInstead = isSameUrl(url, target) ? undefined : url;
}

function appsOwnState(location: Location): object {
  const state = location.getState();
  const entries = isObject(state) ? Object.entries(state) : [];
  return Object.fromEntries(entries.filter(([key]) => !NOT_THE_APPS.includes(key)));
}
