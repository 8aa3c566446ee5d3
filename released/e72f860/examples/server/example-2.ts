import { RenderMode, type ServerRoute } from '@angular/ssr';
import { typedUrl } from 'url-ast-angular';

const collection = typedUrl('collection/:name');

export const serverRoutes: ServerRoute[] = [
  { path: collection.path!, renderMode: RenderMode.Prerender, getPrerenderParams: async () => [{ name: 'nordic' }] },
  { path: '**', renderMode: RenderMode.Server },
];
