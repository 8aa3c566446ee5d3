import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import express from 'express';
import type { Browser } from 'playwright-core';
import { launchChromium } from '../chromium';

/** Serves a built app on a free loopback port, with a browser to open it in, until `use` is done. */
export async function withServedApp<Result>(
  root: string,
  use: (browser: Browser, origin: string) => Promise<Result>,
): Promise<Result> {
  const browser = await launchChromium();
  const server = express()
    .use(express.static(root), (_, response) => response.sendFile('index.html', { root }))
    .listen(0, '127.0.0.1');
  try {
    await once(server, 'listening');
    return await use(browser, `http://127.0.0.1:${(server.address() as AddressInfo).port}`);
  } finally {
    server.close();
    await browser.close();
  }
}
