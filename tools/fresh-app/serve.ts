import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import express from 'express';

/** Serves a built app on a free loopback port, until `use` is done. */
export async function withServedApp<Result>(root: string, use: (origin: string) => Promise<Result>): Promise<Result> {
  const server = express()
    .use(express.static(root), (_, response) => response.sendFile('index.html', { root }))
    .listen(0, '127.0.0.1');
  try {
    await once(server, 'listening');
    return await use(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
  } finally {
    server.close();
  }
}
