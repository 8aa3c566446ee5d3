import { RenderMode, type ServerRoute } from '@angular/ssr';
import { collection } from './app.urls';
import { COLLECTIONS } from './shop/facets';

/** Collections are prerendered, and every other page is rendered per request. */
export const serverRoutes: ServerRoute[] = [
  {
    path: collection.path as string,
    renderMode: RenderMode.Prerender,
    getPrerenderParams: () => Promise.resolve(COLLECTIONS.map((name) => ({ name }))),
  },
  { path: '**', renderMode: RenderMode.Server },
];
