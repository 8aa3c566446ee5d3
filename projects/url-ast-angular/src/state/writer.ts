import { Location } from '@angular/common';
import { ErrorHandler, inject, InjectionToken, PendingTasks, PLATFORM_ID, signal } from '@angular/core';
import { NavigationStart, Router } from '@angular/router';
import { same } from '../../core/src/same';
import { listed } from '../../core/src/url/query';
import { FRAGMENT, textAt } from '../matcher/read-route';

declare const ngDevMode: unknown;

/** A change to one query key, or to the fragment. */
export interface Write {
  readonly key: string;
  /** None removes the key. */
  readonly texts: string[];
  /** The keys that return to their defaults in the same navigation. */
  resets: string[];
  /** How long to wait for a later write of the key, in milliseconds. */
  readonly delay: number;
  /** Whether the navigation adds a history entry. */
  push: boolean | undefined;
  /** Whether whoever wrote it is still on the page. */
  isLive(): boolean;
}

/** The only code that navigates. */
export interface Writer {
  /** The texts that pending writes give a key on this page. It is reactive. */
  pendingTexts(key: string): string[] | undefined;
  /** Queues a write. Resolves to whether the URL then holds it. */
  write(write: Write): Promise<boolean>;
}

interface PendingWrite extends Write {
  readonly page: string;
  /** Equal for the writes of one tick. */
  readonly tick: number;
  isDue: boolean;
  /** Takes it out of the queue. Its promise waits for `successor`, the write that replaces it. */
  finish(successor?: Promise<unknown>): void;
}

/** The writer of the app's router. */
export const WRITER = /* @__PURE__ */ new InjectionToken<Writer>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'UrlWriter' : '',
  { factory: createWriter },
);

function createWriter(): Writer {
  const router = inject(Router);
  const location = inject(Location);
  const tasks = inject(PendingTasks);
  const errors = inject(ErrorHandler);
  const isServer = inject(PLATFORM_ID) === 'server';
  const queue = signal<PendingWrite[]>([]);
  let tick = 0;

  const hasStarted = (): unknown => router.navigated || router.lastSuccessfulNavigation();

  /** The current path. Until the first navigation ends, `router.url` knows nothing of the deep link. */
  const currentPage = (): string => {
    const { finalUrl, extractedUrl } = router.currentNavigation() ?? {};
    const url = hasStarted()
      ? router.url
      : router.serializeUrl(finalUrl ?? extractedUrl ?? router.parseUrl(location.path()));
    return url.split(/[?#]/, 1).join();
  };

  const flush = (): void => {
    // Any navigation cancels the one in flight. The router's events will call again.
    if (router.currentNavigation() || !hasStarted()) return;
    for (const write of queue()) if (!write.isLive()) write.finish();
    const batch = queue().filter((write) => write.isDue);
    const tree = router.parseUrl(router.url);
    for (const [key, texts] of changesOf(batch)) {
      if (key === FRAGMENT) tree.fragment = texts[0] ?? null;
      else if (texts.length) tree.queryParams[key] = texts.length > 1 ? texts : texts[0];
      else delete tree.queryParams[key];
    }
    const finish = (): void => batch.forEach((write) => write.finish());
    if (!batch.length || router.serializeUrl(tree) === router.url) return finish();
    const replaceUrl = !batch.some((write) => write.push);
    for (const write of batch) write.push = false;
    void router
      .navigateByUrl(tree, { replaceUrl, state: location.getState() as object, scroll: 'manual' })
      .catch((error: unknown) => errors.handleError(error))
      .finally(finish);
  };

  /** Flushes a write when it is due, and drops it when its page is left. Returns what undoes this. */
  const watch = (write: PendingWrite): (() => void) => {
    let cancel: (() => void) | undefined;
    const flushAfter = (delay: number): void => {
      const release = tasks.add();
      const timer = setTimeout(() => {
        for (const other of queue()) other.isDue ||= other.tick === write.tick && other.delay <= write.delay;
        flush();
        release();
      }, delay);
      cancel?.();
      cancel = () => {
        clearTimeout(timer);
        release();
      };
    };
    flushAfter(write.delay);
    const subscription = router.events.subscribe((event) => {
      const wentBack = event instanceof NavigationStart && event.navigationTrigger !== 'imperative';
      if (wentBack || write.page !== currentPage()) write.finish();
      else if (write.isDue) flushAfter(0);
    });
    // The router hears of Back a timer later, and a flush in between would overwrite the entry that Back went to.
    subscription.add(location.subscribe(() => write.finish()));
    return () => {
      subscription.unsubscribe();
      cancel?.();
    };
  };

  return {
    pendingTexts: (key) => changesOf(queue().filter((write) => write.page === currentPage())).get(key),
    write(request) {
      const { key, texts } = request;
      const page = currentPage();
      const replaced = queue().find((other) => other.key === key);
      const done = new Promise<unknown>((resolve) => {
        const write: PendingWrite = {
          ...request,
          page,
          tick,
          push: request.push || replaced?.push,
          isDue: !request.delay,
          finish(successor) {
            queue.update((writes) => writes.filter((other) => other !== write));
            unwatch();
            resolve(successor);
          },
        };
        // On the server a navigation would become a redirect, so the write stays readable and goes no further.
        const unwatch = isServer ? (resolve(0), () => undefined) : watch(write);
        queue.update((writes) => [...writes, write]);
      });
      replaced?.finish(done);

      // A key that is written in the same tick is not reset, even if its write lands first.
      const sameTick = queue().filter((write) => write.tick === tick);
      for (const write of sameTick)
        write.resets = write.resets.filter((reset) => !sameTick.some((other) => other.key === reset));
      void Promise.resolve().then(() => tick++);
      return done.then(() => page === currentPage() && same(listed(textAt(router.parseUrl(router.url), key)), texts));
    },
  };
}

/** The texts that writes give each key. A write beats a reset. */
function changesOf(writes: Write[]): Map<string, string[]> {
  const changes = new Map<string, string[]>();
  for (const write of writes) for (const key of write.resets) changes.set(key, []);
  for (const write of writes) changes.set(write.key, write.texts);
  return changes;
}
