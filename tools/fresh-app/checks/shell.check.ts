import type { BrowserCheck } from '../browser-check';
import { expectAddress, expectText } from '../expect';

/** An app that has moved over only in part. */
export const check: BrowserCheck = {
  cases: {
    async 'the shell has the address bar in its constructor, and then writes and links'(page) {
      await page.goto('/signet/tx/a?symbol=X');
      await expectText(page, 'h1', 'signet X /signet/tx/b');
      await page.press('input', 'End');
      await page.keyboard.type('Y');
      await expectAddress(page, '/signet/tx/a?symbol=XY');
      await page.getByRole('link', { name: 'Next' }).click();
      await expectAddress(page, '/signet/tx/b');
    },

    async 'one editor serves two pages, and commands go with the other inputs of a link'(page) {
      await page.goto('/editor');
      await expectText(page, 'h2', 'New');
      await page.getByRole('link', { name: 'Edit' }).click();
      await expectAddress(page, '/editor/7?rev=2#top');
      await expectText(page, 'h2', '7');
    },
  },
};
