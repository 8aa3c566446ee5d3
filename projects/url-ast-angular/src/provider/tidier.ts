import {
  NavigationStart,
  PRIMARY_OUTLET,
  RedirectCommand,
  RoutesRecognized,
  UrlTree,
  type Event,
  type Navigation,
  type Router,
} from '@angular/router';
import { isFinal, isRedirect } from '../platform/navigation-events';
import { pathText } from '../platform/outlets';
import { readBack } from '../platform/read-back';
import { currentNavigation } from '../platform/versions/current-navigation';
import { lastNavigation } from '../platform/versions/last-navigation';
import { cleanPathsOf } from './clean-paths';
import { MissWatch } from './miss-watch';

/** The search for the clean URL of one that missed. It takes a redirect for each step. */
interface Search {
  /** The URL that the navigation asked for, to which it returns if the search fails. */
  readonly requested: UrlTree;
  /** What any `redirectTo` had made of that when it missed. */
  readonly missed: UrlTree;
  /** The outlet whose `**` it reached. Another outlet's is no news about the clean URL. */
  readonly outlet: string | undefined;
  /** The paths that were to make the router load a table, and did not. */
  readonly triedInVain: readonly string[];
  readonly step: 'loading' | 'trying' | 'returning';
  /** Where that step comes from, and where it goes. */
  readonly from: UrlTree;
  readonly target: UrlTree;
}

/**
 * Sends a URL that would end at no page to the one clean URL that fits it. Only the router may load a lazy table, behind
 * its guards. So where a clean start of the path leads to one, the navigation goes there first, and is stopped as it loads.
 */
export class Tidier {
  #watch: MissWatch | undefined;
  /** The search that the navigation in flight is a step of. */
  #search: Search | undefined;
  /** The search that the next navigation is a step of, if the router follows the redirect. */
  #next: Search | undefined;
  /** Each path that was searched for since the navigation began. A guard may redirect to one again. */
  readonly #searched = new Set<string>();

  constructor(private readonly router: Router) {
    if (currentNavigation(router)) this.#onStart();
    router.events.subscribe((event) => this.#onRouterEvent(event));
  }

  /** The redirect of the search that has started the navigation in flight, if one has. */
  stepInFlight(): Pick<Search, 'from' | 'target'> | undefined {
    return this.#search;
  }

  /** Where a URL goes in place of its fallback. A bad query alone is no reason to look for another path. */
  beforeFallback(refusedUrl: string, hasBadPath: boolean): RedirectCommand | undefined {
    return this.#onMiss(hasBadPath ? readBack(this.router, refusedUrl) : undefined);
  }

  #onRouterEvent(event: Event): void {
    if (event instanceof NavigationStart) return this.#onStart();
    if (event instanceof RoutesRecognized || isRedirect(event) || isFinal(event)) this.#endWatch();
    if (event instanceof RoutesRecognized || isFinal(event)) this.#next = undefined;
    if (isFinal(event)) this.#searched.clear();
  }

  #onStart(): void {
    this.#endWatch();
    const [requested, shown] = [currentNavigation(this.router)?.extractedUrl, lastNavigation(this.router)?.finalUrl];
    const next = this.#next;
    this.#next = undefined;
    this.#search = next && requested && pathText(requested) === pathText(next.target) ? next : undefined;
    if (next) this.#searched.add(pathText(next.missed));
    // A write stays on its page, even if that is the `**`.
    if (!this.#search && requested && shown && pathText(requested) === pathText(shown)) return;
    this.#watch = new MissWatch(this.router, {
      onMiss: (url, outlet) => this.#onMiss(url, outlet),
      onNewTable: () => (this.#search?.step === 'loading' ? this.#goOn(this.#search) : undefined),
    });
  }

  #endWatch(): void {
    this.#watch?.end();
    this.#watch = undefined;
  }

  #onMiss(missed: UrlTree | undefined, outlet?: string): RedirectCommand | undefined {
    const search = this.#search;
    const isOtherOutlet = outlet !== undefined && outlet !== (search?.outlet ?? PRIMARY_OUTLET);
    if (search && (search.step === 'returning' || isOtherOutlet)) return undefined;
    if (search?.step === 'trying') return this.#redirect(search, 'returning', search.requested);
    if (search) return this.#goOn({ ...search, triedInVain: [...search.triedInVain, pathText(search.target)] });
    const requested = currentNavigation(this.router)?.extractedUrl;
    if (!missed || !requested || this.#searched.has(pathText(missed))) return undefined;
    return this.#goOn({ requested, missed, outlet, triedInVain: [], step: 'loading', from: missed, target: missed });
  }

  #goOn(search: Search): RedirectCommand | undefined {
    const { missed, requested, triedInVain } = search;
    const { pages, beforeTables } = cleanPathsOf(this.router.config, missed.root);
    const [page, other] = pages.map((root) => new UrlTree(root, missed.queryParams, missed.fragment));
    const beforeTable = beforeTables
      .map((root) => new UrlTree(root, missed.queryParams, missed.fragment))
      .find((url) => !triedInVain.includes(pathText(url)));
    if (beforeTable && !other) return this.#redirect(search, 'loading', beforeTable);
    if (page && !other) return this.#redirect(search, 'trying', page);
    return this.#search && this.#redirect(search, 'returning', requested);
  }

  #redirect(search: Search, step: Search['step'], target: UrlTree): RedirectCommand {
    this.#next = { ...search, step, from: search.target, target };
    const { extras, finalUrl, trigger } = currentNavigation(this.router) as Navigation;
    // A redirect drops `state`. An eager router would replace the history entry, though it has made none before it matches.
    const replaceUrl = Boolean(extras.replaceUrl) || trigger !== 'imperative';
    return new RedirectCommand(target, { state: extras.state, ...(!finalUrl && { replaceUrl }) });
  }
}
