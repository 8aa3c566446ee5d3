import { RenderMode, type ServerRoute } from '@angular/ssr';

/** The server's route table, as the manual has it. */
export const serverRoutes: ServerRoute[] = [
  {
    path: 'product/:id',
    renderMode: RenderMode.Prerender,
    getPrerenderParams: () => Promise.resolve([{ id: '41' }]),
  },
  { path: 'renamed', renderMode: RenderMode.Server, status: 301 },
  { path: '**', renderMode: RenderMode.Server },
];
