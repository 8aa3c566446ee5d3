import { InjectionToken } from '@angular/core';

declare const ngDevMode: boolean | undefined;

/** The keys of each `provideRetainedKeys` call. */
export const RETAINED_KEYS = /* @__PURE__ */ new InjectionToken<(readonly string[])[]>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'RetainedKeys' : '',
);
