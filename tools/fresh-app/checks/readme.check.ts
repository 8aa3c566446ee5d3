import { examplesOf } from '../../examples';
import type { BrowserCheck } from '../browser-check';

/** Tries a cast value, a write, a link and a 404 in the README's first example. */
export const check: BrowserCheck = {
  appendedSource: examplesOf('README.md')[0]?.code,
  cases: {
    async 'casts, writes, links and refuses'(page) {
      await page.goto('/product/41?count=2');
      await page.getByText('Product 41, 2 in the basket').waitFor();
      await page.getByRole('button').click();
      await page.waitForURL('/product/41?count=3');
      await page.getByRole('link').click();
      await page.getByText('Product 42, 1 in the basket').waitFor();
      await page.goto('/product/abc');
      await page.getByText('Not found').waitFor();
    },
  },
};
