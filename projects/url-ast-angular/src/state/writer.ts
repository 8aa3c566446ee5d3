import { Location } from '@angular/common';
import * as core from '@angular/core';
import { inject } from '@angular/core';
import { Router } from '@angular/router';
import { FRAGMENT } from '../matcher/read-route';

declare const ngDevMode: unknown;

/** A change to one query key, or to the fragment. */
export interface Write {
  readonly key: string;
  /** None removes the key. */
  readonly texts: string[];
  /** The keys that return to their defaults in the same navigation. */
  readonly resets: string[];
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
  /** Drops the writes whose page or owner is gone. */
  prune(this: void): void;
  /** Queues a write. Once it has landed or was dropped, resolves to whether its page is still the current one. */
  write(write: Write): Promise<boolean>;
}

interface PendingWrite extends Write {
  /** The writes of the same tick, this one included. */
  readonly batch: PendingWrite[];
  isDue: boolean;
  /** Takes it out of the queue. Its promise waits for `successor`, the write that replaces it. */
  finish(this: void, successor?: unknown): void;
}

/** The writer of the app's router. */
export const WRITER = /* @__PURE__ */ new core.InjectionToken<Writer>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'UrlWriter' : '',
  { factory: createWriter },
);

function createWriter(): Writer {
  const router = inject(Router);
  const location = inject(Location);
  const tasks = inject(core.PendingTasks);
  const errors = inject(core.ErrorHandler);
  const platform = inject(core.PLATFORM_ID);
  const queue = core.signal<PendingWrite[]>([]);
  let batch: PendingWrite[] = [];

  /** The current path. Until the first navigation ends, `router.url` knows nothing of the deep link. */
  const currentPage = (): string =>
    (router.lastSuccessfulNavigation() ? router.url : location.path()).split(/[?#]/)[0] || '/';

  const prune = (): void => queue().forEach((write) => write.isLive() || write.finish());

  const flush = (): void => {
    prune();
    // Any navigation cancels the one in flight, and the first one holds the deep link. Their events will call again.
    if (router.currentNavigation() || !router.lastSuccessfulNavigation()) return;
    const due = queue().filter((write) => write.isDue);
    const finish = (): void => due.forEach((write) => write.finish());
    const tree = router.parseUrl(router.url);
    const before = String(tree);
    for (const [key, texts] of changesOf(due)) {
      if (key === FRAGMENT) tree.fragment = texts[0] ?? null;
      else if (texts.length) tree.queryParams[key] = texts.length > 1 ? texts : texts[0];
      else delete tree.queryParams[key];
    }
    if (String(tree) === before) return finish();
    void router
      .navigateByUrl(tree, {
        replaceUrl: !due.some((write) => write.push),
        state: location.getState() as object,
        scroll: 'manual',
      })
      .catch((error: unknown) => errors.handleError(error))
      .then(finish);
    // These have had their history entry, so a write that replaces one does not inherit its push.
    due.forEach((write) => (write.push = false));
  };

  return {
    prune,
    pendingTexts: (key) => changesOf(queue().filter((write) => write.isLive())).get(key),
    write(request) {
      const page = currentPage();
      const isLive = (): boolean => request.isLive() && page === currentPage();
      const replaced = queue().find((other) => other.key === request.key);
      const done = new Promise<unknown>((resolve) => {
        const write: PendingWrite = {
          ...request,
          batch,
          push: request.push || replaced?.push,
          isDue: !request.delay,
          isLive,
          finish(successor) {
            queue.update((writes) => writes.filter((other) => other !== write));
            subscription.unsubscribe();
            resolve(successor);
          },
        };
        const flushAfter = (delay: number): void => {
          // On the server a navigation would become a redirect, so the write stays readable and goes no further.
          if ((platform as unknown) === 'server') return resolve(0);
          const release = tasks.add();
          const timer = setTimeout(() => {
            for (const other of write.batch) other.isDue ||= other.delay <= write.delay;
            flush();
            release();
          }, delay);
          subscription.add(() => clearTimeout(timer));
          subscription.add(release);
        };
        const subscription = router.events.subscribe(() => {
          if (write.isDue) flushAfter(0);
          prune();
        });
        // The router hears of Back a timer later, and a flush in between would overwrite the entry that Back went to.
        subscription.add(location.subscribe(write.finish));
        flushAfter(write.delay);
        queue.update((writes) => [...writes, write]);
        batch.push(write);
      });
      replaced?.finish(done);
      queueMicrotask(() => (batch = []));
      return done.then(isLive);
    },
  };
}

/** The texts that writes give each key. A write beats a reset, also one of its own tick that lands after it. */
const changesOf = (writes: PendingWrite[]): Map<string, string[]> => {
  const changes = new Map<string, string[]>();
  for (const { key, texts, resets, batch } of writes) {
    changes.set(key, texts);
    for (const reset of resets) if (![...writes, ...batch].some((other) => other.key === reset)) changes.set(reset, []);
  }
  return changes;
};
