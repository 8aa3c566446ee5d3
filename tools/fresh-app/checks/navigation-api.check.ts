import { strictEqual } from 'node:assert';
import type { BrowserCheck } from '../browser-check';
import { expectAddress, expectText, expectValue, nextFrames } from '../expect';

/** Writes and retained keys under the router's Navigation API integration. */
export const check: BrowserCheck = {
  majors: [22],
  cases: {
    async 'the input keeps the focus, and the page its place'(page) {
      await page.goto('/list');
      await page.click('input');
      const top = await page.evaluate(() => scrollY);
      await page.keyboard.type('the quick brown fox', { delay: 25 });
      await expectAddress(page, '/list?q=the%20quick%20brown%20fox');
      await nextFrames(page);
      strictEqual(await page.evaluate(() => document.activeElement?.tagName), 'INPUT');
      strictEqual(await page.evaluate(() => scrollY), top);
    },

    async 'Back undoes a push, and writes go on after it'(page) {
      await page.goto('/list');
      await page.press('input', 'a');
      await expectAddress(page, '/list?q=a');
      await page.click('button');
      await expectAddress(page, '/list?q=a&page=2');
      await page.goBack();
      await expectText(page, 'h1', 'Page 1');
      await page.locator('input').fill('b');
      await expectAddress(page, '/list?q=b');
      await page.goForward();
      await expectText(page, 'h1', 'Page 2');
      await expectValue(page, 'input', 'a');
    },

    async 'a retained key survives a redirect, a write, a link and Back'(page) {
      await page.goto('/old?tenant=acme');
      await expectAddress(page, '/list?tenant=acme');
      await page.click('button');
      await expectAddress(page, '/list?tenant=acme&page=2');
      await page.getByRole('link').click();
      await expectAddress(page, '/list?tenant=acme');
      await page.goBack();
      await expectText(page, 'h1', 'Page 2');
      await expectAddress(page, '/list?tenant=acme&page=2');
    },

    async 'a record that is not found keeps its address, and is asked for again'(page) {
      await page.goto('/note');
      await page.click('button');
      await expectAddress(page, '/note?page=2');
      await page.goBack();
      await expectText(page, 'h1', 'Page 1');
      await expectAddress(page, '/note');
      await page.evaluate(() => sessionStorage.setItem('hasNote', 'yes'));
      // There is no Forward: this integration ends a step back at any guard's redirect, and replaces the entry that is shown.
      await page.reload();
      await page.locator('router-outlet').waitFor({ state: 'attached' });
      await nextFrames(page);
      strictEqual(await page.locator('h1').count(), 0);
      await expectAddress(page, '/note');
    },

    async 'a write on a keepUrl page keeps the visible path, through Back and reload'(page) {
      await page.goto('/item/abc');
      await page.click('button');
      await expectAddress(page, '/item/abc?page=2');
      await page.click('button');
      await expectAddress(page, '/item/abc?page=3');
      await page.goBack();
      await expectText(page, 'h1', 'Page 2');
      await page.reload();
      await expectText(page, 'h1', 'Page 2');
      await expectAddress(page, '/item/abc?page=2');
    },
  },
};
