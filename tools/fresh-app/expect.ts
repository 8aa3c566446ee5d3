import { deepStrictEqual } from 'node:assert';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import type { Page } from 'playwright-core';

/** How long a check waits for anything. Only a failure takes that long, so it allows for a busy machine. */
export const PATIENCE_MS = 15_000;

/** Waits until `read` gives the expected value, and fails with the difference if it never does. */
export async function eventually<T>(read: () => Promise<T>, expected: T): Promise<void> {
  const deadline = performance.now() + PATIENCE_MS;
  let actual = await read();
  while (!isDeepStrictEqual(actual, expected) && performance.now() < deadline) {
    await sleep(20);
    actual = await read();
  }
  deepStrictEqual(actual, expected);
}

/** What the address bar shows after the origin. */
export function addressOf(page: Page): Promise<string> {
  return page.evaluate(() => location.pathname + location.search + location.hash);
}

/** Waits until the address bar shows this. */
export function expectAddress(page: Page, address: string): Promise<void> {
  return eventually(() => addressOf(page), address);
}

/** Waits until an element's whole text is this. */
export function expectText(page: Page, selector: string, text: string): Promise<void> {
  return eventually(async () => (await page.locator(selector).innerText()).trim(), text);
}

/** Waits until a control holds this. */
export function expectValue(page: Page, selector: string, value: string): Promise<void> {
  return eventually(() => page.inputValue(selector), value);
}

/** Waits until the page has drawn whatever was due, before a check that something did not happen. */
export async function nextFrames(page: Page): Promise<void> {
  await page.evaluate(async () => {
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  });
}

/** Presses the keys one by one, and gives the form time to write each value back, which is when it would garble. */
export async function press(page: Page, selector: string, keys: Iterable<string>): Promise<void> {
  await page.focus(selector);
  for (const key of keys) {
    await page.keyboard.press(key);
    await nextFrames(page);
  }
}
