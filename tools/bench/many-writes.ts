import { strictEqual } from 'node:assert';
import { performance } from 'node:perf_hooks';
import { Router } from '@angular/router';
import { injectRoute, toRoute, typedUrl } from 'url-ast-angular';
import { createApp } from './app';
import type { Race, Sampler } from './measure';

const NAMES = Array.from({ length: 100 }, (_, index) => `key${index}`);
const ONE_PATCH = 'one patch';

const form = typedUrl(`form?page.int=1&${NAMES.join('&')}`, {}, { reset: { page: NAMES } });

/** New values for 100 keys that each reset the page, until the URL holds them. */
export async function manyWritesRace(): Promise<Race> {
  const { injector } = await createApp([toRoute(form, { children: [] })], { isInBrowser: true });
  const router = injector.get(Router);
  await router.navigateByUrl('/form');
  const route = injectRoute(form, { injector });
  let round = 0;
  const timed =
    (write: (value: string) => Promise<unknown>): Sampler =>
    async () => {
      const value = `v${round++}`;
      const start = performance.eventLoopUtilization();
      await write(value);
      const time = performance.eventLoopUtilization(start).active;
      strictEqual(router.url.split(`=${value}`).length - 1, NAMES.length);
      return time;
    };
  return {
    title: '100 keys with a reset',
    unit: 'ms',
    baseline: ONE_PATCH,
    samplers: {
      [ONE_PATCH]: timed((value) => route.patch(Object.fromEntries(NAMES.map((name) => [name, value])))),
      'one by one': timed((value) => Promise.all(NAMES.map((name) => route.patch({ [name]: value })))),
    },
  };
}
