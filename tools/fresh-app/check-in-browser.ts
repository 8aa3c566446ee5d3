import { deepStrictEqual } from 'node:assert';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import express from 'express';
import { launchChromium } from '../chromium';

/** Serves a build of the README's first example, and tries a cast value, a write, a link and a 404 in Chromium. */
export async function checkInBrowser(root: string): Promise<void> {
  const browser = await launchChromium();
  const server = express()
    .use(express.static(root), (_, response) => response.sendFile('index.html', { root }))
    .listen(0, '127.0.0.1');
  try {
    await once(server, 'listening');
    const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    const page = await browser.newPage();
    const errors: Error[] = [];
    page.on('pageerror', (error) => errors.push(error));

    await page.goto(`${origin}/product/41?count=2`);
    await page.getByText('Product 41, 2 in the basket').waitFor();
    await page.getByRole('button').click();
    await page.waitForURL(`${origin}/product/41?count=3`);
    await page.getByRole('link').click();
    await page.getByText('Product 42, 1 in the basket').waitFor();
    await page.goto(`${origin}/product/abc`);
    await page.getByText('Not found').waitFor();

    const schemas = await page.locator('html').getAttribute('data-schemas');
    deepStrictEqual(JSON.parse(schemas ?? ''), [{ zod: 1, valibot: ['a', 'b'], arktype: 3 }, null]);
    deepStrictEqual(errors, []);
  } finally {
    server.close();
    await browser.close();
  }
}
