import { httpResource, type HttpResourceRequest } from '@angular/common/http';
import { computed, effect, linkedSignal, signal, type Signal } from '@angular/core';

const SLOW_AFTER_MS = 2500;
const GIVE_UP_AFTER_MS = 15_000;

/** How far a call has come. `settled` means that it has its answer, or nothing to ask. */
export type CallStatus = 'settled' | 'loading' | 'slow' | 'retrying' | 'failed';

/** A request to the API that follows signals, and can be started over at any time. */
export interface ApiCall<Answer> {
  /** The answer to the current request, and never that to an earlier one. */
  readonly answer: Signal<Answer | undefined>;
  readonly status: Signal<CallStatus>;
  readonly isLoading: Signal<boolean>;
  retry(): void;
}

/** Fetches whatever `request` asks for. Call it in an injection context. */
export function injectApiCall<Answer>(request: () => HttpResourceRequest | undefined): ApiCall<Answer> {
  const wanted = computed(request);
  const retries = linkedSignal({ source: wanted, computation: () => 0 });
  // A resource's `reload` does nothing while a request hangs, so each retry is a new request.
  const attempt = computed(() => {
    retries();
    const current = wanted();
    return current && { ...current, timeout: GIVE_UP_AFTER_MS };
  });
  const resource = httpResource<Answer>(attempt);

  const slowAttempt = signal<HttpResourceRequest | undefined>(undefined);
  effect((onCleanup) => {
    if (!resource.isLoading()) return;
    const current = attempt();
    const timer = setTimeout(() => slowAttempt.set(current), SLOW_AFTER_MS);
    onCleanup(() => clearTimeout(timer));
  });

  return {
    answer: computed(() => (resource.hasValue() ? resource.value() : undefined)),
    status: computed(() => {
      if (!resource.isLoading()) return resource.error() ? 'failed' : 'settled';
      if (slowAttempt() === attempt()) return 'slow';
      return retries() > 0 ? 'retrying' : 'loading';
    }),
    isLoading: resource.isLoading,
    retry: () => retries.update((count) => count + 1),
  };
}
