import type { Page } from '@playwright/test';

declare const historyCalls: number[];

/** Notes the time of each history call. With `windowMs`, the 101st in such a window throws, as it does in Safari. */
export async function spyOnHistory(page: Page, windowMs = 0): Promise<void> {
  await page.addInitScript((windowMs) => {
    Object.assign(globalThis, { historyCalls: [] });
    for (const name of ['pushState', 'replaceState'] as const) {
      const original = history[name].bind(history);
      history[name] = (...args) => {
        const now = performance.now();
        if (historyCalls.filter((time) => now - time < windowMs).length >= 100) {
          throw new DOMException(`Attempt to use history.${name}() more than 100 times`, 'SecurityError');
        }
        historyCalls.push(now);
        original(...args);
      };
    }
  }, windowMs);
}

/** The most history calls that the page made in any window of this length. */
export async function mostHistoryCalls(page: Page, windowMs: number): Promise<number> {
  const times = await page.evaluate(() => historyCalls);
  return Math.max(...times.map((start) => times.filter((time) => time >= start && time < start + windowMs).length));
}
