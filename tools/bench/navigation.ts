import '@angular/compiler';
import { provideLocationMocks } from '@angular/common/testing';
import { createApplication } from '@angular/platform-browser';
import { INITIAL_CONFIG, platformServer, provideServerRendering } from '@angular/platform-server';
import { provideRouter, Router, type Route } from '@angular/router';
import { toRoute, typedUrl } from 'url-ast-angular';
import type { Sampler } from './measure';

const ROUTES = 1_000;
const TARGETS = [50, 350, 650, 950];

/** Samplers of the milliseconds that one navigation takes among 1,000 routes. */
export async function navigationSamplers(): Promise<Record<string, Sampler>> {
  const template = (index: number): string => `area${index}/:org/items/:id.int`;
  return {
    'plain path': await samplerOf((index) => ({ path: `area${index}/:org/items/:id`, children: [] })),
    toRoute: await samplerOf((index) => toRoute(typedUrl(template(index)), { children: [] })),
    matcher: await samplerOf((index) => ({ matcher: typedUrl(template(index)), children: [] })),
  };
}

async function samplerOf(route: (index: number) => Route): Promise<Sampler> {
  const routes = Array.from({ length: ROUTES }, (_, index) => route(index));
  const app = await createApplication(
    { providers: [provideServerRendering(), provideRouter(routes), provideLocationMocks()] },
    { platformRef: platformServer([{ provide: INITIAL_CONFIG, useValue: { document: '<html></html>' } }]) },
  );
  const router = app.injector.get(Router);
  return async () => {
    const start = performance.now();
    for (const target of TARGETS) {
      if (!(await router.navigateByUrl(`/area${target}/acme/items/7`))) throw new Error('A navigation failed.');
    }
    return (performance.now() - start) / TARGETS.length;
  };
}
