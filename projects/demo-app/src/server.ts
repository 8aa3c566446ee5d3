import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import {
  AngularNodeAppEngine,
  createNodeRequestHandler,
  isMainModule,
  writeResponseToNodeResponse,
} from '@angular/ssr/node';
import express from 'express';
import { repairUrl } from 'url-ast-angular/core';
import { ordersApi } from './server/orders-api';

const engine = new AngularNodeAppEngine();
const app = express();

// In any other mode, Express shows the visitor an error's stack trace. It logs the error either way.
app.set('env', 'production');

app.use(express.static(join(import.meta.dirname, '../browser'), { maxAge: '1y', index: false, redirect: false }));

app.use(ordersApi);

app.use(async (request, response, next) => {
  const render = (url: string): Promise<Response | null> => {
    request.originalUrl = url;
    return engine.handle(request);
  };
  // The engine has no answer for another spelling of a prerendered path, such as `/collection/nordic;a=1`.
  const rendered = (await render(repairUrl(request.originalUrl))) ?? (await render('/404'));
  if (rendered) await writeResponseToNodeResponse(rendered, response);
  else next();
});

if (isMainModule(import.meta.url)) {
  const server = app.listen(Number(process.env['PORT'] ?? 4000), '127.0.0.1', (error) => {
    if (error) throw error;
    console.log(`Listening on http://127.0.0.1:${(server.address() as AddressInfo).port}`);
  });
}

/** The handler that Angular's dev server calls. */
export const reqHandler = createNodeRequestHandler(app);
