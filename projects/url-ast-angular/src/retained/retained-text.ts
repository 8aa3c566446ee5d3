import { InjectionToken } from '@angular/core';
import { ownValue, type RawText } from '../core';
import type { UrlTail } from '../platform/versions';

declare const ngDevMode: boolean | undefined;

/** The keys of each `provideRetainedKeys` call. */
export const RETAINED_KEYS = /* @__PURE__ */ new InjectionToken<(readonly string[])[]>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'RetainedKeys' : '',
);

/** The text that a URL has for a retained key, also where `&amp;` was pasted from HTML before it. */
export function retainedText({ queryParams }: UrlTail, key: string): RawText | undefined {
  return ownValue<RawText>(queryParams, key) ?? ownValue<RawText>(queryParams, `amp;${key}`);
}
