import { RenderMode, type ServerRoute } from '@angular/ssr';

const renderMode = RenderMode.Server;

/** The server's route table, as the manual has it. */
export const serverRoutes: ServerRoute[] = [
  {
    path: 'product/:id',
    renderMode: RenderMode.Prerender,
    getPrerenderParams: () => Promise.resolve([{ id: '41' }]),
  },
  { path: 'renamed', renderMode, status: 301 },
  { path: 'sku/:id', renderMode, status: 301 },
  { path: 'club/:id', renderMode, status: 301 },
  { path: 'sale', renderMode, status: 301 },
  { path: 'wiki/**', renderMode, status: 301 },
  // The check builds the app a second time, with a row for each page and the status 404 here.
  { path: '**', renderMode },
];
