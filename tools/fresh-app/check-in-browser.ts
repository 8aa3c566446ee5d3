import { deepStrictEqual } from 'node:assert';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import express from 'express';
import type { Browser } from 'playwright-core';
import { launchChromium } from '../chromium';
import type { FreshApp } from './app';
import { checksFor, type NamedCheck } from './browser-check';
import { APP_TO_START, buildApps } from './build';

/** Builds and serves the apps of the major's checks, and runs each check in Chromium. */
export async function checkInBrowser(app: FreshApp): Promise<void> {
  const checks = await checksFor(app.major.version);
  const root = buildApps(app, checks);
  const browser = await launchChromium();
  const server = express()
    .use(express.static(root), (_, response) => response.sendFile('index.html', { root }))
    .listen(0, '127.0.0.1');
  try {
    await once(server, 'listening');
    const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    for (const check of checks) await runCheck(check, browser, origin);
  } finally {
    server.close();
    await browser.close();
  }
}

async function runCheck(check: NamedCheck, browser: Browser, origin: string): Promise<void> {
  console.log(`Browser check: ${check.name}`);
  const page = await browser.newPage({ baseURL: origin });
  const errors: Error[] = [];
  page.on('pageerror', (error) => errors.push(error));
  // Angular's error handler logs what it catches, and that is often why a wait times out.
  page.on('console', (message) => {
    if (message.type() === 'error') console.error(`The page logged: ${message.text()}`);
  });
  await page.addInitScript(`globalThis.${APP_TO_START} = '${check.name}';`);
  try {
    await check.run(page);
  } finally {
    await page.close();
    for (const error of errors) console.error('The page threw:', error);
  }
  deepStrictEqual(errors, []);
}
