import { computed, type WritableSignal } from '@angular/core';
import { UrlError } from 'url-ast-angular/core';
import { FRAGMENT } from '../matcher/read-route';
import { followSnapshot, ownerOf } from '../state/follow';
import { livenessOf, writable } from '../state/writable';
import { WRITER } from '../state/writer';
import type { RouteSignalOptions } from './signal-options';

/** The fragment as text, or `null`. Writing it keeps the rest of the URL, and `null` or `''` removes it. */
export function fragment(options: RouteSignalOptions<string | null> = {}): WritableSignal<string | null> {
  const injector = ownerOf(options, fragment);
  const snapshot = followSnapshot(injector);
  const writer = injector.get(WRITER);
  const isLive = livenessOf(injector, snapshot);
  const text = computed(() => (writer.pendingTexts(FRAGMENT) ?? [snapshot().fragment])[0] || null, options);
  return writable(text, (value) => {
    const texts = value ? [String(value)] : [];
    if (!texts.join().isWellFormed()) throw new UrlError('E_UNWRITABLE', 'The fragment has a lone surrogate.');
    return writer.write({ key: FRAGMENT, texts, resets: [], delay: 0, push: false, isLive });
  });
}
