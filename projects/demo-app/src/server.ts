import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import {
  AngularNodeAppEngine,
  createNodeRequestHandler,
  isMainModule,
  writeResponseToNodeResponse,
} from '@angular/ssr/node';
import express from 'express';

const engine = new AngularNodeAppEngine();
const app = express();

app.use(express.static(join(import.meta.dirname, '../browser'), { maxAge: '1y', index: false, redirect: false }));

app.use(async (request, response, next) => {
  try {
    const rendered = await engine.handle(request);
    if (rendered) await writeResponseToNodeResponse(rendered, response);
    else next();
  } catch (error) {
    // The engine decodes the path before the app's own serializer sees it.
    if (error instanceof URIError) response.status(400).type('text').send('The URL has a malformed % escape.');
    else next(error);
  }
});

if (isMainModule(import.meta.url)) {
  const server = app.listen(Number(process.env['PORT'] ?? 4000), '127.0.0.1', (error) => {
    if (error) throw error;
    console.log(`Listening on http://127.0.0.1:${(server.address() as AddressInfo).port}`);
  });
}

/** The handler that Angular's dev server calls. */
export const reqHandler = createNodeRequestHandler(app);
