import { Router, type Route } from '@angular/router';
import { provideTypedUrls, toRoute, typedUrl } from 'url-ast-angular';
import { createApp, type AppOptions } from './app';
import type { Race, Sampler } from './measure';

const ROUTES = 1_000;
const TARGETS = [50, 350, 650, 950];

/** One navigation among 1,000 routes. */
export async function navigationRace(): Promise<Race> {
  const template = (index: number): string => `area${index}/:org/items/:id.int`;
  const typed = { providers: [provideTypedUrls()] };
  const samplers = {
    'plain path': await samplerOf((index) => ({ path: `area${index}/:org/items/:id`, children: [] })),
    toRoute: await samplerOf((index) => toRoute(typedUrl(template(index)), { children: [] }), typed),
    matcher: await samplerOf((index) => ({ matcher: typedUrl(template(index)), children: [] }), typed),
  };
  return { title: 'A navigation among 1,000 routes', unit: 'ms', baseline: 'plain path', samplers };
}

async function samplerOf(route: (index: number) => Route, options?: AppOptions): Promise<Sampler> {
  const routes = Array.from({ length: ROUTES }, (_, index) => route(index));
  const app = await createApp(routes, options);
  const router = app.injector.get(Router);
  return async () => {
    const start = performance.now();
    for (const target of TARGETS) {
      if (!(await router.navigateByUrl(`/area${target}/acme/items/7`))) throw new Error('A navigation failed.');
    }
    return (performance.now() - start) / TARGETS.length;
  };
}
