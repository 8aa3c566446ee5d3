import { deepStrictEqual } from 'node:assert';
import type { BrowserCheck } from '../browser-check';

/** Reads what the three schema libraries made of a good URL and of a bad one. */
export const check: BrowserCheck = {
  cases: {
    async 'takes a good URL and refuses a bad one'(page) {
      await page.goto('/');
      const found = await page.locator('html[data-schemas]').getAttribute('data-schemas');
      deepStrictEqual(JSON.parse(found ?? ''), [{ zod: 1, valibot: ['a', 'b'], arktype: 3 }, null]);
    },
  },
};
