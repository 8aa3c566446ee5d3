import { computed, inject, InjectionToken, signal, type Signal } from '@angular/core';
import type { UrlTail } from '../platform/versions';
import { ROUTE_STATE } from '../state/route-state';
import { applyChanges, type Change } from './change';

declare const ngDevMode: boolean | undefined;

/** What the writer has yet to put in the URL. Links read it here, so that they need not ship the writer. */
export class PendingChanges {
  private readonly state = inject(ROUTE_STATE);
  private readonly readChanges = signal<() => Change[]>(() => []);

  /** The query and the fragment as they will be once the pending writes have landed. */
  readonly preview: Signal<UrlTail> = computed(() => applyChanges(this.state.root(), this.readChanges()()));

  /** Says that the changes are others now. `read` may itself depend on signals. */
  replace(read: () => Change[]): void {
    this.readChanges.set(read);
  }
}

/** The pending changes of the app's router. */
export const PENDING_CHANGES = /* @__PURE__ */ new InjectionToken<PendingChanges>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'PendingUrlChanges' : '',
  { factory: () => new PendingChanges() },
);
