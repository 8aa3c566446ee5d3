import { computed, inject, InjectionToken, signal, untracked, type Signal, type WritableSignal } from '@angular/core';
import { same } from '../core';
import type { QueryAndFragment } from '../platform/url-tree';
import { ROUTE_STATE } from '../state/route-state';
import { applyChanges, type Change } from './change';
import { owns } from './url-key';

declare const ngDevMode: boolean | undefined;

/** The signals that tell of a change of one key. */
interface KeyWatch {
  readonly inUrl: Signal<unknown>;
  readonly inWrites: WritableSignal<number>;
  isPending: boolean;
}

/** What the writer has yet to put in the URL. Links read it here, so that they need not ship the writer. */
export class PendingChanges {
  readonly #state = inject(ROUTE_STATE);
  readonly #readChanges = signal<() => Change[]>(() => []);

  readonly #watches = new Map<string, KeyWatch>();

  /** The query and the fragment as they will be once the pending writes have landed. */
  readonly preview: Signal<QueryAndFragment> = computed(() => {
    const { queryParams, fragment } = this.#state.root();
    const changes = this.#readChanges()();
    return changes.length > 0 ? applyChanges({ queryParams, fragment }, changes) : { queryParams, fragment };
  });

  /** Says that the changes are others now. `read` may itself depend on signals. */
  replace(read: () => Change[]): void {
    this.#readChanges.set(read);
    for (const [key, watch] of this.#watches) {
      const wasPending = watch.isPending;
      watch.isPending = this.#isPending(key);
      if (wasPending || watch.isPending) watch.inWrites.update((count) => count + 1);
    }
  }

  /** Makes the reader depend on one key of `preview`. Unlike `preview` itself, a write of another key does not reach it. */
  track(key: string, textIn: (url: QueryAndFragment) => unknown): void {
    const watch = this.#watches.get(key) ?? {
      inUrl: this.#state.watch((from, to) => same(textIn(from), textIn(to))),
      inWrites: signal(0),
      isPending: this.#isPending(key),
    };
    this.#watches.set(key, watch);
    watch.inUrl();
    watch.inWrites();
  }

  #isPending(key: string): boolean {
    return untracked(() => this.#readChanges()().some(({ urlKey }) => owns(urlKey, key)));
  }
}

/** The pending changes of the app's router. */
export const PENDING_CHANGES = /* @__PURE__ */ new InjectionToken<PendingChanges>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'PendingUrlChanges' : '',
  { factory: () => new PendingChanges() },
);
