import { computed, type WritableSignal } from '@angular/core';
import { typedUrl } from '../matcher/typed-url';
import { ownerOf } from '../state/follow';
import { writable } from '../state/writable';
import { injectRoute } from './inject-route';
import type { RouteSignalOptions } from './signal-options';

/** The fragment as text, or `null`. Writing it keeps the rest of the URL, and `null` or `''` removes it. */
export function fragment(options: RouteSignalOptions<string | null> = {}): WritableSignal<string | null> {
  const route = injectRoute(typedUrl('#fragment'), { injector: ownerOf(options, fragment) });
  return writable(
    computed(() => route.fragment() ?? null, options),
    (value) => route.patch({ fragment: value }),
  );
}
