import { InjectionToken, signal, type WritableSignal } from '@angular/core';
import { ownValue, type RawText } from '../core';
import type { QueryAndFragment } from '../platform/url-tree';

declare const ngDevMode: boolean | undefined;

/** The keys of every `provideRetainedKeys` so far. A route's are added when its injector is made. */
export const RETAINED_KEYS = /* @__PURE__ */ new InjectionToken<WritableSignal<readonly string[]>>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'RetainedKeys' : '',
  { factory: () => signal([]) },
);

/** A retained key as it stands, and where `&amp;` was pasted from HTML before it. */
export function spellingsOf(key: string): string[] {
  return [key, `amp;${key}`];
}

/** The text that a URL has for a retained key. */
export function retainedText({ queryParams }: QueryAndFragment, key: string): RawText | undefined {
  return spellingsOf(key)
    .map((spelling) => ownValue<RawText>(queryParams, spelling))
    .find((text) => text !== undefined && text !== null);
}
