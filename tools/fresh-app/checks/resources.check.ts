import type { BrowserCheck } from '../browser-check';
import { expectAddress, expectText } from '../expect';

/** `read(context)` in the router's own `resources`. */
export const check: BrowserCheck = {
  majors: [22],
  cases: {
    async 'a resource loads again for another value of its own, and only then'(page) {
      await page.goto('/de/product/7?tags=a,b');
      await expectText(page, 'p', '7 ["a","b"] "de"');
      await page.locator('input').pressSequentially('oak');
      await expectAddress(page, '/de/product/7?tags=a,b&q=oak');
      await page.getByRole('link').click();
      await expectText(page, 'h1', '8');
      await expectText(page, 'p', '7 ["a","b"] "de" 8');
    },
  },
};
