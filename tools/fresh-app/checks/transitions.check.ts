import type { BrowserCheck } from '../browser-check';
import { expectAddress, expectText, expectValue, nextFrames } from '../expect';

/** Writes and signals under `withViewTransitions()`. */
export const check: BrowserCheck = {
  majors: [21, 22],
  cases: {
    async 'typing loses no letter'(page) {
      await page.goto('/user/1');
      await page.locator('input').pressSequentially('the quick brown fox', { delay: 25 });
      await expectAddress(page, '/user/1?q=the%20quick%20brown%20fox');
      await expectValue(page, 'input', 'the quick brown fox');
    },

    async 'a write animates unless it is skipped'(page) {
      await page.goto('/user/1');
      await page.press('input', 'a');
      await expectText(page, 'output', '1');
    },

    async 'isUrlWrite skips the transition of a write, and not that of a link'(page) {
      await page.goto('/user/1?skip=1');
      await page.press('input', 'a');
      await expectAddress(page, '/user/1?skip=1&q=a');
      await nextFrames(page);
      await expectText(page, 'output', '0');
      await page.getByRole('link').click();
      await expectText(page, 'output', '1');
    },

    async "a lazy child's constructor sees its parent's new value"(page) {
      await page.goto('/user/1');
      await expectText(page, 'h1', 'User 1');
      await page.getByRole('link').click();
      await expectText(page, 'h2', 'Own 2, parent 2');
    },
  },
};
