import { inject, InjectionToken } from '@angular/core';
import { Router, UrlHandlingStrategy, type UrlTree } from '@angular/router';
import { afterMerge, mergeUnheard } from '../platform/after-merge';
import { keptUrls } from '../platform/kept-url';
import { afterNavigation } from '../platform/navigation-events';
import { currentNavigation } from '../platform/versions/current-navigation';
import { lastNavigation } from '../platform/versions/last-navigation';

declare const ngDevMode: boolean | undefined;

/** Shows a page under another address. With `browserUrl`, history would keep the page's own URL, and Back go straight there. */
export class UrlKeeper {
  readonly #router = inject(Router);
  #kept: UrlTree | undefined;

  constructor() {
    const strategy = inject(UrlHandlingStrategy);
    afterMerge((merged, target, other) => {
      const navigation = currentNavigation(this.#router);
      const last = lastNavigation(this.#router);
      if (this.#kept && target === navigation?.finalUrl) {
        keptUrls.set(navigation.extras, this.#kept);
        return mergeUnheard(strategy, this.#kept, other);
      }
      // After a failure, the router merges the URL that it returns to.
      const restored = target === last?.finalUrl ? keptUrls.get(last.extras) : undefined;
      return restored ? mergeUnheard(strategy, restored, other) : merged;
    });
  }

  /** Has the address bar show a URL for the navigation in flight, wherever that is redirected. */
  keep(url: UrlTree): void {
    this.#kept = url;
    afterNavigation(this.#router, () => {
      this.#kept = undefined;
    });
  }
}

/** The keeper of the app's router. */
export const URL_KEEPER = /* @__PURE__ */ new InjectionToken<UrlKeeper>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'UrlKeeper' : '',
  { factory: () => new UrlKeeper() },
);
