import { InjectionToken, signal, type WritableSignal } from '@angular/core';
import { fold, ownValue, type RawText } from '../core';
import type { QueryAndFragment } from '../platform/url-tree';

declare const ngDevMode: boolean | undefined;

/** The keys of every `provideRetainedKeys` so far. A route's are added when its injector is made. */
export const RETAINED_KEYS = /* @__PURE__ */ new InjectionToken<WritableSignal<readonly string[]>>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'RetainedKeys' : '',
  { factory: () => signal([]) },
);

/**
 * Whether a key in a URL is a retained one: as it stands, in another letter case, or after an `&amp;` pasted from HTML.
 * @param declared - The keys that mean something else.
 */
export function isSpellingOf(retained: string, key: string, declared: readonly string[]): boolean {
  return key === retained || (fold(key.replace(/^(?:amp;)+/, '')) === fold(retained) && !declared.includes(key));
}

/** The text that a URL has for a retained key. */
export function retainedText(
  { queryParams }: QueryAndFragment,
  retained: string,
  declared: readonly string[] = [],
): RawText | undefined {
  const textOf = (key = retained): RawText | undefined => ownValue<RawText | null>(queryParams, key) ?? undefined;
  return textOf() ?? textOf(Object.keys(queryParams).find((key) => isSpellingOf(retained, key, declared)));
}
