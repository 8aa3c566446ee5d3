import type { QueryAndFragment } from '../platform/url-tree';
import { removalOf, type Change } from '../query/change';
import { isSameUrlKey, type UrlKey } from '../query/url-key';
import type { Checker } from '../query/checker';

/** How long a write waits, in milliseconds. */
export interface Delay {
  readonly kind: 'debounce' | 'throttle';
  readonly ms: number;
}

/** A change, and how to make it. */
export interface Write extends Change {
  /** Whether it gives its key another value than the router's URL has now. It is reactive. */
  isChange(this: void): boolean;
  readonly delay: Delay | undefined;
  /** Whether the navigation adds a history entry, if the write changes anything. */
  readonly push: boolean;
  readonly step?: Step | undefined;
}

/** How a key in `push` enters history. */
export interface Step {
  /** A write that follows another of its key within so many milliseconds is part of the same step. */
  readonly ms: number;
  /** When the edit began: the time of this write, or of the first that it has replaced. */
  readonly since: number;
}

/** The writes of one `set` or `patch`. They go together, after the shortest of their delays. */
export interface WriteRequest {
  readonly writes: readonly Write[];
  /** Whether every write that is waiting goes with them. */
  readonly takesAll?: boolean | undefined;
  /** How all those enter history, whatever their own rules. */
  readonly history?: 'push' | 'replace' | undefined;
  /** The checks of its own template, which still hold when its owner is gone. It is reactive. */
  checker(): Checker | undefined;
  /** The keys that are reset when one gets a new value, by the rules of the current page. It is reactive. */
  resetsOf(urlKey: UrlKey): readonly UrlKey[];
  /** Whether the page that it is for is shown. It is reactive. */
  isLive(): boolean;
}

/** A write moves through these in order. One whose navigation another has cancelled is `due` again. */
export type WriteState = 'waiting' | 'due' | 'navigating' | 'settled';

/** Why a write was settled. */
export type Outcome =
  /** The URL holds it. */
  | 'landed'
  /** Its navigation ended without it: a guard said no or went elsewhere, or a link to the shown URL cancelled it. */
  | 'blocked'
  /** Its navigation ended in an error. */
  | 'failed'
  /** A later write, reset or navigation changed its key. */
  | 'overruled'
  /** Its page is gone or never came, or the user went back or forward. */
  | 'abandoned';

/** A write in the queue. */
export interface PendingWrite extends Change, Pick<Write, 'isChange'> {
  state: WriteState;
  /** The keys that were set with it or after it. Its resets leave those alone. */
  readonly spared: Set<string>;
  push: boolean;
  step: Step | undefined;
  readonly request: WriteRequest;
  /** The page that it was made on. */
  readonly page: string;
  /** The keys that were written in its tick. The set itself stands for that tick. */
  readonly tick: ReadonlySet<string>;
  /** In milliseconds. */
  readonly delay: number;
  /** Those who wait for its outcome, and for that of the writes that it replaced. */
  readonly listeners: ((outcome: Outcome) => void)[];
  cancelDelay?: () => void;
  /** Whether another navigation has just cancelled its own. */
  isInterrupted: boolean;
  /** How often that has happened, by how the other one ended. */
  readonly interruptions: Record<NavigationResult, number>;
  /** Whether a later write has made a check refuse it, so that its key goes. */
  isDisplaced?: boolean;
  overtaken?: Overtaken | undefined;
}

/** A navigation of the app's that began while writes were pending. */
export interface LaterNavigation {
  /** Whether it asks for the very URL that is shown. */
  readonly isToShownUrl: boolean;
  /** Whether it says what a URL key is to hold, even where it leaves it empty. A typed link does so for those it does not keep. */
  decides(urlKey: UrlKey): boolean;
}

/** A later navigation, as it bears on one write. */
interface Overtaken {
  readonly navigation: LaterNavigation;
  readonly urlBefore: QueryAndFragment;
  /** Whether it cancelled the write's own navigation only to stay where it is, as a guard may that refuses the write. */
  readonly undoesOwn: boolean;
}

/** How a navigation ended, with its redirects. One that a guard sent back to where it began was `refused`. */
export type NavigationResult = 'arrived' | 'refused' | 'failed';

/** What the queue needs of the router and the browser. */
export interface WriteHost {
  /** The current query and fragment. */
  url(): QueryAndFragment;
  /** Those in the address bar, and what others have changed there, unless it has stayed on another page. */
  visibleUrl(): { readonly url: QueryAndFragment; readonly edits: readonly Change[] } | undefined;
  /** The checkers of the active templates. It is reactive. */
  checkers(): readonly Checker[];
  /** Tells the last navigation that succeeded from any other. */
  lastNavigationId(): number | undefined;
  /** The current path of the primary outlets. */
  page(): string;
  /** Whether a navigation would cancel no other, and would not lose the first one's deep link. */
  isIdle(): boolean;
  /** Whether the first navigation is over, and has brought no page. */
  hasFailedToStart(): boolean;
  /** Whether the current page's URL is within the length limit after these changes. */
  fits(changes: readonly Change[]): boolean;
  /** Resolves once the navigation is over, to whether it ended without an error. */
  navigate(changes: readonly Change[], history: 'push' | 'replace'): Promise<boolean>;
  /** Calls back after so many milliseconds, and gives a function that cancels that. */
  setTimer(ms: number, callback: () => void): () => void;
  /** Told whenever the pending writes have changed. */
  onChange(): void;
}

/** Whether a write's resets leave a URL key alone. */
export function spares({ spared }: PendingWrite, urlKey: UrlKey): boolean {
  return urlKey.keys.some((key) => spared.has(key));
}

/** The URL keys that a write would empty if it landed now. */
export function resetsBy(write: PendingWrite): UrlKey[] {
  if (write.isDisplaced || !write.isChange()) return [];
  return write.request.resetsOf(write.urlKey).filter((urlKey) => !spares(write, urlKey));
}

/** The changes that some writes make to a URL, in their order. */
export function changesOf(writes: readonly PendingWrite[], url: QueryAndFragment): Change[] {
  return writes.flatMap((write) => [write, ...resetsBy(write).map((urlKey) => removalOf(urlKey, url))]);
}

/** The URL keys that a request empties, as things stand. A key that it writes itself escapes the reset. */
export function resetsOfRequest(request: WriteRequest): UrlKey[] {
  const resets = request.writes.flatMap((write) => (write.isChange() ? request.resetsOf(write.urlKey) : []));
  return resets.filter((urlKey) => !isWrittenBy(request, urlKey));
}

/** The changes that a request makes to a URL, as things stand. */
export function changesOfRequest(request: WriteRequest, url: QueryAndFragment): Change[] {
  return [...request.writes, ...resetsOfRequest(request).map((urlKey) => removalOf(urlKey, url))];
}

/** Whether a request has a write of a URL key. */
export function isWrittenBy({ writes }: WriteRequest, urlKey: UrlKey): boolean {
  return writes.some((write) => isSameUrlKey(write.urlKey, urlKey));
}

/** Ends a write's wait. */
export function makeDue(write: PendingWrite): void {
  write.state = 'due';
  write.cancelDelay?.();
}
