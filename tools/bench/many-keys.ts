import { ok } from 'node:assert';
import { performance } from 'node:perf_hooks';
import type { EnvironmentProviders, Injector } from '@angular/core';
import { Router, type Routes } from '@angular/router';
import {
  injectLink,
  injectMatch,
  injectRoute,
  provideRetainedKeys,
  provideTypedUrls,
  queryParams,
  routeForm,
  toRedirect,
  toRoute,
  typedUrl,
  type TypedUrl,
  type TypedUrlOptions,
  type ToRouteOptions,
} from 'url-ast-angular';
import { createApp } from './app';
import type { Race, Sampler } from './measure';

const PLAIN = 'the plain router';

/** What a page has beside a bare `toRoute` and `injectRoute`. */
interface Features {
  readonly template?: TypedUrlOptions & { check?(values: Record<string, unknown>): Record<string, string> | undefined };
  readonly route?: ToRouteOptions;
  readonly providers?: EnvironmentProviders[];
  /** Makes what the page reads, and gives a function that reads it as a view would. */
  readonly use?: (list: TypedUrl, injector: Injector) => () => unknown;
}

/** One page, as a job drives it. */
interface Page {
  readonly router: Router;
  render(): unknown;
  write(q: string): Promise<unknown>;
}

const check = ({ from, to }: Record<string, unknown>): Record<string, string> | undefined =>
  Number(to) < Number(from) ? { to: 'no less than from' } : undefined;

const link: Features['use'] = (list, injector) => {
  const toList = injectLink(list, { from: list, injector });
  return () => [toList({ page: 2 }), toList.isActive({ page: 2 })];
};
const form: Features['use'] = (list, injector) => routeForm(injectRoute(list, { injector }), { injector }).model;
const readers: Features['use'] = (list, injector) => {
  const signals = [injectMatch(list, { injector }), queryParams({ injector })];
  return () => signals.map((signal) => signal());
};
const WRITE_OPTIONS = { reset: { page: ['q'] }, keys: { q: ['q', 'query'] }, push: ['q'] };

const FEATURES: Record<string, Features> = {
  injectRoute: {},
  'a check and a link': { template: { check }, use: link },
  'a check and a form': { template: { check }, use: form },
  'reset, keys and push': { template: WRITE_OPTIONS },
  'a link': { use: link },
  'a fallback and inputs': { route: { fallback: '/', inputs: true } },
  'injectMatch and queryParams': { use: readers },
  'retained keys': { providers: [provideRetainedKeys(['tenant'])], use: link },
};

/** What a URL with very many undeclared keys costs a page with each feature, against the router alone. */
export async function manyKeysRaces(): Promise<Race[]> {
  const pages: Record<string, Page> = { [PLAIN]: await plainPage() };
  for (const [name, features] of Object.entries(FEATURES)) pages[name] = await typedPage(features);

  return [3_000, 30_000].flatMap((count) => {
    const query = Array.from({ length: count }, (_, index) => `k${index.toString(36)}=1`).join('&');
    const raceOf = (job: string, samplerOf: (page: Page, query: string) => Sampler): Race => ({
      title: `${job} with ${count.toLocaleString('en')} undeclared keys`,
      unit: 'ms',
      baseline: PLAIN,
      rounds: count > 3_000 ? 5 : 21,
      samplers: Object.fromEntries(Object.entries(pages).map(([name, page]) => [name, samplerOf(page, query)])),
    });
    return [
      raceOf('Opening a page', opening('list')),
      raceOf('A redirect', opening('old')),
      raceOf('A write', writing),
    ];
  });
}

function opening(path: string): (page: Page, query: string) => Sampler {
  return (page, query) => async () => {
    await page.router.navigateByUrl('/list');
    page.render();
    const time = await workOf(async () => {
      await page.router.navigateByUrl(`/${path}?tenant=a&${query}`);
      page.render();
    });
    ok(page.router.url.startsWith('/list?') && page.router.url.includes(query), 'The page lacks the keys.');
    return time;
  };
}

function writing(page: Page, query: string): Sampler {
  let round = 0;
  return async () => {
    if (!page.router.url.includes(query)) await page.router.navigateByUrl(`/list?tenant=a&${query}`);
    page.render();
    const q = `v${round++}`;
    const time = await workOf(async () => {
      const written = page.write(q);
      page.render();
      await written;
      page.render();
    });
    ok(page.router.url.includes(`q=${q}`) && page.router.url.includes(query), 'The write did not land.');
    return time;
  };
}

async function workOf(job: () => Promise<void>): Promise<number> {
  const start = performance.eventLoopUtilization();
  await job();
  return performance.eventLoopUtilization(start).active;
}

/** A page that reads nothing, with a merging `navigate` for a write. */
async function plainPage(): Promise<Page> {
  const routes: Routes = [
    { path: 'old', redirectTo: 'list' },
    { path: 'list', children: [] },
  ];
  const router = (await createApp(routes, { isInBrowser: true })).injector.get(Router);
  return {
    router,
    render: () => undefined,
    write: (q) => router.navigate([], { queryParams: { q }, queryParamsHandling: 'merge' }),
  };
}

async function typedPage({ template, route, providers = [], use }: Features): Promise<Page> {
  const text: string = 'list?q&page.int=1&from.int&to.int';
  const list = typedUrl(text, {}, template);
  const routes = [toRedirect(typedUrl('old'), list), toRoute(list, { children: [] }, route)];
  const { injector } = await createApp(routes, { isInBrowser: true, providers: [provideTypedUrls(), ...providers] });
  const router = injector.get(Router);
  await router.navigateByUrl('/list');
  const signals = injectRoute(list, { injector });
  const read = use?.(list, injector);
  return {
    router,
    render: () => [signals.values(), signals.issues(), signals.query['q']?.(), read?.()],
    write: (q) => signals.patch({ q }),
  };
}
